// @ts-check
// Fills in the heading and the legend, and switches between the three views.
import { element, onClick, say } from "#dom";
import { closeIn, include, onVertexClick } from "#drawing";
import { game, vertices } from "#model";
import * as play from "#play";
import { onFind } from "#search";
import * as solution from "#solution";
import * as steps from "#steps";
import { number, vertexCount } from "#words";

const views = { solution, steps, play };

/** @type {keyof typeof views} */
let current = "solution";

/** @param {keyof typeof views} name */
function open(name) {
  current = name;
  for (const other of Object.keys(views)) {
    element(other).hidden = other !== name;
    element(`${other}-tab`).setAttribute("aria-pressed", `${other === name}`);
  }

  say("even-means", name === "steps" ? "Given to Even" : "Even wins");
  say("odd-means", name === "steps" ? "Given to Odd" : "Odd wins");
  views[name].open();
}

/**
 * Selects a vertex. A run of steps stays where it is, and is redrawn around the vertex.
 * @param {number} v
 */
function select(v) {
  solution.pick(v);
  open(current);
}

document.title = game.title;
say("title", game.title);
say("summary", `${vertexCount(game.vertexCount)}: Even wins ${number(game.evenWins)}, and Odd ${number(game.vertexCount - game.evenWins)}. `
  + (game.verified ? "Verified." : "Not verified."));
say("rule", `Numbers are priorities: the ${game.strongest} that recurs decides`);

onClick("solution-tab", () => open("solution"));
onClick("steps-tab", () => open("steps"));
onClick("play-tab", () => open("play"));
onVertexClick(v => (current === "play" ? play.pick(v) : select(v)));
onFind(v => {
  select(v);
  if (current !== "play") closeIn(v);
});

include([game.focus, ...vertices[game.focus].successors.slice(0, 30)]);

// A page with one run was asked for that solver.
open(game.narrations.length === 1 ? "steps" : "solution");
