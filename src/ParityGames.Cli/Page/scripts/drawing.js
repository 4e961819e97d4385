// @ts-check
// The canvas: which vertices it holds, how they look now, and where the camera is.
import cytoscape from "cytoscape";
import { element, onClick, say } from "#dom";
import { game, vertices } from "#model";
import { around, drawsAll } from "#neighbourhood";
import { build } from "#scene";
import { style } from "#style";
import { number, vertexCount } from "#words";

/**
 * How a view wants the game to look.
 * @typedef {object} Picture
 * @property {(v: number) => number | undefined} winnerOf
 * @property {(v: number) => boolean} [showsMove] Whether the winning move at a vertex stands out.
 * @property {(v: number) => boolean} [isFaded]
 * @property {{name: string, has: (v: number) => boolean}[]} [sets] At most three.
 * @property {number} [current]
 * @property {number[]} [choices]
 * @property {number[]} [path]
 */

const LARGEST_FIT = 2;
const READABLE = 0.7;
const MOST_WANTED = 200;

const cy = cytoscape({ container: element("graph"), style, autoungrabify: true, autounselectify: true, minZoom: 0.05, maxZoom: 4 });

/** @param {number} v */
const nodeOf = v => cy.$id(`v${v}`);

/** @param {number} v */
export const isDrawn = v => nodeOf(v).nonempty();

/**
 * Draws the wanted vertices, unless they are there already.
 * @param {number[]} wanted
 */
export function include(wanted) {
  wanted = [...new Set(wanted)].slice(0, MOST_WANTED);
  if (wanted.every(isDrawn)) return;
  const drawn = around(wanted);
  element("left-out").hidden = drawsAll;
  if (!drawsAll) sayWhatIsLeftOut(drawn);
  cy.resize();
  build(cy, drawn);
  fit();
  if (cy.zoom() < READABLE / 2) closeIn(wanted[0]);
}

/**
 * Moves the camera to a vertex, unless it is in sight and can be read. A few vertices can be read at a smaller size.
 * @param {number} v
 */
export function closeIn(v) {
  const { x, y } = nodeOf(v).renderedPosition();
  const isReadable = cy.zoom() >= (cy.edges(".crowded").empty() ? READABLE / 2 : READABLE);
  if (isReadable && x > 30 && x < cy.width() - 30 && y > 30 && y < cy.height() - 30) return;
  cy.zoom(Math.max(cy.zoom(), READABLE));
  cy.center(nodeOf(v));
}

/** @param {Picture} picture */
export function paint({ winnerOf, showsMove = () => false, isFaded = () => false, sets = [], current, choices = [], path = [] }) {
  const taken = new Set(path.slice(1).map((w, i) => `${path[i]} ${w}`));
  cy.batch(() => {
    cy.elements().removeClass("won-0 won-1 set-0 set-1 set-2 move-0 move-1 current choice leaving path faded");
    cy.nodes(".vertex").forEach(node => {
      const v = node.data("v");
      const [winner, front] = [winnerOf(v), sets.findLastIndex(set => set.has(v))];
      const halo = cy.$id(`halo${v}`).data("label", sets.filter(set => set.has(v)).map(set => set.name).join("  "));
      if (winner !== undefined) node.addClass(`won-${winner}`);
      if (front >= 0) halo.addClass(`set-${front}`);
      halo.toggleClass("current", v === current).toggleClass("choice", choices.includes(v));
      node.union(cy.$id(`caption${v}`)).toggleClass("faded", isFaded(v));
    });
    cy.edges("[w]").forEach(edge => {
      const { v, w } = edge.data();
      if (vertices[v].move === w && showsMove(v)) edge.addClass(`move-${vertices[v].winner}`);
      edge.toggleClass("leaving", v === current);
      edge.toggleClass("path", taken.has(`${v} ${w}`)).toggleClass("faded", isFaded(v) || isFaded(w));
    });
  });
}

/** @param {(v: number) => void} action */
export function onVertexClick(action) {
  cy.on("tap", ".vertex", event => action(event.target.data("v")));
}

function fit() {
  cy.fit(undefined, 24);
  cy.zoom(Math.min(cy.zoom(), LARGEST_FIT));
  cy.center();
}

/** @param {number} factor */
function zoomBy(factor) {
  cy.zoom({ level: cy.zoom() * factor, renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 } });
}

/** @param {number[]} drawn */
function sayWhatIsLeftOut(drawn) {
  const leftOut = game.vertexCount - vertices.length;
  say("left-out", `Drawn: ${drawn.length} of ${vertexCount(game.vertexCount)}, around #${vertices[drawn[0]].id}. `
    + "Click a vertex marked + to see more of its successors."
    + (leftOut > 0 ? ` The page holds ${number(vertices.length)} and leaves out ${number(leftOut)}.` : ""));
}

onClick("zoom-in", () => zoomBy(1.4));
onClick("zoom-out", () => zoomBy(1 / 1.4));
onClick("fit", fit);
cy.on("mouseover mouseout", ".vertex", event => (element("graph").style.cursor = event.type === "mouseover" ? "pointer" : ""));
