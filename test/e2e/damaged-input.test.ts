// One case for each kind of fault that fuzzing and crafted input have shown.
import { PdfDocument, PdfRef, render } from "platen";
import { extractText, getForm, sign, verify } from "platen/edit";
import { createInvoice } from "platen/einvoice";
import { describe, expect, test } from "vitest";
import { sampleSigner } from "../fuzz/seeds/signer.ts";
import { failure, numbered } from "../support/fixtures.ts";
import { handmade, showing, stream } from "../support/handmade.ts";
import { INVOICE } from "../support/invoices.ts";
import { read } from "../support/read.ts";
import { bind, readText } from "../support/template.ts";

/** So long that work which grows with its square does not end. */
const run = (text: string) => text.repeat(1_000_000 / text.length);

const styled = (style, options = {}) => render({ content: { type: "text", text: "a", style } }, options);

const svg = (inside: string, options = {}) =>
  render(
    { content: { type: "image", alt: "", src: Buffer.from(`<svg width="9" height="9">${inside}</svg>`) } },
    options,
  );

describe("lengths", () => {
  test.each([{ fontSize: 1e308 }, { margin: `-${"9".repeat(400)}mm` }, { border: "9999999999pt solid" }])(
    "beyond all measure are refused, case %#",
    async (style) => {
      const error = await failure(styled(style, { lenient: true }));
      expect([error.code, error.remedy]).toEqual(["invalid-value", "Give a length of at most 1000000000 points."]);
    },
  );

  test("a frame cannot reach far beyond any page", async () => {
    const frames = [
      {
        points: [
          [9, -1e9],
          [300, 130],
          [150, 290],
        ],
      },
    ];
    const error = await failure(render({ page: { frames }, content: { type: "table", rows: [["a"]] } }));
    expect([error.code, error.path]).toEqual(["invalid-value", "page.frames[0]"]);
  });

  test("an angle of countless turns is what is left of it", async () => {
    const turned = (rotate) =>
      render({ info: { created: new Date(0) }, content: { type: "text", text: "a\tb", style: { rotate } } });
    expect(await turned(1e308)).toEqual(await turned(1e308 % 360));
  });

  test("a font size that multiplies as it nests stays finite", async () => {
    let content = { type: "row", content: ["a", "b c"] };
    for (let level = 0; level < 40; level++) content = { type: "stack", style: { fontSize: "999999999em" }, content };
    expect((await failure(render({ content }))).message).toMatch(/needs a \w+ of \d{9,10}(\.\d+)? pt/);
  });
});

describe("a long run of one sign", () => {
  test.each([
    ["a length", () => styled({ width: `${run("1")}!` })],
    ["a track", () => render({ content: { type: "row", widths: [`${run("1")}!`], content: ["a"] } })],
    ["an attribute in markup", () => render({ content: { type: "versadok", text: `{width=${run("1")}!}\na` } })],
  ])("in %s is refused", async (_, work) => {
    expect((await failure(work())).code).toBe("invalid-value");
  });

  test.each([
    ["a length", `<rect width="1${run(" ")}!" height="1"/>`],
    ["a transform", `<rect width="1" height="1" transform="${run("a")} ${run("a(")}"/>`],
    ["a style sheet", `<style>${run("url(")}</style>`],
  ])("in %s of an SVG is passed over", async (_, inside) => {
    expect((await PdfDocument.open(await svg(inside))).pages.length).toBe(1);
  });

  test("in a number, a filter's arguments or the lines of an address is read", async () => {
    const number = `1.${run("0")}1`;
    const address = { ...INVOICE.seller.address, street: `a${run(" ")}b \n c` };

    expect((await readText("a.json", `{ "a": ${number} }`)).a).toBe(number);
    expect((await bind({ content: `{{ 1234 | number: grouping${run(" ")}: false }}` })).content).toBe("1234");
    expect(createInvoice({ ...INVOICE, seller: { ...INVOICE.seller, address } }).xml).toContain("<ram:LineTwo>c<");
  });
});

test("a selector that can match in countless ways meets a limit", async () => {
  const nested = `${"<g>".repeat(40)}<rect width="1" height="1"/>${"</g>".repeat(40)}`;
  const error = await failure(svg(`<style>a ${"g ".repeat(20)}rect { fill: red }</style>${nested}`));
  expect([error.code, error.reason]).toEqual(["limit-exceeded", expect.stringContaining("selectors in the SVG")]);
});

test("an entity may hold what only looks like the number of a character", async () => {
  const src = Buffer.from(`<!DOCTYPE svg [<!ENTITY a "&#x41;&#66;&#1.5;">]><svg><text y="20">&a;</text></svg>`);
  expect((await read(render({ content: { type: "image", alt: "", src } }))).text).toBe("AB&#1.5;");
});

test("the setting of a font feature is refused unless it can be a number", async () => {
  for (const salt of [Symbol("odd"), Object.create(null)]) {
    expect((await failure(styled({ fontFeatureSettings: { salt } }))).code).toBe("invalid-value");
  }
});

