import { readFileSync } from "node:fs";
import { loadFont, overlay, PdfDocument, render } from "platen";
import { extractHtml, extractLayout, extractLinks, extractText, searchText } from "platen/edit";
import { describe, expect, test } from "vitest";
import { drawnPage, form, shownAt } from "../support/drawn-page.ts";
import { expectNear, FONTS, failure, numbered } from "../support/fixtures.ts";
import { SCRIPT_FONTS } from "../support/fonts.ts";
import { asText, stream } from "../support/handmade.ts";
import { read } from "../support/read.ts";

const opened = async (definition) => PdfDocument.open(await render(definition));
const textOf = async (content: string, parts?) => extractText(await drawnPage(content, parts));
const linesOf = async (page) => (await extractLayout(page)).blocks.flatMap((block) => block.lines);

test("three lines are written, reloaded, and extracted in order with page and position", async () => {
  const lines = ["The first line", "The second line", "The third line"];
  const bytes = await render({ content: ["Cover", { type: "pageBreak" }, ...lines] });
  const page = (await PdfDocument.open(bytes)).pages.at(1);
  const [layout, other] = [await extractLayout(page), await read(bytes)];

  expect(await extractText(page)).toBe(lines.join("\n"));
  expect(layout.page).toBe(2);
  expect((await linesOf(page)).map((line) => line.text)).toEqual(lines);
  for (const { text, words, rectangle } of await linesOf(page)) {
    const item = other.find(text);
    expectNear(words[0].x, item.x, 0.02);
    expectNear(layout.height - words[0].y, item.y, 0.02);
    expectNear(rectangle[2], item.right, 0.02);
    expect(words[0]).toMatchObject({ text: "The", size: item.size, font: { name: "SourceSans3-Regular" } });
  }
  expect(JSON.parse(JSON.stringify(layout))).toEqual(layout);
});

