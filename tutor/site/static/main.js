// Turns what the student does into requests to the Python, in order, and shows each reply.

import { answerBox, banner, element, settings } from "./dom.js";
import { Lms } from "./lms.js";
import { startPython } from "./python.js";
import { makeScrollersReachable, setAnswer, show } from "./screen.js";
import { Keeper } from "./storage.js";

const WAITING = { view: '<h1>One moment</h1><p class="lede">The tutor is starting, and will find your place.</p>' };
const MOST_BYTES = 50e6;

const lms = settings.scorm ? Lms.connect() : undefined;
const keeper = new Keeper(lms?.student ?? "");
const python = startPython();
let queue = Promise.resolve();
let isReady = false;
let visit = 0; // counts changes of address, so that a late reply to an old one is not shown
let lastTyped = "";
let untold = lms?.held;

python.then(
  () => {
    isReady = true;
  },
  (error) => {
    document.body.dataset.state = "failed";
    banner("notice", "");
    banner("warning", `The marker could not start, so problems can be read but not marked. ${error.message}`);
  },
);

/**
 * @param {import("./messages.js").Request} request
 * @param {(screen: import("./messages.js").Screen) => void} then
 */
function ask(request, then = show) {
  const asked = visit;
  const isPreview = request.deed === "preview";
  if (!isReady && !isPreview && request.deed !== "open" && document.body.dataset.state !== "failed") {
    banner("notice", "The marker is still starting, and will get to this in a moment.");
  }
  queue = queue.then(async () => {
    const tell = await python.catch(() => undefined);
    if (!tell || (isPreview && request.text !== answerBox.value)) return;
    try {
      const stored = { progress: keeper.news("progress"), exam: keeper.news("exam"), lms: untold };
      untold = undefined;
      const screen = await tell({ ...request, ...stored });
      keeper.write("progress", screen.progress);
      keeper.write("exam", screen.exam);
      if (screen.warning) banner("warning", screen.warning);
      if (asked === visit) then(screen);
      if (screen.score) lms?.report(screen.score);
    } catch (error) {
      if (!isPreview)
        banner("notice", `Something went wrong, and that was not marked. Reloading loses nothing. ${error}`);
    }
    document.body.dataset.state = "ready";
  });
}

function currentRoute() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

/**
 * What can be shown of a route before the Python is up. Numbers that may be about to change are not.
 * @param {string} route
 * @returns {import("./messages.js").Screen}
 */
function still(route) {
  const first = Object.hasOwn(settings.first, route) ? settings.first[route] : undefined;
  if (!first || !keeper.read("progress") || route === "") return first ?? WAITING;
  if (!first.study || route.startsWith("/")) return WAITING;
  const sitting = keeper.lastSitting(route);
  if (!sitting) return first;
  if (sitting.seed || sitting.finished || sitting.exam) return WAITING;
  const log = '<p class="quiet">Finding your place…</p>';
  return { ...first, study: { ...first.study, log, label: null, buttons: "" } };
}

/** @param {boolean} isFirst */
function navigate(isFirst) {
  const route = currentRoute();
  const fields = { typed: answerBox.value }; // an exam keeps it
  if (!isFirst) setAnswer(""); // or a second move would offer it to whatever the first one opens
  visit += 1;
  for (const link of document.querySelectorAll("nav a")) {
    link.setAttribute("aria-current", link.getAttribute("href") === `#${route}` ? "page" : "false");
  }
  if (Object.hasOwn(settings.fixed, route)) {
    show(settings.fixed[route], isFirst);
    ask({ deed: "open", fields }, () => undefined);
    return;
  }
  const early = !isReady;
  if (early) show(route === "/exam" && keeper.read("exam") ? WAITING : still(route), isFirst);
  ask({ deed: "open", text: route, fields }, (screen) => show(screen, early));
}

function preview() {
  const text = answerBox.value;
  ask({ deed: "preview", text }, (screen) => {
    if (text === answerBox.value) element("reading").innerHTML = screen.reading ?? "";
  });
}

/** @type {Record<string, () => void>} */
const deeds = {
  jump: () => element("main").focus(),
  save: () => ask({ deed: "save" }),
  load: () => element("file").click(),
  calc() {
    if (!/^calc\b/i.test(answerBox.value)) setAnswer(`calc ${answerBox.value}`);
    answerBox.focus();
    preview();
  },
};

addEventListener("click", (event) => {
  const { send, place, do: deed } = /** @type {Element} */ (event.target).closest("button")?.dataset ?? {};
  if (send !== undefined) {
    if (event.detail > 1) return; // the second click of two would land on the next question
    ask({ deed: "send", text: send });
  }
  if (place !== undefined) ask({ deed: "place", text: place, fields: { typed: answerBox.value } });
  if (deed) deeds[deed]();
});

addEventListener("submit", (event) => {
  event.preventDefault();
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (form.dataset.do) {
    const fields = [...form.querySelectorAll("select")].map((each) => [each.name, each.value]);
    ask({ deed: form.dataset.do, fields: Object.fromEntries(fields) });
  } else if (answerBox.value.trim()) {
    lastTyped = answerBox.value;
    setAnswer("");
    ask({ deed: "send", text: lastTyped });
  }
});

answerBox.addEventListener("input", preview);
answerBox.addEventListener("keydown", (event) => {
  if (event.key === "ArrowUp" && !answerBox.value) {
    event.preventDefault();
    setAnswer(lastTyped);
    preview();
  }
});

element("file").addEventListener("change", async (event) => {
  const picker = /** @type {HTMLInputElement} */ (event.target);
  const file = picker.files?.[0];
  if (!file) return;
  const text = await file.slice(0, MOST_BYTES).text();
  ask({ deed: "load", text, fields: { name: file.name } });
  picker.value = "";
});

addEventListener("hashchange", () => navigate(false));
addEventListener("resize", makeScrollersReachable);
document.body.dataset.state = keeper.read("progress") ? "returning" : "starting";
navigate(true);
