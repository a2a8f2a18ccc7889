// What can be seen without Java. The validators' verdicts are in test/conformance.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  Composer,
  createLayer,
  overlay,
  PdfDict,
  PdfDocument,
  PdfName,
  pageAsForm,
  render,
  renderStream,
} from "platen";
import { getAttachments, getXmp } from "platen/edit";
import { describe, expect, test } from "vitest";
import { expectColor, FONTS, failure, numbered, scratchFolder } from "../support/fixtures.ts";
import { cmykJpeg } from "../support/image-files.ts";
import { randomDocument } from "../support/random-document.ts";
import { elements, read, shape } from "../support/read.ts";
import { forPrint, INFO, PICTURE, printerProfile, SAMPLES } from "../support/standards.ts";

const PLAIN = { objectStreams: false, compress: false };
const BOTH = ["pdf/a-2a", "pdf/ua-1"];
const make = (standards, definition, options?) => render({ info: INFO, standards, ...definition }, options);
const raw = async (standards, definition) => Buffer.from(await make(standards, definition, PLAIN)).toString("latin1");
const heading = (level) => ({ type: "heading", level, text: `Level ${level}` });
const drawing = (draw) => ({ type: "canvas", height: 20, alt: "A drawing", draw });
const pdfDict = (entries) => new PdfDict().assign(entries);

/** Each fault as its path and reason. */
async function faults(work: Promise<unknown>): Promise<string[]> {
  const error = await failure(work);
  expect(error.code, error.message).toBe("nonconforming");
  return error.issues.map(({ path, reason }) => `${path}: ${reason}`);
}

async function composed(standards, work) {
  const composer = new Composer({ info: INFO, standards }, PLAIN);
  await composer.text("Text");
  await work(composer);
  return composer.end();
}

describe("claims", () => {
  test.each([
    [["pdf/a-2b"], "1.7", { "pdfaid:part": "2", "pdfaid:conformance": "B" }],
    [["PDF/A-3u", "pdf/ua-1"], "1.7", { "pdfaid:part": "3", "pdfaid:conformance": "U", "pdfuaid:part": "1" }],
    [["pdf/a-4"], "2.0", { "pdfaid:part": "4", "pdfaid:rev": "2020" }],
    [["pdf/ua-2"], "2.0", { "pdfuaid:part": "2", "pdfuaid:rev": "2024" }],
    [[], "1.7", {}],
  ])("%j are in XMP", async (standards, version, expected) => {
    const { metadata, info, bytes } = await read(make(standards, { content: "x" }));
    expect(Object.fromEntries([...metadata].filter(([key]) => /^pdf(a|ua)id/.test(key)))).toEqual(expected);
    expect([info.PDFFormatVersion, metadata.get("dc:title")]).toEqual([version, "A sample"]);
    const { catalog, trailer } = await PdfDocument.open(bytes);
    expect(catalog.has("OutputIntents")).toBe("pdfaid:part" in expected);
    expect(trailer.has("Info")).toBe(expected["pdfaid:part"] !== "4");
  });

  test.each([
    [["pdf/a-1b"], "standards[0]"],
    [["pdf/a-2b", "pdf/a-3b"], "standards"],
    [["pdf/a-4", "pdf/ua-1"], "standards"],
    [["pdf/a-3a", "pdf/ua-2"], "standards"],
    ["pdf/a-2b", "standards"],
  ])("%j cannot be chosen", async (standards, path) => {
    expect(await failure(make(standards, { content: "x" }))).toMatchObject({ code: "invalid-value", path });
  });

  test("a page from a newer file leaves the version as the standard has it", async () => {
    const src = await make(["pdf/a-4"], { content: "x" });
    expect((await read(make(["pdf/a-2b"], { content: { type: "pdf", src } }))).info.PDFFormatVersion).toBe("1.7");
  });

  test("the same input gives the same bytes", async () => {
    const once = () => make(["pdf/a-4", "pdf/ua-2"], SAMPLES["text and references"]());
    expect(Buffer.from(await once()).equals(await once())).toBe(true);
  });

  test("a standard changes nothing on the pages", async () => {
    for (let seed = 0; seed < 12; seed++) {
      const contents = async (standards) => {
        const { pages } = await PdfDocument.open(await make(standards, randomDocument(seed).definition));
        return Array.from(pages, (page) =>
          Buffer.from(page.contents)
            .toString("latin1")
            .replace(/\/[A-Z]\d+/g, "/Resource"),
        );
      };
      expect(await contents(BOTH)).toEqual(await contents(undefined));
    }
  });
});

