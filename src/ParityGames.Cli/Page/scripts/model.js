// @ts-check
// The data that PageData.cs writes. A vertex is referred to by its place in `vertices`; -1 is one that the page leaves out.
import { element } from "#dom";

/** @typedef {0 | 1} Player */

/** @typedef {string} Bits A set of places, as a bit array in base 64. */

/**
 * @typedef {object} Vertex
 * @property {number} id
 * @property {string} [name]
 * @property {number} priority
 * @property {Player} owner
 * @property {Player} winner
 * @property {number} [move] The winning move, where the owner is the winner.
 * @property {number} degree The number of successors in the whole game.
 * @property {number[]} successors Those that the page holds.
 */

/**
 * @typedef {object} Step
 * @property {string} sentence
 * @property {Bits} arena The subgame that the step works in.
 * @property {Bits} even What the solver has given to Even so far.
 * @property {Bits} odd
 * @property {{name: string, size: number, places: Bits}[]} sets
 * @property {{winner: Player, cycle: number[]}} [mistake]
 */

/**
 * @typedef {object} Game
 * @property {string} title
 * @property {"lowest" | "highest"} strongest Which recurring priority decides.
 * @property {boolean} verified
 * @property {number} vertexCount
 * @property {number} edgeCount
 * @property {number} evenWins
 * @property {number} initial
 * @property {number} focus
 * @property {Vertex[]} vertices
 * @property {{solver: string, steps: Step[]}[]} narrations
 */

/** @type {Game} */
export const game = JSON.parse(element("data").textContent ?? "");

export const vertices = game.vertices;

/**
 * @param {Bits} bits
 * @returns {(v: number) => boolean}
 */
export function memberOf(bits) {
  const bytes = atob(bits);
  return v => ((bytes.charCodeAt(v >> 3) >> (v & 7)) & 1) === 1;
}
