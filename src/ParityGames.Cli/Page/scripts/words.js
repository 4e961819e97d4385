// @ts-check
import { create, element } from "#dom";
import { vertices } from "#model";

/** @param {number} player */
export const playerName = player => (player === 0 ? "Even" : "Odd");

/** @param {number} n */
export const number = n => n.toLocaleString("en");

/** @param {number} n */
export const vertexCount = n => `${number(n)} ${n === 1 ? "vertex" : "vertices"}`;

/** @param {number[]} path */
export const route = path => path.map(v => `#${vertices[v].id}`).join(" → ");

/** @param {number} v */
export const commandFor = v => `parity explain --vertex ${vertices[v].id}`;

/**
 * The id, and the name up to a length.
 * @param {number} v
 */
export function label(v, longest = Infinity) {
  const name = [...(vertices[v].name ?? "")];
  return `#${vertices[v].id} ${name.length > longest ? `${name.slice(0, longest - 1).join("")}…` : name.join("")}`.trimEnd();
}

/**
 * Fills a row with a button for each vertex.
 * @param {string} id
 * @param {number[]} choices
 * @param {(v: number) => void} choose
 */
export function offer(id, choices, choose) {
  element(id).replaceChildren(...choices.map(v => Object.assign(create("button", `→ ${label(v, 24)}`), { onclick: () => choose(v) })));
}
