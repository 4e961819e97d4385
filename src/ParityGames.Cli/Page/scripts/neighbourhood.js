// @ts-check
// Which of the page's vertices are drawn at one time.
import { game, vertices } from "#model";

const WHOLE = { vertices: 200, edges: 1300 };
const PART = innerWidth > 760 ? { vertices: 20, edges: 40 } : { vertices: 10, edges: 20 };

// Plays run forwards, so only a few predecessors of the first vertex are worth their room.
const MOST_PREDECESSORS = 2;

export const drawsAll = game.vertexCount <= WHOLE.vertices && game.edgeCount <= WHOLE.edges;

/** @type {number[][]} */
const predecessors = vertices.map(() => []);
vertices.forEach((vertex, v) => vertex.successors.forEach(w => predecessors[w].push(v)));

/**
 * The wanted vertices and those nearest to them, or all of a small game.
 * @param {number[]} wanted
 */
export function around(wanted) {
  if (drawsAll) return vertices.map((_, v) => v);

  /** @type {Set<number>} */
  const drawn = new Set();
  const queue = new Set(wanted);
  let edges = 0;
  for (const v of queue) {
    if (drawn.size >= wanted.length && (drawn.size >= PART.vertices || edges >= PART.edges)) break;
    drawn.add(v);
    const { move = -1, successors } = vertices[v];
    edges += [...successors, ...predecessors[v]].filter(w => drawn.has(w)).length;
    if (move >= 0) queue.add(move);
    for (const w of [...successors, ...predecessors[v].slice(0, drawn.size === 1 ? MOST_PREDECESSORS : 0)]) queue.add(w);
  }

  return [...drawn];
}
