import { showPreview } from "./browser.ts";

export const SCRIPT: string = `(${showPreview})();`;

export const PAGE: string = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Platen</title>
<style>
  * { box-sizing: border-box }
  body { margin: 0; font: 14px/1.45 system-ui, sans-serif; color: #16202e; background: #e4e7ec }
  header { position: sticky; top: 0; z-index: 1; display: flex; gap: 20px; align-items: center; height: 44px;
    padding: 0 20px; color: white; background: #16202e; white-space: nowrap }
  header a { color: inherit }
  h1 { margin: 0; font-size: inherit; overflow: hidden; text-overflow: ellipsis }
  #status { flex: 1; color: #aeb8c6; overflow: hidden; text-overflow: ellipsis }
  #pages { display: grid; gap: 24px; justify-items: center; padding: 24px }
  #pages.stale { opacity: 0.35 }
  img { max-width: 100%; background: white; box-shadow: 0 1px 6px #0003 }
  iframe { width: 100%; height: calc(100vh - 96px); border: 0 }
  #problems { position: fixed; inset: auto 0 0; z-index: 1; max-height: 65vh; overflow: auto }
  section { max-width: 960px; margin: 12px auto; padding: 12px 18px; border-left: 5px solid #b3261e;
    border-radius: 6px; background: white; box-shadow: 0 4px 20px #0004 }
  section.warning { border-color: #c98a00 }
  h2, pre { margin: 0; font: 13px/1.6 ui-monospace, monospace }
  h2 { font-weight: bold; overflow-wrap: anywhere }
  p { margin: 6px 0; white-space: pre-wrap }
  pre { padding: 8px 0; overflow: auto; background: #f3f5f7 }
  .line { display: block }
  .line i { display: inline-block; width: 4em; padding-right: 1em; font-style: normal; text-align: right; color: #5b6676 }
  mark { background: #fde2df }
  .remedy { color: #48525f }
</style>
<header>
  <h1 id="file">Platen</h1>
  <span id="status" role="status">Rendering…</span>
  <label><input id="boxes" type="checkbox"> Outline boxes</label>
  <a href="/document.pdf" target="_blank">Open PDF</a>
</header>
<main id="pages"></main>
<div id="problems" role="alert"></div>
<script src="/preview.js"></script>
</html>
`;
