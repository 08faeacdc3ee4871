// The page's fixed elements, and the settings that were written into it.

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const answerBox = /** @type {HTMLInputElement} */ (element("answer"));

/** @type {import("./messages.js").Settings} */
export const settings = JSON.parse(element("settings").textContent ?? "");

/**
 * @param {"warning" | "notice"} id
 * @param {string} text Nothing, to take the banner down.
 */
export function banner(id, text) {
  element(id).textContent = text;
  element(id).hidden = !text;
}
