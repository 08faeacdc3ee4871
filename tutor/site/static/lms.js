// Reports the practice score to a course, by SCORM 1.2.

import { banner } from "./dom.js";

/** @typedef {Record<string, (name: string, value?: string) => string>} Api */

/**
 * The LMS offers its API on a window above this one, or above the one that opened it.
 * @param {Window | null} start
 * @returns {Api | undefined}
 */
function findApi(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const api = /** @type {Window & {API?: Api}} */ (frame).API;
      if (api) return api;
    } catch {
      // That window is another site's, but one above it may be ours again.
    }
  }
  return undefined;
}

export class Lms {
  /** Nothing, if the page was not started by a course. */
  static connect() {
    const api = findApi(window) ?? findApi(window.top?.opener ?? null);
    if (api && String(api.LMSInitialize("")) === "true") return new Lms(api);
    banner("warning", "This page was not opened from its course, so no score is reported. You can still practise.");
    return undefined;
  }

  /** @param {Api} api */
  constructor(api) {
    this.api = api;
    this.student = String(api.LMSGetValue("cmi.core.student_id") ?? "");
    /** @type {[string, string]} */
    this.held = [
      String(api.LMSGetValue("cmi.suspend_data") ?? ""),
      String(api.LMSGetValue("cmi.core.score.raw") ?? ""),
    ];
    this.last = "";
    // Some systems take an attempt that ends with no status for a completed one.
    if (api.LMSGetValue("cmi.core.lesson_status") === "not attempted") {
      api.LMSSetValue("cmi.core.lesson_status", "incomplete");
    }
    api.LMSSetValue("cmi.core.exit", "suspend");
    const start = Date.now();
    addEventListener("pagehide", () => {
      api.LMSSetValue("cmi.core.session_time", new Date(Date.now() - start).toISOString().slice(11, 19));
      api.LMSFinish("");
    });
  }

  /** @param {import("./messages.js").Score} score */
  report(score) {
    if (JSON.stringify(score) === this.last) return;
    const values = {
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": score.raw,
      "cmi.core.lesson_status": score.status,
      "cmi.suspend_data": score.suspended,
    };
    const results = Object.entries(values).map(([name, value]) => this.api.LMSSetValue(name, value));
    if ([...results, this.api.LMSCommit("")].every((result) => String(result) === "true")) {
      this.last = JSON.stringify(score);
    } else {
      banner("warning", "The course did not take your score. It is sent again with your next answer.");
    }
  }
}
