import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { FONT, PAGE, TABLE } from "../workloads.mjs";

// The browser is another process, so the memory figure leaves it out.
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
});
const page = await browser.newPage();
const face = (path, weight) =>
  `@font-face { font-family: Body; font-weight: ${weight}; src: url(data:font/ttf;base64,${readFileSync(path, "base64")}) }`;
await page.setContent(`<style>${face(FONT.regular, 400)} ${face(FONT.bold, 700)}
  @page { size: A4; margin: ${PAGE.margin}pt; @bottom-left { content: "Page " counter(page) " of " counter(pages); font: 10pt Body } }
  body { margin: 0; font: 10pt Body } h1 { margin: 0; font-size: 18pt } p { margin: 0 0 6pt }
  table { width: 100%; table-layout: fixed; border-collapse: collapse; font-size: ${TABLE.fontSize}pt }
  td, th { padding: ${TABLE.padding}pt; border-bottom: 0.5pt solid } td:nth-child(n + 4) { text-align: right }</style>`);

export async function render({ title, paragraphs, rows }, { tagged }) {
  const all = (tag, items) => items.map((item) => `<${tag}>${item}</${tag}>`).join("");
  const columns = TABLE.widths.map((width) => `<col style="width: ${width}pt">`).join("");
  const table = `<table>${columns}<thead><tr>${all("th", TABLE.header)}</thead>${all(
    "tr",
    rows.map((row) => all("td", row)),
  )}</table>`;
  await page.evaluate(
    async (html) => {
      document.body.innerHTML = html;
      await Promise.all([document.fonts.load("10pt Body"), document.fonts.load("bold 10pt Body")]);
    },
    `<h1>${title}</h1>${all("p", paragraphs)}${rows.length ? table : ""}`,
  );
  return page.pdf({ preferCSSPageSize: true, tagged });
}

export const close = () => browser.close();
