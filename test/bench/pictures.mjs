// Renders the picture table once: node pictures.mjs
import { render } from "../../dist/index.js";
import { pictureTable } from "./picture-table.mjs";

const definition = pictureTable();
let pages = 0;
const start = performance.now();
const pdf = await render(definition, {
  onProgress(progress) {
    pages = progress.pages;
  },
});
const ms = performance.now() - start;
console.log(JSON.stringify({ ms, mb: process.resourceUsage().maxRSS / 1024, kb: pdf.length / 1024, pages }));