test("standards are loaded by the documents that name one, and invoices by those that are one", () => {
  const cwd = scratchFolder();
  // The bundle names the source of each part in a comment.
  const hooks = `import { writeSync } from "node:fs";
    export async function load(url, context, next) {
      const loaded = await next(url, context);
      writeSync(1, String(loaded.source).match(/packages.standards.*/g)?.join() ?? "");
      return loaded;
    }`;
  const main = `import { writeSync } from "node:fs";
    import { register } from "node:module";
    register("./hooks.mjs", import.meta.url);
    const { render } = await import(${JSON.stringify(new URL("../../dist/index.js", import.meta.url))});
    await render({ content: "Plain" });
    writeSync(1, "THEN");
    await render({ standards: ["pdf/a-2b"], content: "Archival" });`;
  writeFileSync(join(cwd, "hooks.mjs"), hooks);
  writeFileSync(join(cwd, "main.mjs"), main);
  const [plain, archival] = spawnSync(process.execPath, ["main.mjs"], { cwd, encoding: "utf8" }).stdout.split("THEN");
  expect([plain, archival.includes("auditor"), archival.includes("einvoice")]).toEqual(["", true, false]);
});

describe("faults", () => {
  test("are reported together, each with its path", async () => {
    const content = [
      heading(1),
      { type: "stack", content: ["fine", heading(3)] },
      { type: "table", rows: [["a", { type: "image", src: PICTURE }]] },
      { type: "text", text: "old", style: { fontFamily: "Times" } },
      { type: "text", text: "ink", style: { color: "cmyk(0%, 0%, 0%, 100%)" } },
      { type: "image", src: cmykJpeg([[255, 0, 0, 0]], true), alt: "Cyan" },
    ];
    const definition = {
      info: {},
      encryption: { userPassword: "" },
      attachments: [{ name: "a.csv", data: "a" }],
      content,
    };
    expect((await faults(make(BOTH, definition))).sort()).toEqual([
      'attachments: PDF/A-2a allows only PDF/A files as attachments, and "a.csv" is not one.',
      "content[1].content[1]: PDF/UA-1 does not allow headings to skip a level, and level 3 follows level 1.",
      "content[2].rows[0][1]: PDF/UA-1 needs alternative text for this picture.",
      "content[3]: PDF/A-2a needs every font embedded, and Times-Roman is not.",
      "content[4].style.color: PDF/A-2a does not allow CMYK under an RGB output intent.",
      "content[5].src: PDF/A-2a does not allow CMYK under an RGB output intent.",
      "encryption: PDF/A-2a does not allow encryption.",
      "info.title: PDF/UA-1 needs a title.",
    ]);
  });

  test("count only where the standard has the rule", async () => {
    const content = [heading(2), { type: "image", src: PICTURE }];
    expect((await read(make(["pdf/a-2b"], { info: {}, tagged: false, content }))).text).toBe("Level 2");
    expect((await read(make(["pdf/ua-1"], { content: forPrint().content[0] }))).text).toBe("Cyan");
  });

  const nest = (depth) => (canvas) => {
    for (let level = 0; level < depth; level++) canvas.save();
  };
  const ink = (fallback) => ({ type: "text", text: "x", style: { color: { spot: "Gold", fallback } } });
  const custom = (role) => ({
    boxTypes: { own: { tag: () => ({ role }), build: (_, { content }) => content("x") } },
    content: { type: "own" },
  });
  const privateUse = {
    content: { type: "text", text: "\ue0a0", style: { fontFamily: "Mono" } },
    fonts: { Mono: FONTS.mono },
  };

  test.each([
    ["pdf/a-2a", { tagged: false, content: "x" }, /^tagged: .*needs a tagged/],
    ["pdf/ua-1", { content: heading(2) }, /^content\[0\]: .*the first has level 2/],
    ["pdf/a-4f", { content: "x" }, /^standards: .*at least one attachment/],
    ["pdf/a-2b", { content: drawing((canvas) => canvas.operator("k", 0, 0, 0, 1)) }, /^content\[0\]: .*CMYK/],
    ["pdf/a-2b", { content: ink("cmyk(0%, 20%, 80%, 0%)") }, /^content\[0\]\.style\.color: .*CMYK/],
    ["pdf/a-2b", { content: [ink("gold"), ink("red")] }, /^content\[\d\]: .*"Gold" has two/],
    ["pdf/a-3b", { content: drawing(nest(30)) }, /^page 1: .*28 nested/],
    ["pdf/a-3b", { content: { type: "image", src: PICTURE, alt: "x".repeat(33_000) } }, /strings of 32767 bytes/],
    ["pdf/a-3b", { page: { size: [14_400, 100], bleed: 9 }, content: "x" }, /^page 1: .*14400 points/],
    ["pdf/a-2a", privateUse, /^content\[0\]: .*U\+E0A0/],
    ["pdf/ua-1", custom("Banner"), /^content\[0\]: .*role "Banner"/],
    ["pdf/ua-1", custom("LBody"), /^content\[0\]: .*LBody inside Document/],
    ["pdf/ua-2", { content: { type: "text", text: ["a", heading(1)] } }, /^content\[0\]\.text\[1\]: .*H1 inside P/],
    ["pdf/ua-1", { content: drawing((canvas) => canvas.beginMarkedContent("Artifact")) }, /inside one another/],
  ])("%s refuses, case %#", async (standard, definition, expected) => {
    expect(await faults(make([standard], definition))).toEqual([expect.stringMatching(expected)]);
  });

  const script = pdfDict({ S: new PdfName("JavaScript"), JS: "0" });
  const note = () => pdfDict({ Subtype: new PdfName("Text"), Rect: [0, 0, 9, 9], F: 4, Contents: "A note" });

  test.each([
    ["pdf/ua-1", ({ page }) => overlay(page).rectangle(0, 0, 9, 9).fill(), /^page 1: .*tagged or an artifact/],
    ["pdf/a-2b", ({ document }) => createLayer(document, "Draft", { printed: false }), /layer that prints/],
    ["pdf/a-2b", ({ document }) => document.catalog.set("OpenAction", script), /JavaScript/],
    ["pdf/a-2b", ({ page }) => page.dict.set("Annots", [note()]), /^page 1: .*needs an appearance/],
    ["pdf/ua-1", ({ page }) => page.dict.set("Annots", [note()]), /^page 1: .*element of the role Annot/],
  ])("%s refuses what code adds to the document, case %#", async (standard, work, expected) => {
    expect(await faults(composed([standard], work))).toEqual([expect.stringMatching(expected)]);
  });

  test("PDF/A-2 and -3 allow only so many objects", async () => {
    const fill = ({ document }) => {
      while (document.objects.size < 8_388_607) document.objects.reserve();
    };
    expect(await faults(composed(["pdf/a-3b"], fill))).toEqual([expect.stringMatching(/allows 8388607 objects/)]);
  });

  test("a page with fonts from a file that claims nothing cannot be vouched for", async () => {
    const show = (source) => async (composer) => {
      const src = pageAsForm((await PdfDocument.open(await source)).pages.at(0), composer.document);
      await composer.add({ type: "stamp", src, alt: "A letter" });
    };
    const page = { size: [200, 100] };
    const plain = render({ page, content: "Letter" });
    expect(await faults(composed(BOTH, show(plain)))).toEqual([expect.stringMatching(/cannot be vouched for/)]);
    const archival = make(["pdf/a-2u"], { page, content: "Letter" });
    expect((await read(composed(BOTH, show(archival)))).lines()).toEqual(["Text", "Letter"]);
  });

  test("inserted pages need a source that claims its tags, and their headings count with ours", async () => {
    const content = [heading(1), heading(2), heading(3), { type: "pageBreak" }, heading(3)];
    const [src, archival] = [await make(BOTH, { content }), await make(["pdf/a-2u"], { content })];
    const around = (node) => make(BOTH, { content: [heading(1), { type: "pdf", src, ...node }] });
    expect((await read(around({}))).pages).toHaveLength(3);
    expect(await faults(around({ pages: 2 }))).toEqual([
      expect.stringMatching(/^content\[1\]: .*level 3 follows level 1/),
    ]);
    expect(await faults(around({ src: archival }))).toEqual([expect.stringMatching(/^content\[1\]: .*sound tags/)]);
  });

  test("inserted pages may not cut a table short", async () => {
    const rows = numbered(60).map((line, at) => (at ? [line] : [{ type: "cell", rowSpan: 60, content: "all" }, line]));
    const src = await make(BOTH, { content: { type: "table", rows } });
    const excerpt = make(BOTH, { content: { type: "pdf", src, pages: 1 } });
    expect(await faults(excerpt)).toEqual([expect.stringMatching(/^content\[0\]: .*cut short/)]);
  });

  test("headings count in reading order, not in the order that pages are drawn", async () => {
    const cells = [[heading(1), numbered(80).join("\n"), heading(2)], heading(3)];
    const pdf = await read(make(["pdf/ua-1"], { content: { type: "table", rows: [cells] } }));
    expect(pdf.find("Level 3").page).toBeLessThan(pdf.find("Level 2").page);
  });

  test("many faults of one kind are counted rather than listed", async () => {
    const error = await failure(make(["pdf/ua-1"], { content: new Array(70).fill({ type: "image", src: PICTURE }) }));
    expect([error.issues.length, error.reason]).toEqual([50, expect.stringContaining("70 faults")]);
  });

  test("a stream sends pages as they are done, and fails with neither a claim nor a trailer", async () => {
    let produced = 0;
    function* content() {
      for (; produced < 3000; produced++) yield `Paragraph ${produced}`;
      yield { type: "image", src: PICTURE };
    }
    let [sent, producedAtFirstChunk] = ["", undefined];
    const drain = async () => {
      for await (const chunk of renderStream({ info: INFO, standards: BOTH, content: content() }, PLAIN)) {
        producedAtFirstChunk ??= produced;
        sent += Buffer.from(chunk).toString("latin1");
      }
    };
    expect(await faults(drain())).toEqual([expect.stringMatching(/^content\[3000\]/)]);
    expect(producedAtFirstChunk).toBeLessThan(1000);
    expect(sent).toContain("/Type/Page");
    expect(sent).not.toMatch(/pdfaid|pdfuaid|startxref|%%EOF/);
  });
});