describe("order and grouping", () => {
  test("lines that were drawn from the bottom up are read from the top down", async () => {
    expect(await textOf(shownAt(20, 20, "(c)") + shownAt(20, 160, "(a)") + shownAt(20, 90, "(b)"))).toBe("a\nb\nc");
  });

  test("columns are read one after the other, between the header and the footer", async () => {
    const paragraphs = numbered(12, "paragraph");
    const document = await opened({
      page: { size: [300, 260], header: "Header", footer: "Footer" },
      content: [{ type: "columns", count: 2, content: paragraphs }],
    });
    const lines = await linesOf(document.pages.at(0));
    expect(lines.map((line) => line.text)).toEqual(["Header", ...paragraphs, "Footer"]);
    expect(lines.at(-2).rectangle[0]).toBeGreaterThan(140);
  });

  test("a row of a table is one line, and a paragraph is one block", async () => {
    const paragraph = numbered(40, "word").join(" ");
    const table = { type: "table", rows: [["1", "Paper", "12.50"]] };
    const document = await opened({ content: [{ type: "heading", level: 1, text: "Title" }, paragraph, table] });
    const { blocks } = await extractLayout(document.pages.at(0));
    expect(blocks.map(({ text }) => text.replaceAll("\n", " "))).toEqual(["Title", paragraph, "1 Paper 12.50"]);
    expect(blocks[0].lines[0].words[0].font.bold).toBe(true);
  });

  test.each([
    ["a gap stands for a space, and kerning does not", "[(one) -250 (t) 40 (w) -40 (o)] TJ", "one two"],
    ["letter spacing does not split words", "3 Tc (WIDE SET TO) Tj", "WIDE SET TO"],
    ["nor does it where gaps stand for spaces", "2 Tc [(WIDE) -300 (TYPE)] TJ", "WIDE TYPE"],
    ["single letters stay apart", "[(a) -300 (+) -300 (b) -300 (=) -300 (c)] TJ", "a + b = c"],
    ["a space whose room is taken back is none", "[(Offi ) 278 (ce)] TJ", "Office"],
    ["a superscript stays on its line", "(m) Tj /F 7 Tf 4 Ts (2) Tj /F 10 Tf 0 Ts ( each) Tj", "m2 each"],
    ["text drawn twice for bold counts once", "(Bold) Tj 0.3 0 Td (Bold) Tj", "Bold"],
    ["different texts in one place both stay", "(Hello) Tj 0 0 Td (Help) Tj", "Hello Help"],
    ["a number that is filled in later finds its gap", "[(Page ) -556 ( of 9)] TJ 26.14 0 Td (1) Tj", "Page 1 of 9"],
    ["an accent joins the letter under it", "[(caf) -111 (\\264) 444 (e)] TJ", "café"],
    ["the next-line operators move on", "12 TL (a) Tj T* (b) Tj (c) ' 0 0 (d) \"", "a\nb\nc\nd"],
    ["actual text replaces what is drawn", "/Span << /ActualText (Dr) >> BDC (xyz) Tj EMC (aft) Tj", "Draft"],
    ["empty actual text hides it", "(a) Tj /Span << /ActualText () >> BDC (x) Tj EMC (b) Tj", "ab"],
    ["a missing font is Helvetica", "/Gone 10 Tf (still here) Tj", "still here"],
    ["mirrored lines keep their order", "-1 0 0 1 150 90 Tm (one) Tj 0 -12 Td (two) Tj", "one\ntwo"],
  ])("%s", async (_, operators, expected) => {
    expect(await textOf(`BT /F 10 Tf 20 100 Td ${operators} ET`)).toBe(expected);
  });

  test.each([
    [0, [10, 90]],
    [90, [90, 170]],
    [180, [170, 90]],
    [270, [90, 10]],
  ])("on a cropped page turned by %i degrees, positions are as it is seen", async (rotation, [x, y]) => {
    const content = shownAt(20, 100, "(one)") + shownAt(20, 88, "(two)");
    const page = await drawnPage(content, { page: `/Rotate ${rotation} /CropBox [10 10 190 190]` });
    const lines = await linesOf(page);
    expect(lines.map((line) => line.text)).toEqual(["one", "two"]);
    expect(lines[0]).toMatchObject({ angle: (360 - rotation) % 360, words: [{ x, y, width: 16.68 }] });
  });

  test("an area, hidden layers, annotations and hyphens go by the options", async () => {
    const content = `${shownAt(20, 150, "(hy-)")}${shownAt(20, 138, "(phen on)")}/OC /L BDC ${shownAt(20, 100, "(layer)")} EMC`;
    const page = await drawnPage(content + shownAt(300, 50, "(outside)"), {
      resources: "/Properties << /L 6 0 R >>",
      catalog: "/OCProperties << /OCGs [6 0 R] /D << /OFF [6 0 R] >> >>",
      page: `/Annots [<< /Subtype /Stamp /Rect [0 0 200 200] /AP << /N 7 0 R >> >>
        << /Subtype /Widget /FT /Tx /V (value) /Rect [20 10 90 24] >>
        << /Subtype /Widget /FT /Tx /Ff 8192 /V (password) /Rect [100 10 190 24] >>]`,
      objects: { 6: "<< /Type /OCG /Name (L) >>", 7: form(shownAt(20, 50, "(stamp)")) },
    });
    expect(await extractText(page)).toBe("hy-\nphen on\nstamp\nvalue");
    expect(await extractText(page, { annotations: false, hiddenLayers: true, dehyphenate: true })).toBe(
      "hyphen\non\nlayer",
    );
    expect(await extractText(page, { area: [0, 130, 44, 145] })).toBe("phen");
    expect((await failure(extractText(page, { anotations: false } as never))).remedy).toContain("annotations");
    expect((await failure(extractText(page.document as never))).remedy).toContain("pages.at(0)");
  });

  test("words that Platen hyphenated come back whole", async () => {
    const text = "Internationalization notwithstanding, extraordinary responsibilities accumulate";
    const document = await opened({
      page: { size: [130, 300] },
      content: [{ type: "text", text, style: { hyphens: "auto" } }],
    });
    expect((await linesOf(document.pages.at(0))).some((line) => line.text.endsWith("\u00ad"))).toBe(true);
    expect((await extractText(document.pages.at(0))).replaceAll("\n", " ")).toBe(text);
  });

  test("what was drawn since the file was opened is there", async () => {
    const page = await drawnPage(shownAt(20, 150, "(old)"));
    for (const [index, text] of ["new", "fresh"].entries()) {
      overlay(page).text(text, 20, 100 - 30 * index, { font: await loadFont("sans-serif"), size: 10 });
      expect(await extractText(page)).toMatch(new RegExp(`^old\n.*${text}$`, "s"));
    }
  });
});