test.each([
  ["brackets without end", `/** BVCALC ${"(".repeat(1990)} EVCALC **/`, "script-not-run"],
  ["a string that is not closed", `AFSimple_Calculate("SUM", ${run('"\\')}`, "script-not-run"],
  ["a name full of spaces", `AFSimple_Calculate("SUM", "a${run(" ")}b")`, "unknown-field"],
])("a field's script with %s gives a warning", async (_, script, code) => {
  const action = `<< /S /JavaScript /JS <${Buffer.from(script).toString("hex")}> >>`;
  const file = handmade({
    1: "<< /Type /Catalog /Pages 2 0 R /AcroForm << /Fields [6 0 R] >> >>",
    6: `<< /FT /Tx /T (sum) /AA << /C ${action} >> >>`,
  });
  const codes = [];
  await getForm(await PdfDocument.open(file), { onWarning: (warning) => codes.push(warning.code) }).fill({ sum: "1" });
  expect(codes).toContain(code);
});

test("YAML may merge a list of any length", async () => {
  expect(await readText("a.yaml", `a: 1\n<<: [${"0,".repeat(130_000)}]`)).toEqual({ a: 1 });
});

describe("text as people save it", () => {
  test.each([
    ["a.csv", "name\na\nb\0\n", /^at a\.csv:3: .*NUL/],
    ["a.yaml", "```yaml\na: 1\nb: 2\n```\n", /Remove the lines with ```/],
    ["a.yaml", "a:\u00a01\nb: 2\n", /no-break space/],
  ])("the error names the cause, case %#", async (name, text, message) => {
    expect((await failure(readText(name, text))).message).toMatch(message);
  });

  test("an invoice that is not the UTF-8 that it claims to be is refused", async () => {
    const error = await failure(render({ einvoice: { xml: Buffer.from(createInvoice(INVOICE).xml, "latin1") } }));
    expect([error.code, error.reason]).toEqual(["invalid-invoice", "the XML is not utf-8 text."]);
  });

  test("PEM may be in UTF-16", async () => {
    const { key, certificates } = sampleSigner();
    const pem = Buffer.from(`\ufeff${key}${certificates}`, "utf16le");
    const signed = await sign(await PdfDocument.open(handmade()), { signer: { key: pem } });
    expect(await verify(await PdfDocument.open(signed), { roots: pem })).toMatchObject([{ valid: true }]);
  });

  test("PEM without an end is refused, however long", async () => {
    const roots = `-----BEGIN CERTIFICATE-----${"a".repeat(9e6)}`;
    expect((await failure(verify(await PdfDocument.open(handmade()), { roots }))).code).toBe("invalid-key");
  });
});

describe("small input that asks for much", () => {
  const textOf = async (objects) => extractText((await PdfDocument.open(handmade(objects))).pages.at(0));

  test("an operation with a million operands is refused, and as many in all are not", async () => {
    const error = await failure(textOf({ 4: stream(`[${run("1 ").repeat(3)}`) }));
    expect([error.code, error.reason]).toEqual(["limit-exceeded", "an operation holds more than 1000000 values."]);
    expect(await textOf({ 4: stream(`[${run("1 ")}] 0 d `.repeat(3)) })).toBe("");
  });

  test("a font may name one long list of widths again and again", async () => {
    const widths = numbered(20_000).map((_, at) => `${at * 20_000} 6 0 R`);
    const font = `<< /Subtype /Type0 /Encoding /UniJIS-UCS2-H /DescendantFonts [<< /W [${widths.join(" ")}] >>] >>`;
    expect(await textOf({ 4: showing("\0A"), 5: font, 6: `[${"500 ".repeat(20_000)}]` })).toBe("A");
  });

  test("objects whose strings are never closed end at the next one", async () => {
    const doc = await PdfDocument.open(
      Buffer.concat([handmade().subarray(0, -30), Buffer.from("\n8 0 obj (a\n9 0 obj (b\n10 0 obj (c")]),
    );
    expect(doc.objects.text(new PdfRef(8))).not.toMatch(/[(c]/);
  });

  test("a long text beyond Latin letters is cut by its characters", async () => {
    const content = "{{ text | truncate: 2, '' }} {{ text | size }}";
    expect((await bind({ content }, { text: "ж\u0301".repeat(200_000) })).content).toBe("ж\u0301ж\u0301 200000");
  });

  test("a long paragraph with a tab is measured in one pass", async () => {
    const content = { type: "table", columns: ["auto"], rows: [[`a\t${"b ".repeat(100_000)}end`]] };
    const doc = await PdfDocument.open(await render({ content }));
    expect(await extractText(doc.pages.at(-1))).toMatch(/b\send\s*$/);
  });

  test("so is a long run of spaces in which no line may end", async () => {
    const doc = await PdfDocument.open(await render({ content: `(${run(" ")}a)` }));
    expect(await extractText(doc.pages.at(0))).toMatch(/^\(\s+a\)/);
  });

  test("a date pattern has a bound", async () => {
    expect((await failure(bind({ content: "{{ 'now' | date: text }}" }, { text: run("%A") }))).code).toBe(
      "limit-exceeded",
    );
  });

  test("a cell that runs over many chunks of its file is read, and so are the rows after it", async () => {
    const rows = await readText("a.csv", `a,b\n"${run("xy\n,")}",1\nlast,2`);
    expect(rows.map(({ a, b }) => [a.length, b])).toEqual([
      [1_000_000, "1"],
      [4, "2"],
    ]);
  });

  test("short rows under a very wide header are not all held", async () => {
    const rows = await readText("a.csv", `${numbered(10_000, "c").join()}\n${"x\n".repeat(4000)}`, { headerRow: 1 });
    const [first] = rows;
    expect([Array.isArray(rows), Object.keys(first).length]).toEqual([false, 10_000]);
  });
});