describe("what can be avoided is", () => {
  test("images are not interpolated", async () => {
    const content = { type: "image", src: PICTURE, interpolate: true };
    expect(await raw([], { content })).toContain("/Interpolate");
    expect(await raw(["pdf/a-2b"], { content })).not.toContain("/Interpolate");
  });

  test("RGB under a CMYK intent is written as sRGB, and looks the same", async () => {
    const colors = [
      [200, 30, 60],
      [20, 160, 90],
      [128, 128, 128],
    ];
    const draw = (canvas) => {
      for (const [at, color] of colors.entries())
        canvas
          .fillColor(`rgb(${color})`)
          .rectangle(20 * at, 0, 20, 20)
          .fill();
    };
    const intended = await PdfDocument.open(
      await make(["pdf/a-2b"], { outputIntent: forPrint().outputIntent, content: drawing(draw) }),
    );
    const { objects } = intended;
    const space = objects.array(objects.dict(intended.pages.at(0).resources.get("ColorSpace")).get("DefaultRGB"));
    const icc = objects.decode(objects.stream(space[1]));
    const content = colors.map((color) => ({
      type: "spacer",
      height: 20,
      style: { backgroundColor: { icc, components: color.map((value) => value / 255) } },
    }));
    const picture = await (await read(render({ page: { size: [20, 60], margin: 0 }, content }))).picture();
    for (const [at, color] of colors.entries()) expectColor(picture.at(10, 10 + 20 * at), color, 2);
  });

  test("an output intent has to be the profile of a device", async () => {
    const error = await failure(make(["pdf/a-2b"], { outputIntent: { profile: printerProfile().subarray(0, 200) } }));
    expect([error.code, error.path]).toEqual(["invalid-value", "outputIntent.profile"]);
  });

  test("attachments of PDF/A-3 are associated files", async () => {
    const attachments = [{ name: "data.csv", data: "a", relationship: "Source" }];
    const document = await PdfDocument.open(await make(["pdf/a-3b", "pdf/ua-1"], { attachments, content: "x" }));
    expect(getAttachments(document).list()).toMatchObject([{ relationship: "Source", mimeType: "text/csv" }]);
    expect(document.objects.items(document.catalog.get("AF"))).toHaveLength(1);
    expect(JSON.stringify(getXmp(document).get("pdfaExtension:schemas"))).toContain("pdfuaid");
  });
});

