// @ts-check
// The view in which the reader takes the loser's side, against the winning strategy.
import { enable, onClick, say } from "#dom";
import { closeIn, include, paint } from "#drawing";
import { game, vertices } from "#model";
import { selected } from "#solution";
import { commandFor, number, offer, playerName, route } from "#words";

const LONGEST_TRAIL = 40;

/** @type {number[]} The start, and then each move of the reader's. The strategy fills in the rest. */
let decisions = [];

export function open() {
  decisions = [selected];
  show();
}

/**
 * Moves to a vertex if that is a move, and otherwise starts there, unless a play is under way.
 * @param {number} v
 */
export function pick(v) {
  const { choices, at } = unfold();
  if (choices.includes(v)) decisions.push(v);
  else if (choices.length === 0 || decisions.length === 1) decisions = [v];
  else return say("turn", `There is no edge from #${vertices[at].id} to #${vertices[v].id}. Click a highlighted vertex.`);
  show();
}

/**
 * The play so far. It ends where it closes a cycle, which the same choices would repeat for ever.
 * @returns {{path: number[], at: number, choices: number[], cycle?: number[]}}
 */
function unfold() {
  const [start, ...moves] = decisions;
  const path = [start];
  for (let at = start; ; ) {
    const first = path.indexOf(at);
    if (first < path.length - 1) return { path, at, choices: [], cycle: path.slice(first) };
    const next = vertices[at].move ?? moves.shift();
    if (next === undefined) return { path, at, choices: vertices[at].successors };
    if (next < 0) return { path, at, choices: [] };
    path.push((at = next));
  }
}

function show() {
  const { path, at, choices, cycle } = unfold();
  const { winner } = vertices[at];
  include([at, ...choices.slice(0, 30), ...path.slice(-8)]);
  paint({ winnerOf: v => vertices[v].winner, showsMove: v => path.includes(v), current: at, choices, path: cycle ?? path });
  closeIn(at);

  say("sides", `You play ${playerName(1 - winner)}, against ${playerName(winner)}'s winning strategy`);
  say("turn", cycle ? outcomeOf(cycle) : promptAt(at, choices));
  say("trail", `The play: ${path.length > LONGEST_TRAIL ? "… → " : ""}${route(path.slice(-LONGEST_TRAIL))}`);
  offer("moves", choices, pick);
  enable("undo", decisions.length > 1);
}

/** @param {number[]} cycle */
function outcomeOf(cycle) {
  const priorities = cycle.map(v => vertices[v].priority);
  const decisive = game.strongest === "lowest" ? Math.min(...priorities) : Math.max(...priorities);
  const name = cycle.length > LONGEST_TRAIL ? `a cycle of ${number(cycle.length - 1)} moves` : `the cycle ${route(cycle)}`;
  return `The play has closed ${name}. Its ${game.strongest} priority is ${decisive}, so ${playerName(decisive % 2)} wins. `
    + "Click any vertex to play from there.";
}

/**
 * @param {number} at
 * @param {number[]} choices
 */
function promptAt(at, choices) {
  if (choices.length === 0) return `The play leaves what this page holds. To go on, run ${commandFor(at)}.`;
  const missing = vertices[at].degree - choices.length;
  return `Your move at #${vertices[at].id}: click a highlighted vertex.`
    + (missing > 0 ? ` The page leaves out ${number(missing)} more.` : "");
}

onClick("undo", () => {
  decisions.pop();
  show();
});
onClick("restart", () => {
  decisions.length = 1;
  show();
});
