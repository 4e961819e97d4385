// @ts-check
// Places vertices in layers with dagre, and bends the edges around them.
import { Graph, layout } from "@dagrejs/dagre";
import { vertices } from "#model";

/** @typedef {{x: number, y: number}} Point */

/**
 * @param {number[]} drawn The first one goes to the first layer, if it can.
 * @param {(v: number) => number} widthOf
 * @param {"LR" | "TB"} direction
 */
export function inLayers(drawn, widthOf, direction) {
  const graph = new Graph();
  graph.setGraph({ rankdir: direction, nodesep: 14, edgesep: 22, ranksep: direction === "LR" ? 40 : 14 });

  // Keys that look like numbers would lose their order.
  for (const v of drawn) graph.setNode(`v${v}`, { width: widthOf(v), height: 92 });
  for (const v of drawn) {
    for (const w of vertices[v].successors) {
      if (w !== v && graph.hasNode(`v${w}`)) graph.setEdge(`v${v}`, `v${w}`, {});
    }
  }

  layout(graph);
  const { width = 1, height = 1 } = graph.graph();

  /** @type {(v: number) => Point} */
  const positionOf = v => ({ x: graph.node(`v${v}`).x, y: graph.node(`v${v}`).y });

  /** @type {(v: number, w: number) => object} */
  const curveOf = (v, w) => (v === w ? {} : through(positionOf(v), positionOf(w), graph.edge(`v${v}`, `v${w}`).points.slice(1, -1)));
  return { width, height, positionOf, curveOf };
}

/**
 * Cytoscape gives a control point by how far along the straight edge it lies, and how far beside it.
 * @param {Point} from
 * @param {Point} to
 * @param {Point[]} points
 */
function through(from, to, points) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return {
    along: points.map(p => ((p.x - from.x) * dx + (p.y - from.y) * dy) / length),
    beside: points.map(p => (p.y - from.y) * dx - (p.x - from.x) * dy),
  };
}