describe("tags", () => {
  test("headings, a list, a table and a described image are in reading order", async () => {
    const content = [
      heading(1),
      { type: "list", items: ["one", "two"] },
      heading(2),
      { type: "table", header: [["Name"]], rows: [["Paper"]] },
      { type: "image", src: PICTURE, alt: "Ein Quadrat", lang: "de" },
    ];
    const { structure } = (await read(make(BOTH, { content }))).pages[0];
    const list = "L(LI(Lbl LBody(P)) LI(Lbl LBody(P)))";
    expect(shape(structure)).toBe(`Document(H1 ${list} H2 Table(THead(TR(TH)) TBody(TR(TD))) Figure)`);
    expect(elements(structure, "Figure")).toMatchObject([{ alt: "Ein Quadrat", lang: "de" }]);
  });

  test("a three-page table is one table, and its repeated header and the page footers are artifacts", async () => {
    const header = [[{ type: "text", text: { text: "Head", link: "https://example.com" } }]];
    const definition = {
      page: { footer: "Foot" },
      content: { type: "table", header, rows: numbered(90).map((line) => [line]) },
    };
    const pdf = await read(make(BOTH, definition));
    const artifacts = pdf.pages.map((page) =>
      page.items
        .filter((item) => item.artifact)
        .map((item) => item.text)
        .sort(),
    );
    expect(artifacts).toEqual([["Foot"], ["Foot", "Head"], ["Foot", "Head"]]);
    expect(pdf.pages[1].structure.children.map(({ role }) => role).sort()).toEqual(["Link", "Table"]);
    expect((await raw(BOTH, definition)).match(/\/S\/Table\//g)).toHaveLength(1);
  });

  test("a link is described by its text unless told otherwise", async () => {
    const link = "https://example.com";
    const text = [{ text: ["the ", "terms"], link }, " or ", { text: "here", link, alt: "Our prices" }];
    const file = await raw(BOTH, { content: { type: "text", text } });
    expect(file.match(/(?<=\/Contents\()[^)]+/g)).toEqual(["the terms", "Our prices"]);
    expect((await failure(render({ content: { type: "text", text: { text: "a", alt: "b" } } }))).path).toMatch(
      /\.alt$/,
    );
  });

  test("a span counts only the rows that have cells, however late the table ends", async () => {
    const rows = [[{ type: "cell", rowSpan: 900, content: "tall" }], ...new Array(400).fill([])];
    const file = await raw(BOTH, { content: { type: "table", rows } });
    expect([file.match(/\/S\/TR\//g).length, file.includes("/RowSpan")]).toEqual([1, false]);
  });

  test("in PDF/UA-2, bookmarks, contents and note marks lead to elements, and a note back to its mark", async () => {
    const content = [{ type: "toc" }, heading(1), { type: "text", text: ["Text", { footnote: "Note" }] }];
    const bytes = await make(["pdf/ua-2"], { content });
    const { objects, catalog } = await PdfDocument.open(bytes);
    const roleOf = (ref) => objects.dict(ref).nameOf("S");
    const citations = [...objects.refs()].flatMap((ref) =>
      objects.items(objects.dict(ref)?.get("Ref")).map((target) => `${roleOf(ref)} > ${roleOf(target)}`),
    );
    expect(citations.sort()).toEqual(["FENote > Link", "Link > FENote", "Link > H1"]);
    const bookmark = objects.dict(objects.dict(catalog.get("Outlines")).get("First"));
    expect(roleOf(objects.array(objects.dict(bookmark.get("A")).get("SD"))[0])).toBe("H1");
    const { outline, pages } = await read(bytes);
    expect([outline[0].page, pages[0].links.map(({ target }) => target.page)]).toEqual([0, [0, 0]]);
  });
});
