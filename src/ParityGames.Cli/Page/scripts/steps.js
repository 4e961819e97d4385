// @ts-check
// The view that steps through a solver's run.
import { colour, create, element, enable, onClick, say, typed } from "#dom";
import { closeIn, include, paint } from "#drawing";
import { game, memberOf } from "#model";
import { number, vertexCount } from "#words";

const solver = typed("solver", HTMLSelectElement);
const slider = typed("slider", HTMLInputElement);
const steps = () => game.narrations[solver.selectedIndex].steps;
const mistakeAt = () => steps().findIndex(step => step.mistake);

let position = 0;

export function open() {
  if (game.narrations.length > 0) goTo(position);
  else paint({ winnerOf: () => undefined });
}

/** @param {number} target */
function goTo(target) {
  const last = steps().length - 1;
  position = Math.max(0, Math.min(target, last));
  const step = steps()[position];
  draw(step);

  Object.assign(slider, { max: last, value: position });
  say("position", `${number(position + 1)} / ${number(last + 1)}`);
  say("sentence", step.sentence);
  element("sentence").classList.toggle("wrong", step.mistake !== undefined);
  element("sets").replaceChildren(...step.sets.map((set, i) => key(set.name, i, set.size === 0 ? "is empty" : vertexCount(set.size))));
  if (step.mistake) element("sets").append(key("cycle", 2, "marked along its edges"));
  element("mistake").hidden = mistakeAt() < 0 || mistakeAt() === position;
  enable("back", position > 0);
  enable("next", position < last);
  say("step-hint", "Faded vertices are outside the current subgame. The arrow keys step too."
    + (solver.value === "paper" && game.strongest === "highest"
      ? " In the paper the lowest priority decides, and in this game the highest, so its comparisons are mirrored." : ""));
}

/** @param {import("#model").Step} step */
function draw({ arena, even, odd, sets, mistake }) {
  const [inArena, isEvens, isOdds] = [arena, even, odd].map(memberOf);
  const named = sets.map(set => ({ name: set.name, has: memberOf(set.places) }));
  if (mistake) include(mistake.cycle);
  paint({
    winnerOf: v => (isEvens(v) ? 0 : isOdds(v) ? 1 : undefined),
    isFaded: v => !inArena(v),
    sets: named,
    showsMove: mistake && named[0].has,
    path: mistake && [...mistake.cycle, mistake.cycle[0]],
  });
  if (mistake) closeIn(mistake.cycle[0]);
}

/**
 * @param {string} name
 * @param {number} index
 * @param {string} text
 */
function key(name, index, text) {
  const [item, chip] = [create("li", ` ${text}`), create("b", name)];
  chip.style.background = colour(`set-${index}`);
  item.prepend(chip);
  return item;
}

if (game.narrations.length === 0) {
  element("steps").replaceChildren(create("p", "For the steps of so large a game, run explain with --solver paper, peel or zielonka."));
} else {
  solver.append(...game.narrations.map(narration => new Option(narration.solver)));
  solver.addEventListener("change", () => goTo(0));
  slider.addEventListener("input", () => goTo(slider.valueAsNumber));
  onClick("back", () => goTo(position - 1));
  onClick("next", () => goTo(position + 1));
  onClick("mistake", () => goTo(mistakeAt()));
  document.addEventListener("keydown", ({ key, target }) => {
    if (element("steps").hidden || target instanceof HTMLInputElement || target instanceof HTMLSelectElement) return;
    if (key === "ArrowLeft" || key === "ArrowRight") goTo(position + (key === "ArrowRight" ? 1 : -1));
  });
}