describe("fonts", () => {
  const simple = (entries: string) => `<< /Type /Font /Subtype /Type1 ${entries} >>`;
  const composite = (encoding: string, ordering: string, entries = "", glyphEntries = "") =>
    `<< /Type /Font /Subtype /Type0 /Encoding ${encoding} ${entries} /DescendantFonts [<< /Subtype /CIDFontType0
      /CIDSystemInfo << /Registry (Adobe) /Ordering (${ordering}) >> ${glyphEntries} >>] >>`;

  test.each([
    ["standard", simple("/BaseFont /Times-Roman"), "(it\\047s \\256ne)", "it’s fine"],
    ["WinAnsi", simple("/Encoding /WinAnsiEncoding"), "(\\200\\344\\223)", "€ä“"],
    ["MacRoman", simple("/Encoding /MacRomanEncoding"), "(\\212\\322)", "ä“"],
    ["MacExpert", simple("/Encoding /MacExpertEncoding"), "(a1W)", "a1fi"],
    ["Symbol", simple("/BaseFont /Symbol"), "(abp)", "αβπ"],
    ["ZapfDingbats", simple("/BaseFont /ZapfDingbats"), "(4)", "✔"],
    [
      "glyph names",
      simple("/Encoding << /Differences [1 /afii10017 /uni20AC /u1F600 /f_f_i /a.sc /G41] >>"),
      "<010203040506>",
      "А€😀ffiaA",
    ],
    ["Shift-JIS", composite("/90ms-RKSJ-H", "Japan1"), "<93fa967b8cea41b1>", "日本語Aｱ"],
    ["EUC-JP", composite("/EUC-H", "Japan1"), "<c6fccbdc>", "日本"],
    ["GBK", composite("/GBK-EUC-H", "GB1"), "<d6d0cec4>", "中文"],
    ["GB 18030", composite("/GBK2K-H", "GB1"), "<d6d08139ee39>", "中㐀"],
    ["Big Five", composite("/ETen-B5-H", "CNS1"), "<a4a4a4e5>", "中文"],
    ["UHC", composite("/KSCms-UHC-H", "Korea1"), "<c7d1b1db>", "한글"],
    ["UTF-16", composite("/UniJIS-UTF16-H", "Japan1"), "<65e5d842df9f>", "日𠮟"],
    ["CIDs of a known collection", composite("/Identity-H", "Japan1"), "<034b0465>", "あ亜"],
    ["CIDs that nothing explains", composite("/Identity-H", "Identity"), "<0005>", "\ufffd"],
  ])("%s", async (_, font, string, expected) => {
    expect(await textOf(shownAt(20, 100, string), { font })).toBe(expected);
  });

  test("ToUnicode comes first, with ranges, arrays and pairs of surrogates", async () => {
    const map = `2 beginbfchar <61> <0058> <62> <d83dde00> endbfchar
      3 beginbfrange <63> <64> <0031> <65> <66> [<00660069> <0000>] <00000100> <ffffffff> <0041> endbfrange`;
    const parts = { font: simple("/BaseFont /Helvetica /ToUnicode 6 0 R"), objects: { 6: stream(map) } };
    expect(await textOf(shownAt(20, 100, "(abcdefg)"), parts)).toBe("X😀12fifg");
  });

  test("an embedded CMap builds on a predefined one", async () => {
    const objects = { 6: stream("/90ms-RKSJ-H usecmap 1 begincidchar <41> 843 endcidchar") };
    expect(await textOf(shownAt(20, 100, "<4193fa>"), { font: composite("6 0 R", "Japan1"), objects })).toBe("あ日");
  });

  test("an Arabic word loses its stretching strokes, and a mark finds a narrow letter", async () => {
    const map = "4 beginbfchar <61> <062f> <62> <0645> <63> <064f> <64> <062a> endbfchar";
    const font = `<< /Subtype /TrueType /BaseFont /ABCDEF+Naskh /ToUnicode 6 0 R /FirstChar 97 /Widths [500 500 0 300 200]
      /FontDescriptor << /FontFile2 7 0 R >> >>`;
    const page = await drawnPage("BT /F 10 Tf 20 100 Td [(aeeb) 100 (c) -100 (d)] TJ ET", {
      font,
      objects: { 6: stream(map), 7: stream("true") },
    });
    expect(await extractText(page)).toBe("تُمد");
  });

  test("vertical writing is read downwards, from the right", async () => {
    const page = await drawnPage(shownAt(88, 150, "<93fa967b>") + shownAt(100, 150, "<82a082a2>"), {
      font: composite("/90ms-RKSJ-V", "Japan1"),
    });
    expect(await linesOf(page)).toMatchObject([
      { text: "あい", angle: 270, rectangle: [95, 130, 105, 150] },
      { text: "日本" },
    ]);
  });

  test("a Type 1 program's own encoding counts", async () => {
    const objects = {
      6: stream("%!PS-AdobeFont-1.0\n/Encoding 256 array dup 97 /alpha put dup 8#142/Z put def eexec"),
    };
    const font = simple("/FontDescriptor << /Flags 4 /FontFile 6 0 R >>");
    expect(await textOf(shownAt(20, 100, "(ab)"), { font, objects })).toBe("αZ");
  });

  test("so does that of a CFF program", async () => {
    // Two glyphs: the standard string "fi" and the program's own "uni0416", at the codes 1 and 2.
    const program =
      "\x01\0\x04\x01\0\x01\x01\x01\x02A\0\x01\x01\x01\x05\xaf\x10\xb3\x0f\0\x01\x01\x01\x08uni0416\0\0\0\0\0\0\x02\x01\x02\0\0\x6d\x01\x87";
    const font = simple("/FontDescriptor << /Flags 4 /FontFile3 6 0 R >>");
    expect(await textOf(shownAt(20, 100, "<0201>"), { font, objects: { 6: stream(program) } })).toBe("Жfi");
  });

  test("and the character map of a TrueType program", async () => {
    const { glyphs } = (await loadFont(FONTS.mono)).shape("Zoë");
    const string = `<${glyphs.map((glyph) => glyph.toString(16).padStart(4, "0")).join("")}>`;
    const font = composite("/Identity-H", "Identity", "", "/FontDescriptor << /FontFile2 6 0 R >>");
    const objects = { 6: stream(asText(readFileSync(FONTS.mono))) };
    expect(await textOf(shownAt(20, 100, string), { font, objects })).toBe("Zoë");
  });

  test.each([
    ["Hebrew", "שלום (עולם) 123 ועוד"],
    ["Hebrew", "שָׁלוֹם עוֹלָם"],
    ["Hebrew", "הקובץ PDF file נשמר."],
    ["Hebrew", "The word שלום עולם means hello."],
    ["Arabic", "السلام عليكم، لا 25.5 مَرْحَبًا"],
    ["Devanagari", "हिन्दी किताब क्षत्रिय"],
    ["Thai", "น้ำที่นี่ สวัสดี"],
  ])("%s comes out as it was typed: %s", async (script, text) => {
    const style = { fontFamily: script, direction: /^[\u0590-\u06ff]/.test(text) ? "rtl" : "ltr" };
    const document = await opened({
      fonts: { [script]: SCRIPT_FONTS[script] },
      content: [{ type: "text", text, style }],
    });
    expect(await linesOf(document.pages.at(0))).toMatchObject([{ text, direction: style.direction }]);
  });
});

