import { createHash } from 'node:crypto';
import { createCanvas } from './page/canvas.js';
import { createDirectory } from './page/directory.js';
import { createDom } from './page/dom.js';
import { startPage } from './page/main.js';
import type { PageData } from './page/model.js';
import { createRequestList } from './page/requests.js';
import { STYLE } from './page/style.js';
import { createViewport } from './page/viewport.js';

// The script is the source of these functions, which is there even in a bundle. See page/main.ts for their rules.
const PARTS = [createDom, createViewport, createCanvas, createDirectory, createRequestList];
const SCRIPT = `(${String(startPage)})(${PARTS.map(String).join(',\n')});`.replaceAll('\r\n', '\n');

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** The page runs its own script and style and nothing else, whatever is in its data. */
export const POLICY = `default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}; connect-src 'self'; img-src data:; base-uri 'none'`;

/** One document that needs nothing else. Names reach it only as JSON, and the script shows them only as text. */
export function renderPage(data: PageData): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>picoweb inspector</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<header>
  <h1>picoweb <span>inspector</span></h1>
  <p id="summary"></p>
</header>
<nav aria-label="Components">
  <input id="search" type="search" placeholder="Search components  ( / )" aria-label="Search components" autocomplete="off" spellcheck="false">
  <div id="directory"></div>
</nav>
<main>
  <svg id="canvas" role="img" aria-label="Dependency graph">
    <defs><marker id="head" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z"/></marker></defs>
    <g id="sheet"></g>
  </svg>
  <div id="tools">
    <button id="whole" hidden>Whole graph</button>
    <button id="zoom-out" aria-label="Zoom out">−</button>
    <button id="zoom-in" aria-label="Zoom in">+</button>
    <button id="fit">Fit</button>
  </div>
  <p id="legend">Arrows point at dependencies; dashed ones are found at the time of use.</p>
</main>
<aside>
  <section id="problems" hidden></section>
  <section id="details"></section>
  <section id="activity" hidden><h2>Recent requests</h2><div id="requests"></div></section>
</aside>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${SCRIPT}</script>
</html>
`;
}
