// What passes between this JavaScript and the Python. page/messages.py defines it.

/**
 * @typedef {object} Request
 * @property {string} deed
 * @property {string} [text]
 * @property {Record<string, string>} [fields]
 * @property {string} [progress]
 * @property {string} [exam]
 * @property {[string, string]} [lms]
 */

/**
 * @typedef {object} Study
 * @property {string | null} statement
 * @property {string} log
 * @property {string | null} label
 * @property {string} submit
 * @property {string} buttons
 * @property {string} typed
 */

/** @typedef {{raw: string, status: string, suspended: string}} Score */

/**
 * @typedef {object} Screen
 * @property {string} [title]
 * @property {string} [route]
 * @property {string} [view]
 * @property {Study} [study]
 * @property {string} [reading]
 * @property {string} [spoken]
 * @property {string} [notice]
 * @property {string} [warning]
 * @property {string} [file]
 * @property {string} [progress]
 * @property {string} [exam]
 * @property {Score} [score]
 */

/**
 * @typedef {object} Settings
 * @property {boolean} scorm
 * @property {string} worker
 * @property {Record<string, Screen>} first
 * @property {Record<string, Screen>} fixed
 */

export {};
