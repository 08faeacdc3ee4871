// Keeps what the Python gives it in the browser's storage. The formats, and their versions, are the Python's.

import { banner } from "./dom.js";

/** @typedef {"progress" | "exam"} Slot */

const UNSAVED =
  "This browser is not keeping your progress. You can go on, and save it to a file from Progress before you leave.";

export class Keeper {
  /** @param {string} owner Whose it is, where several people share a browser. */
  constructor(owner) {
    this.suffix = owner ? `:${owner}` : "";
    /** @type {Record<Slot, string>} What the Python has been told of. */
    this.known = { progress: "", exam: "" };
    this.attempt(() => {
      localStorage.setItem("reliability-tutor:trial", "1");
      localStorage.removeItem("reliability-tutor:trial");
    });
  }

  /** @param {Slot} slot */
  key(slot) {
    return `reliability-tutor:${slot}${this.suffix}`;
  }

  /** @param {() => void} write */
  attempt(write) {
    try {
      write();
      return true;
    } catch {
      banner("warning", UNSAVED);
      return false;
    }
  }

  /** @param {Slot} slot */
  read(slot) {
    try {
      return localStorage.getItem(this.key(slot)) ?? "";
    } catch {
      return "";
    }
  }

  /**
   * What is stored, if the Python has not seen it: at the start, or after another tab has written.
   * @param {Slot} slot
   */
  news(slot) {
    const stored = this.read(slot);
    if (stored === this.known[slot]) return undefined;
    this.known[slot] = stored;
    return stored;
  }

  /**
   * @param {Slot} slot
   * @param {string | undefined} text
   */
  write(slot, text) {
    if (text !== undefined && this.attempt(() => localStorage.setItem(this.key(slot), text))) this.known[slot] = text;
  }

  /**
   * The last sitting of a problem, to tell before the Python is up whether its first numbers still hold.
   * @param {string} id
   * @returns {{seed?: string, finished?: string, exam?: boolean} | undefined}
   */
  lastSitting(id) {
    try {
      /** @type {{problem: string, seed?: string}[]} */
      const sittings = JSON.parse(this.read("progress")).sittings;
      return sittings.filter((sitting) => sitting.problem === id).pop();
    } catch {
      return undefined;
    }
  }
}
