// @ts-check
// How Cytoscape draws each class. Diamonds are Even's and boxes are Odd's, as in the paper.
import { colour } from "#dom";

const ink = colour("ink");

/** @type {(selector: string, style: Record<string, string | number>) => import("cytoscape").StylesheetStyle} */
const rule = (selector, style) => ({ selector, style });

/** @type {(tint: string) => Record<string, string>} */
const tinted = tint => ({ "line-color": tint, "target-arrow-color": tint });

export const style = [
  // From back to front: halos, edges, vertices, captions.
  rule("node, edge", { "z-index-compare": "manual", "z-index": 1 }),
  rule("node", { label: "data(label)", color: ink, "font-family": "system-ui, sans-serif", "text-valign": "center" }),
  rule(".vertex", {
    shape: "rectangle", width: "data(size)", height: 34, "font-size": 16, "font-weight": "bold",
    "background-color": "white", "border-width": 1.5, "border-color": ink,
    "z-index": 3,
  }),
  rule(".vertex.diamond", { shape: "diamond", height: 46 }),
  rule(".won-0", { "background-color": colour("even"), color: "white" }),
  rule(".won-1", { "background-color": colour("odd") }),
  rule(".note", { width: 1, height: 1, "background-opacity": 0, events: "no", "font-size": 11, "min-zoomed-font-size": 4 }),
  rule(".caption", { color: colour("quiet"), "text-outline-color": "white", "text-outline-width": 2, "z-index": 4 }),
  rule(".start", { width: 34, height: 16, shape: "rectangle", "font-size": 13 }),
  rule(".halo", {
    shape: "round-rectangle", width: "data(size)", height: 54, "z-index": 0,
    "text-valign": "top", "font-weight": "bold", "font-size": 12, "text-margin-y": -1,
  }),
  ...[0, 1, 2].map(i => rule(`.set-${i}`, { "background-color": colour(`set-${i}`), "background-opacity": 1 })),
  rule(".choice", { "background-color": colour("set-1"), "background-opacity": 1 }),
  rule(".current", { "border-width": 2.5, "border-color": ink, "border-style": "dashed" }),
  rule("edge", { ...tinted("#7d8791"), width: 1.3, "curve-style": "bezier", "target-arrow-shape": "triangle", events: "no" }),
  rule("edge[along]", {
    "curve-style": "unbundled-bezier", "edge-distances": "node-position",
    "control-point-weights": "data(along)", "control-point-distances": "data(beside)",
  }),
  rule("edge:loop", { "loop-direction": "70deg", "loop-sweep": "-45deg", "control-point-step-size": 42 }),
  rule(".crowded", tinted("#c3c9d0")),
  rule(".crowded.leaving", tinted(ink)),
  rule(".move-0, .move-1", { width: 3, "z-index": 2 }),
  rule(".move-0", tinted(colour("even"))),
  rule(".move-1", tinted(colour("odd-move"))),
  rule(".crowded", { width: 1.5, "arrow-scale": 1.3 }),
  rule(".crowded.leaving, .crowded.path", { width: 4, "z-index": 2 }),
  rule(".path", { "underlay-color": colour("set-2"), "underlay-opacity": 0.6, "underlay-padding": 6 }),
  rule(".faded", { opacity: 0.28 }),
];
