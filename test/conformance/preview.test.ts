import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/browser.ts";
import { startPreview } from "../support/command.ts";
import { png } from "../support/fixtures.ts";
import { folderWith } from "../support/template.ts";

const browser = await launchChromium();
afterAll(() => browser.close());

const WAIT = { timeout: 60_000 };
const TEMPLATE = `page: { size: A6, margin: 0 }
content:
  - { type: image, src: logo.png, width: 100, alt: "" }
  - each: name in names
    doAll: ["{{ name }}", { type: pageBreak }]
  - End
`;

async function open(address) {
  const page = await browser.newPage({ viewport: { width: 900, height: 600 } });
  onTestFinished(() => page.close());
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(address);
  return { page, requests };
}

/** The colour at a point of the first page, and how many pixels have that of an outline. */
function look(page) {
  return page.evaluate(() => {
    const image = document.querySelector("img");
    if (!image?.complete || !image.naturalWidth) return undefined;
    const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.naturalWidth, image.naturalHeight);
    let outlined = 0;
    for (let at = 0; at < data.length; at += 4)
      if (data[at] > 200 && data[at + 1] < 140 && data[at + 2] > 110) outlined++;
    return { logo: [...context.getImageData(50, 50, 1, 1).data.slice(0, 3)], outlined: outlined > 500 };
  });
}

test("the preview shows pages, follows saves, shows errors with their line, and outlines boxes", async () => {
  const cwd = folderWith({ "t.yaml": TEMPLATE, "d.yaml": "names: [a]", "logo.png": png(2, 2, () => [0, 128, 0]) });
  const address = await startPreview(cwd, "t.yaml --data d.yaml");
  const { page, requests } = await open(address);
  const pages = () => page.locator("img").count();
  await expect.poll(() => look(page), WAIT).toEqual({ logo: [0, 128, 0], outlined: false });
  expect(await pages()).toBe(2);

  await page.evaluate(() => scrollTo(0, 300));
  writeFileSync(join(cwd, "d.yaml"), "names: [a, b, c]");
  await expect.poll(pages, WAIT).toBe(4);
  expect(await page.evaluate(() => scrollY)).toBe(300);

  writeFileSync(
    join(cwd, "logo.png"),
    png(3, 3, () => [0, 0, 255]),
  );
  await page.getByLabel("Outline boxes").check();
  await expect.poll(() => look(page), WAIT).toEqual({ logo: [0, 0, 255], outlined: true });

  writeFileSync(join(cwd, "t.yaml"), TEMPLATE.replace("{{ name }}", "<b>{{ nmae }}</b>"));
  await expect.poll(() => page.getByRole("alert").textContent(), WAIT).toMatch(/t\.yaml:5:\d+.*Did you mean "name"/s);
  expect(await page.locator("mark").textContent()).toContain('5    doAll: ["<b>{{ nmae }}</b>"');
  expect(await pages()).toBe(4);

  writeFileSync(join(cwd, "t.yaml"), TEMPLATE);
  await expect.poll(() => page.getByRole("alert").textContent(), WAIT).toBe("");
  expect(requests.filter((url) => !url.startsWith(address))).toEqual([]);
});

test("without PDFium, the browser is given the PDF itself", async () => {
  const cwd = folderWith({
    "a.md": "# Hello",
    "hooks.mjs":
      'export const resolve = (name, context, next) => next(name.includes("pdfium") ? "absent" : name, context);',
    "register.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
  });
  const { page } = await open(await startPreview(cwd, "a.md", ["--import", "./register.mjs"]));
  const source = await page.locator("iframe").evaluate((frame) => frame.src, undefined, WAIT);
  expect((await (await fetch(source)).text()).slice(0, 5)).toBe("%PDF-");
  expect(await page.getByRole("status").textContent()).toContain("@hyzyla/pdfium");
});
