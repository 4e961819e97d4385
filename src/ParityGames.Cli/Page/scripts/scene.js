// @ts-check
// Turns a list of vertices into Cytoscape's elements, and lays them out.
import { placeByForces } from "#forces";
import { inLayers } from "#layers";
import { game, vertices } from "#model";
import { label } from "#words";

// Layers read best, but beyond this they spread too far, and forces keep the picture compact.
const MOST_IN_LAYERS = { vertices: 40, edges: 90 };
const LEAST_ZOOM_IN_LAYERS = 0.45;
const ALWAYS_IN_LAYERS = 10;

/**
 * @param {import("cytoscape").Core} cy
 * @param {number[]} drawn
 */
export function build(cy, drawn) {
  const isDrawn = new Set(drawn);
  const edges = drawn.flatMap(v => vertices[v].successors.filter(w => isDrawn.has(w)).map(w => [v, w]));
  const isFew = drawn.length <= MOST_IN_LAYERS.vertices && edges.length <= MOST_IN_LAYERS.edges;

  /** @param {number} v */
  const captionOf = v => {
    const hidden = vertices[v].degree - vertices[v].successors.filter(w => isDrawn.has(w)).length;
    return label(v, isFew ? 14 : 6) + (hidden > 0 ? ` +${hidden}` : "");
  };

  cy.elements().remove();
  cy.add(drawn.map(v => ({
    data: { id: `v${v}`, v, label: `${vertices[v].priority}`, size: sizeOf(v) },
    classes: vertices[v].owner === 0 ? "vertex diamond" : "vertex",
  })));
  cy.add(edges.map(([v, w]) => ({ data: { source: `v${v}`, target: `v${w}`, v, w } })));
  const isLayered = isFew && placeInLayers(cy, drawn, v => Math.max(sizeOf(v) + 8, 7 * captionOf(v).length));
  if (!isLayered) placeByForces(cy);
  cy.edges().toggleClass("crowded", !isFew);

  /** @type {(v: number, kind: string, text: string, dx: number, dy: number) => import("cytoscape").ElementDefinition} */
  const note = (v, kind, text, dx, dy) => {
    const { x, y } = cy.$id(`v${v}`).position();
    const position = { x: x + dx, y: y + dy };
    return { data: { id: `${kind}${v}`, v, label: text, size: sizeOf(v) + 14 }, classes: `note ${kind}`, position };
  };

  cy.add(drawn.flatMap(v => [note(v, "caption", captionOf(v), 0, 36), note(v, "halo", "", 0, 0)]));
  if (!isDrawn.has(game.initial)) return;
  cy.add(note(game.initial, "start", "start", -sizeOf(game.initial) / 2 - 44, isLayered ? 0 : -30));
  cy.add({ data: { source: `start${game.initial}`, target: `v${game.initial}` } });
}

/** @param {number} v */
function sizeOf(v) {
  const text = 10 * `${vertices[v].priority}`.length;
  return vertices[v].owner === 0 ? Math.max(46, 1.5 * text + 16) : Math.max(34, text + 10);
}

/**
 * Takes the direction in which the picture comes out larger, and declines if it is too small in both.
 * @param {import("cytoscape").Core} cy
 * @param {number[]} drawn
 * @param {(v: number) => number} widthOf
 */
function placeInLayers(cy, drawn, widthOf) {
  const order = drawn.includes(game.initial) ? [...new Set([game.initial, ...drawn])] : drawn;
  const [across, down] = [inLayers(order, widthOf, "LR"), inLayers(order, widthOf, "TB")];
  const [zoomAcross, zoomDown] = [across, down].map(({ width, height }) => Math.min(cy.width() / width, cy.height() / height));
  if (drawn.length > ALWAYS_IN_LAYERS && Math.max(zoomAcross, zoomDown) < LEAST_ZOOM_IN_LAYERS) return false;
  const best = zoomAcross >= zoomDown ? across : down;
  cy.nodes().positions(node => best.positionOf(node.data("v")));
  cy.edges().forEach(edge => void edge.data(best.curveOf(edge.data("v"), edge.data("w"))));
  return true;
}