describe("search", () => {
  const content = shownAt(20, 150, "(The Net total, sub-)") + shownAt(20, 138, "(total \\(net\\) caf\\351)");
  const found = async (query, options?) =>
    (await searchText(await drawnPage(content), query, options)).map(({ text }) => text);

  test("gives the page, and a rectangle for each line", async () => {
    const page = await drawnPage(content);
    const [match, ...others] = await searchText(page.document, "subtotal");
    expect(others).toEqual([]);
    expect(match.page.dict).toBe(page.dict);
    expect(match.rectangles).toEqual([
      [82.81, 147.8, 102.26, 158],
      [20, 135.8, 38.9, 146],
    ]);
    expect(match.context).toBe("The Net total, sub- total (net) café");
  });

  test("goes by case, whole words and expressions", async () => {
    expect(await found("net")).toEqual(["Net", "net"]);
    expect(await found("net", { caseSensitive: true })).toEqual(["net"]);
    expect(await found("tot", { wholeWords: true })).toEqual([]);
    expect(await found("(net)  cafe\u0301")).toEqual(["(net) café"]);
    expect(await found(/\w+,|x*/)).toEqual(["total,"]);
    expect((await failure(found(" "))).path).toBe("query");
  });
});

test("links come with their text and their place in the document", async () => {
  const text = [
    "See ",
    { text: "the terms", link: "https://example.com/t" },
    " and ",
    { text: "the end", link: "#end" },
  ];
  const document = await opened({
    content: [{ type: "text", text }, { type: "pageBreak" }, { type: "text", id: "end", text: "End" }],
  });
  const [web, inner] = await extractLinks(document.pages.at(0));
  expect(web).toMatchObject({ text: "the terms", target: { uri: "https://example.com/t" } });
  expect([inner.text, Object(inner.target).page.index]).toEqual(["the end", 1]);
});

test("nothing in a file becomes markup, a style or a script in its HTML", async () => {
  const link = (y: number, uri: string) =>
    `<< /Subtype /Link /Rect [0 ${y} 200 ${y + 20}] /A << /S /URI /URI (${uri}) >> >>`;
  const page = await drawnPage(
    shownAt(20, 150, "(<script>&amp;)") + shownAt(20, 100, "(bad)") + shownAt(20, 50, "(good)"),
    {
      font: "<< /Subtype /Type1 /BaseFont /x'#22#3E#3Cimg;background:url >>",
      catalog: '/Lang ("><img>)',
      page: `/Annots [${link(95, " javascript:alert")} ${link(45, 'https://example.com/"><img>')}]`,
    },
  );
  page.document.info.title = "</title><img>";
  const html = await extractHtml(page);
  const tags = new Set(Array.from(html.matchAll(/<([\w!]+)/g), (match) => match[1]));

  expect([...tags].join(" ")).toBe("!doctype html head meta style title body section svg g text tspan a");
  expect(html).toContain("&#60;script&#62;&#38;amp;");
  expect(html.match(/href="[^"]*"/g)).toEqual(['href="https://example.com/&#34;&#62;&#60;img&#62;"']);
  expect(html).not.toMatch(/javascript|url/);
});
