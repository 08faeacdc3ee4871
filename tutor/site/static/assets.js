// Loads the runtime and the font, from files beside the page or from within it.

import { element } from "./dom.js";

const FROM_A_FILE = "This folder works only from a web server. The site's single-file form works from a download.";

/** @param {HTMLElement} asset */
async function loadAsset(asset) {
  if (asset.dataset.file && location.protocol === "file:") throw new Error(FROM_A_FILE);
  const response = await fetch(asset.dataset.file ?? `data:application/gzip;base64,${asset.textContent}`);
  if (!response.ok || !response.body) throw new Error(`${asset.dataset.file} is missing from the site.`);
  return new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {ArrayBuffer} data */
async function useFont(data) {
  document.fonts.add(await new FontFace("Tutor STIX", data).load());
}

/** @returns {Promise<Record<string, ArrayBuffer>>} */
export async function loadAssets() {
  if (document.readyState === "loading") {
    await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  }
  const assets = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-asset]")]);
  const total = assets.reduce((sum, asset) => sum + Number(asset.dataset.size), 0);
  let done = 0;
  const loaded = assets.map(async (asset) => {
    const data = await loadAsset(asset);
    done += Number(asset.dataset.size);
    element("loading").style.setProperty("--done", `${10 + (70 * done) / total}%`);
    if (asset.dataset.asset === "font") await useFont(data.slice(0)).catch(() => undefined); // another will do
    asset.remove();
    return [asset.dataset.asset, data];
  });
  return Object.fromEntries(await Promise.all(loaded));
}
