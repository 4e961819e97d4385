// @ts-check
// All text reaches the page through textContent, so a name is never read as markup.

/** @param {string} id */
export function element(id) {
  return typed(id, HTMLElement);
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${type.name} #${id}.`);
}

/**
 * @param {string} id
 * @param {string} text
 */
export function say(id, text) {
  element(id).textContent = text;
}

/**
 * @param {string} id
 * @param {() => void} action
 */
export function onClick(id, action) {
  element(id).addEventListener("click", action);
}

/**
 * @param {string} id
 * @param {boolean} isEnabled
 */
export function enable(id, isEnabled) {
  typed(id, HTMLButtonElement).disabled = !isEnabled;
}

/**
 * @param {keyof HTMLElementTagNameMap} tag
 * @param {string} text
 */
export function create(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

/**
 * A colour of the style sheet, for the canvas.
 * @param {string} name
 */
export function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}
