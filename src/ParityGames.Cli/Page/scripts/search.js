// @ts-check
// Finds vertices by id or by part of a name. The same search again goes to the next match.
import { element, say, typed } from "#dom";
import { game, vertices } from "#model";
import { number } from "#words";

/** @param {(v: number) => void} show */
export function onFind(show) {
  const input = typed("query", HTMLInputElement);
  let next = 0;
  input.addEventListener("input", () => {
    next = 0;
    say("found", "");
  });
  input.addEventListener("blur", () => say("found", ""));
  element("search").addEventListener("submit", event => {
    event.preventDefault();
    input.focus();
    const query = input.value.trim();
    if (query === "") return;
    const matches = matchesOf(query);
    if (matches.length === 0) return say("found", excuseFor(query));
    const index = next++ % matches.length;
    say("found", matches.length > 1 ? `Match ${number(index + 1)} of ${number(matches.length)}` : "");
    show(matches[index]);
  });
}

/** @param {string} query */
const idIn = query => /^#?(\d+)$/.exec(query)?.[1];

/**
 * The id comes first, then whole names, then parts.
 * @param {string} query
 */
function matchesOf(query) {
  const [id, text] = [Number(idIn(query)), query.toLowerCase()];

  /** @param {(vertex: import("#model").Vertex) => unknown} test */
  const where = test => vertices.flatMap((vertex, v) => (test(vertex) ? [v] : []));
  return [...new Set([
    ...where(vertex => vertex.id === id),
    ...where(vertex => vertex.name?.toLowerCase() === text),
    ...where(vertex => vertex.name?.toLowerCase().includes(text)),
  ])];
}

/** @param {string} query */
function excuseFor(query) {
  if (vertices.length === game.vertexCount) return "No vertex has that id or name.";
  return `Not among the ${number(vertices.length)} vertices of this page. Run parity explain --vertex ${idIn(query) ?? "ID"}.`;
}
