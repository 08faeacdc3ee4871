// The line to the Python, which runs in a worker so that the page never freezes.

import { loadAssets } from "./assets.js";
import { settings } from "./dom.js";

/**
 * @param {Worker} worker
 * @param {unknown} message
 * @param {Transferable[]} handed
 * @returns {Promise<string>}
 */
function exchange(worker, message, handed = []) {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => ("error" in data ? reject(new Error(data.error)) : resolve(data.reply));
    worker.onerror = (event) => reject(new Error(event.message ?? "This browser would not start it."));
    worker.postMessage(message, handed);
  });
}

/** Gives a function that asks the Python. It takes one request at a time. */
export async function startPython() {
  const assets = await loadAssets();
  // A page opened from a file may start a module worker only from a data: address.
  const source =
    location.protocol === "file:"
      ? `data:text/javascript,${encodeURIComponent(settings.worker)}`
      : URL.createObjectURL(new Blob([settings.worker], { type: "text/javascript" }));
  const worker = new Worker(source, { type: "module" });
  await exchange(worker, { assets }, Object.values(assets));
  /**
   * @param {import("./messages.js").Request} request
   * @returns {Promise<import("./messages.js").Screen>}
   */
  return async (request) => JSON.parse(await exchange(worker, { request: JSON.stringify(request, wellFormed) }));
}

/**
 * Half of a surrogate pair, as from a cut emoji, is no text to Python.
 * @param {string} _key
 * @param {unknown} value
 */
function wellFormed(_key, value) {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
}
