// Puts what the Python has drawn on the screen, and the focus where it is next needed.

import { answerBox, banner, element } from "./dom.js";

const siteName = element("name").textContent;
const byTouch = matchMedia("(pointer: coarse)");

/**
 * @param {import("./messages.js").Screen} screen
 * @param {boolean} quietly Leaves the focus and the scrolling alone, as when a still gives way to the real thing.
 */
export function show(screen, quietly = false) {
  if (screen.title !== undefined) document.title = [screen.title, siteName].filter(Boolean).join(" · ");
  if (screen.route !== undefined) history.replaceState(null, "", `#${screen.route}`);
  if (screen.view !== undefined) showView(screen.view, quietly);
  if (screen.study) showStudy(screen.study, quietly);
  if (screen.spoken && !quietly) speak(screen.spoken);
  if (screen.warning) banner("warning", screen.warning);
  if (screen.file) download(screen.file);
  banner("notice", screen.notice ?? "");
  makeScrollersReachable();
}

/**
 * @param {string} html
 * @param {boolean} quietly
 */
function showView(html, quietly) {
  const view = element("view");
  const all = (/** @type {string} */ selector) => [...view.querySelectorAll(selector)];
  const opened = all("details").map((each) => each.hasAttribute("open"));
  const focused = all("a, summary, select, button").indexOf(/** @type {Element} */ (document.activeElement));
  const chosen = [...view.querySelectorAll("select")].map((each) => each.value);
  view.innerHTML = html;
  view.hidden = false;
  element("study").hidden = true;
  element("statement").replaceChildren();
  element("log").replaceChildren();
  if (!quietly) {
    element("main").focus({ preventScroll: true });
    scrollTo(0, 0);
    return;
  }
  for (const [index, each] of all("details").entries()) if (opened[index]) each.setAttribute("open", "");
  for (const [index, each] of [...view.querySelectorAll("select")].entries()) each.value = chosen[index] ?? each.value;
  /** @type {HTMLElement | undefined} */ (all("a, summary, select, button")[focused])?.focus({ preventScroll: true });
}

/**
 * @param {import("./messages.js").Study} study
 * @param {boolean} quietly
 */
function showStudy(study, quietly) {
  const log = element("log");
  const wasTyping = document.activeElement === answerBox;
  element("view").hidden = true;
  element("view").replaceChildren();
  element("study").hidden = false;
  if (study.statement !== null) {
    element("statement").innerHTML = study.statement;
    log.replaceChildren();
    if (!quietly) setAnswer("");
  }
  if (study.typed && !answerBox.value) setAnswer(study.typed);
  const before = log.children.length;
  log.insertAdjacentHTML("beforeend", study.log);
  retireChoices(study.label !== null);
  element("form").hidden = study.label === null;
  element("label").textContent = study.label;
  element("submit").textContent = study.submit;
  element("buttons").innerHTML = study.buttons;
  const hasLostFocus = document.activeElement === document.body;
  if (!quietly || hasLostFocus) focusNext(wasTyping);
  if (quietly) return;
  if (study.statement !== null) {
    scrollTo(0, 0);
  } else {
    element("dock").scrollIntoView({ block: "nearest" });
    const first = log.children[before];
    if (first && first.getBoundingClientRect().top < 0) first.scrollIntoView();
  }
}

/**
 * Only the question in hand can be answered.
 * @param {boolean} isAsking
 */
function retireChoices(isAsking) {
  const questions = [...element("log").querySelectorAll(".question")];
  for (const question of isAsking ? questions.slice(0, -1) : questions) {
    for (const button of question.querySelectorAll("button")) button.disabled = true;
  }
}

/**
 * On a phone, the box is left alone unless it was in use, since its keyboard would hide what is to be read.
 * @param {boolean} wasTyping
 */
function focusNext(wasTyping) {
  const box = wasTyping || !byTouch.matches ? answerBox : element("main");
  const next = element("form").hidden
    ? element("main").querySelector("#statement:not(:empty) + * .actions .primary")
    : box;
  /** @type {HTMLElement} */ (next ?? element("main")).focus({ preventScroll: true });
}

/** @param {string} text */
export function setAnswer(text) {
  answerBox.value = text;
  element("reading").replaceChildren();
}

/**
 * A new node each time, so that the same words twice are still announced.
 * @param {string} text
 */
function speak(text) {
  element("spoken").replaceChildren(Object.assign(document.createElement("span"), { textContent: text }));
}

/** @param {string} text */
function download(text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: "tutor-progress.json" }).click();
}

/** A long formula or a wide table scrolls sideways, which the keyboard must be able to do too. */
export function makeScrollersReachable() {
  for (const each of element("main").querySelectorAll("dd, .passage p, .table, .diagram, #statement")) {
    const scrolls = each.scrollWidth > each.clientWidth || (each.id && each.scrollHeight > each.clientHeight);
    if (scrolls) each.setAttribute("tabindex", "0");
  }
}
