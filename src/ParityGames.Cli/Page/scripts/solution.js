// @ts-check
// The view of the winning regions and strategies, with one vertex under the glass.
import { say } from "#dom";
import { closeIn, include, paint } from "#drawing";
import { game, vertices } from "#model";
import { commandFor, label, number, offer, playerName } from "#words";

const MOST_SUCCESSORS = 30;

export let selected = game.focus;

export function open() {
  pick(selected);
}

/** @param {number} v */
export function pick(v) {
  selected = v;
  const { priority, owner, winner, move = -1, degree, successors } = vertices[v];
  const near = [...new Set([...(move >= 0 ? [move] : []), ...successors])].slice(0, MOST_SUCCESSORS);
  include([v, ...near]);
  paint({ winnerOf: w => vertices[w].winner, showsMove: () => true, current: v });

  const how = owner !== winner ? `whatever ${playerName(owner)} does`
    : `by moving to ${move >= 0 ? `#${vertices[move].id}` : "a vertex outside this page"}`;
  const missing = degree - successors.length;
  say("vertex", label(v));
  say("verdict", `The priority is ${priority}, and ${playerName(owner)} moves. ${playerName(winner)} wins from here, ${how}.`
    + (missing > 0 ? ` The page leaves out ${number(missing)} of the successors: run ${commandFor(v)}.` : ""));
  offer("successors", near, w => {
    pick(w);
    closeIn(w);
  });
}
