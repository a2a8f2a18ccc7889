// Input that goes past each limit, for a process of its own with little memory. Prints each outcome as a line of JSON.
import { randomBytes } from "node:crypto";
import { constants, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { extractText, merge } from "../../dist/edit.js";
import { loadImage, PdfDocument, PlatenError, render } from "../../dist/index.js";
import { compileTemplate, readData } from "../../dist/template.js";

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth, wrap, innermost = "x") => many(depth, () => wrap).reduce((inner) => wrap(inner), innermost);
const brackets = (depth) => "[".repeat(depth) + "]".repeat(depth);
const stack = (content) => ({ type: "stack", content });
const cyclic = (make) => {
  const value = {};
  return Object.assign(value, make(value));
};
/** Names of which each stands for two of the one before. */
const doubling = (count, first, twice) =>
  Object.fromEntries(many(count + 1, (index) => [`n${index}`, index === 0 ? first : twice(`n${index - 1}`)]));

const lay = (content, limits, setup) => render({ content, ...setup }, { limits, lenient: true });
const fill = async (source, limits, data) => (await compileTemplate(source, { limits })).render(data);
const data = (text, format, limits) => readData(Buffer.from(text), { format, limits });
const svg = (body, prologue = "") => Buffer.from(`${prologue}<svg xmlns="http://www.w3.org/2000/svg">${body}</svg>`);
const show = (src, limits) => lay({ type: "image", src, alt: "" }, limits);
const spanning = (span, limits) => lay({ type: "table", rows: [[{ type: "cell", ...span }]] }, limits);

/** It has no cross-reference, so it is read by a search. */
function pdf(page, more = "", kids = "[3 0 R]") {
  const objects = ["<< /Type /Catalog /Pages 2 0 R >>", `<< /Type /Pages /Kids ${kids} /Count 1 >>`];
  objects.push(`<< /Type /Page /Parent 2 0 R /MediaBox [0 0 99 99] ${page} >>`, ...[more].flat());
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join("");
  return Buffer.from(`%PDF-1.4\n${body}trailer << /Root 1 0 R >>`, "latin1");
}

const stream = (bytes, entries) =>
  `<< ${entries} /Length ${bytes.length} >>\nstream\n${bytes.toString("latin1")}\nendstream`;

/** One compressed mebibyte of spaces, again and again. */
function packedPage(mebibytes) {
  const block = deflateRawSync(Buffer.alloc(2 ** 20, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const bytes = Buffer.concat([Buffer.of(0x78, 0x9c), ...many(mebibytes, () => block), Buffer.of(3, 0)]);
  return pdf("/Contents 4 0 R", stream(bytes, "/Filter /FlateDecode"));
}

function nestedForms(depth) {
  const drawing = (id) => `/Resources << /XObject << /X ${id} 0 R >> >>`;
  const forms = many(depth + 1, (at) => stream("/X Do", `/Subtype /Form /BBox [0 0 9 9] ${drawing(at + 5)}`));
  return pdf(`/Contents 4 0 R ${drawing(5)}`, forms);
}

function nestedPageTree(depth) {
  const nodes = many(depth, (at) => `<< /Type /Pages /Count 1 /Kids [${at === depth - 1 ? 3 : at + 5} 0 R] >>`);
  return pdf("", nodes, "[4 0 R]");
}

/** Only a small one has all of its rows. */
function png(side) {
  const chunk = (type, body) => {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(body.length);
    return Buffer.concat([length, Buffer.from(type), body, Buffer.alloc(4)]);
  };
  const header = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0);
  for (const at of [0, 4]) header.writeUInt32BE(side, at);
  const rows = deflateSync(Buffer.alloc(Math.min(1e6, side * (4 * side + 1))));
  const signature = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
  return Buffer.concat([signature, chunk("IHDR", header), chunk("IDAT", rows), chunk("IEND", Buffer.alloc(0))]);
}

/** Its one part claims to unpack to this size. */
function claimingArchive(size) {
  const archive = Buffer.from(zipSync({ "xl/workbook.xml": randomBytes(size / 1000) }));
  archive.writeUInt32LE(size, archive.lastIndexOf("PK\x01\x02") + 24);
  return archive;
}

const uses = (count, first = '<rect id="n0" width="1" height="1"/>') => {
  const groups = many(count, (at) => `<g id="n${at + 1}"><use href="#n${at}"/><use href="#n${at}"/></g>`);
  return svg(`<defs>${first}${groups.join("")}</defs><use href="#n${count}"/>`);
};
const entities = (count) => {
  const declared = many(count, (at) => `<!ENTITY n${at + 1} "&n${at};&n${at};">`);
  return svg(`<desc>&n${count};</desc>`, `<!DOCTYPE svg [<!ENTITY n0 "xx">${declared.join("")}]>`);
};
const aliases = (count) =>
  `n0: &n0 [x, x]\n${many(count, (at) => `n${at + 1}: &n${at + 1} [*n${at}, *n${at}]\n`).join("")}`;
const loops = (count) => nested(count, (body) => ({ each: "item in list", do: body }));
const partials = (count) => ({
  partials: doubling(count, "x", (partial) => [{ partial }, { partial }]),
  content: { partial: `n${count}` },
});
const names = (count, twice) => ({
  let: doubling(count, "x", (name) => twice(`{{ ${name} }}`)),
  content: `{{ n${count} }}`,
});
const columns = (content) => ({ type: "columns", widths: ["1fr", 3], style: { gap: 0, fontSize: 2 }, content });
const open = (bytes, limits) => PdfDocument.open(bytes, { limits });
const firstText = async (bytes, limits) => extractText((await open(bytes, limits)).pages.at(0));

/**
 * The limit; a size far beyond its default, if one can be tried quickly; a modest size; a value of the limit that is
 * too low for that; and the work.
 */
const SIZED = {
  "nested nodes": ["depth", 100_000, 20, 10, (size, limits) => lay(nested(size, stack), limits)],
  "nested runs": [
    "depth",
    100_000,
    20,
    10,
    (size, limits) => lay({ type: "text", text: nested(size, (text) => ({ text })) }, limits),
  ],
  "nested Markdown": [
    "depth",
    10_000,
    20,
    10,
    (size, limits) => lay({ type: "markdown", text: `${"> ".repeat(size)}x` }, limits),
  ],
  "nested VersaDok": [
    "depth",
    10_000,
    20,
    10,
    (size, limits) => lay({ type: "versadok", text: `${"> ".repeat(size)}x` }, limits),
  ],
  "a nested template": ["depth", 100_000, 20, 10, (size, limits) => fill(`{"content":${brackets(size)}}`, limits)],
  "nested YAML data": ["depth", 10_000, 20, 10, (size, limits) => data(`a: ${brackets(size)}`, "yaml", limits)],
  "nested SVG": [
    "depth",
    100_000,
    20,
    10,
    (size, limits) => show(svg("<g>".repeat(size) + "</g>".repeat(size)), limits),
  ],
  "nested PDF arrays": [
    "depth",
    100_000,
    20,
    10,
    async (size, limits) => (await open(pdf(`/A ${brackets(size)}`), limits)).save(),
  ],
  "a nested page tree": ["depth", 5000, 20, 10, (size, limits) => merge([nestedPageTree(size)], { limits })],
  "nested PDF forms": ["depth", 2000, 20, 10, (size, limits) => firstText(nestedForms(size), limits)],
  "a PDF stream": ["decodedBytes", 4000, 1, 1000, (size, limits) => firstText(packedPage(size), limits)],
  "an inserted PDF": [
    "depth",
    100_000,
    20,
    10,
    (size, limits) => lay({ type: "pdf", src: pdf(`/A ${brackets(size)}`) }, limits),
  ],
  "a gzipped SVG": [
    "decodedBytes",
    undefined,
    2000,
    1000,
    (size, limits) => show(gzipSync(svg(" ".repeat(size))), limits),
  ],
  "a PNG": ["imagePixels", 100_000, 10, 99, (size, limits) => loadImage(png(size), { limits })],
  "SVG uses": ["svgElements", 40, 4, 20, (size, limits) => show(uses(size), limits)],
  "SVG entities": ["textLength", 40, 6, 100, (size, limits) => show(entities(size), limits)],
  "YAML aliases": ["aliasValues", 40, 4, 20, (size, limits) => data(aliases(size), "yaml", limits)],
  "YAML aliases that nest": [
    "depth",
    60,
    3,
    30,
    (size, limits) => {
      const wrapped = many(size, (at) => `n${at + 1}: &n${at + 1} ${"[".repeat(20)}*n${at}${"]".repeat(20)}\n`);
      return data(`n0: &n0 x\n${wrapped.join("")}`, "yaml", limits);
    },
  ],
  "a footnote with many marks": [
    "aliasValues",
    1000,
    5,
    20,
    (size, limits) =>
      lay({ type: "markdown", text: `${"a[^1] ".repeat(size)}\n\n[^1]: ${"*b* ".repeat(size)}` }, limits),
  ],
  "SVG uses of a long text": [
    "svgElements",
    12,
    1,
    300,
    (size, limits) => show(uses(size, `<text id="n0">${"ab ".repeat(1000)}</text>`), limits),
  ],
  "SVG uses of a long transform": [
    "svgElements",
    14,
    1,
    50,
    (size, limits) => show(uses(size, `<g id="n0" transform="${"scale(1) ".repeat(2000)}"/>`), limits),
  ],
  "SVG patterns in patterns": [
    "svgElements",
    undefined,
    4,
    200,
    (size, limits) => {
      const painted = (at) => `<rect width="1" height="1" fill="url(#n${at})" stroke="url(#n${at})"/>`;
      const patterns = many(size, (at) => `<pattern id="n${at + 1}" width="1" height="1">${painted(at)}</pattern>`);
      return show(svg(patterns.join("") + painted(size)), limits);
    },
  ],
  "SVG rules that match everything": [
    "svgElements",
    10_000,
    250,
    5000,
    (size, limits) => show(svg(`<style>${"*{fill:red}".repeat(size)}</style>${"<g/>".repeat(size)}`), limits),
  ],
  "SVG rules for each element": [
    "svgElements",
    undefined,
    500,
    600,
    (size, limits) => show(svg(`<style>${"a{fill:red}".repeat(3 * size)}</style>${"<g/>".repeat(size)}`), limits),
  ],
  "a long text in a loop": [
    "steps",
    20_000_000,
    1000,
    2000,
    (size, limits) =>
      fill({ content: { each: "n in (1..200)", do: `{{ n | pad_start: ${size} | truncate: 1 }}` } }, limits),
  ],
  "the characters of a text": [
    "steps",
    30_000_000,
    5000,
    2000,
    (size, limits) => fill({ content: `{{ '' | pad_start: ${size}, 'ж' | size }}` }, limits),
  ],
  "an empty list that doubles": [
    "steps",
    undefined,
    8,
    20,
    (size, limits) => {
      const lists = doubling(size, "{{ (1..0) }}", (name) => `{{ ${name} | concat: ${name} }}`);
      return fill({ let: lists, content: `{{ n${size} | size }}` }, limits);
    },
  ],
  "a row of spans": [
    "colSpan",
    3000,
    12,
    10,
    (size, limits) => {
      const colSpan = size > 100 ? 1000 : 10;
      return lay({ type: "table", rows: [many(size, () => ({ type: "cell", colSpan }))] }, limits);
    },
  ],
  partials: ["partials", 40, 4, 20, (size, limits) => fill(partials(size), limits)],
  "a range": [
    "steps",
    1e9,
    30,
    20,
    (size, limits) => fill({ content: { each: `n in (1..${size})`, do: "x" } }, limits),
  ],
  "nested loops": ["steps", 20, 3, 20, (size, limits) => fill({ content: loops(size) }, limits, { list: [1, 2, 3] })],
  "a list that doubles": [
    "steps",
    40,
    5,
    20,
    (size, limits) =>
      fill(
        names(size, (name) => [name, name]),
        limits,
      ),
  ],
  "text that doubles": [
    "textLength",
    40,
    5,
    20,
    (size, limits) =>
      fill(
        names(size, (name) => name + name),
        limits,
      ),
  ],
  "a column span": ["colSpan", 1e9, 30, 20, (colSpan, limits) => spanning({ colSpan }, limits)],
  "a row span": ["rowSpan", 1e9, 30, 20, (rowSpan, limits) => spanning({ rowSpan }, limits)],
  "nested columns": [
    "layoutAttempts",
    30,
    2,
    3,
    (size, limits) =>
      lay(
        nested(size, (inner) => columns([inner, "x"]), many(20, String)),
        limits,
      ),
  ],
  "page breaks": [
    "pages",
    undefined,
    5,
    3,
    (size, limits) =>
      lay(
        many(size, () => ["x", { type: "pageBreak" }]),
        limits,
      ),
  ],
  "object numbers": ["objects", 1e9, 30, 20, (size, limits) => open(numbering(size), limits)],
};

/** A file whose cross-reference lists a free object with this number. */
function numbering(id) {
  const body = pdf("")
    .toString("latin1")
    .replace(/trailer.*/, "");
  const rows = [1, 2, 3].map((at) => `${String(body.indexOf(`${at} 0 obj`)).padStart(10, "0")} 00000 n \n`);
  const table = `xref\n1 3\n${rows.join("")}${id} 1\n0000000000 00001 f \n`;
  return Buffer.from(`${body}${table}trailer << /Size ${id + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF`);
}

const list = (content) => ({ type: "list", items: [content] });
const table = (content) => ({ type: "table", rows: [[content]] });
const UNBOUNDED = { depth: Infinity };
const selfHolding = [];
selfHolding.push(selfHolding, selfHolding);

/** The limit, and work that no value of it lets through. */
const HOPELESS = {
  "a node that holds itself": ["depth", () => lay(cyclic((self) => stack([self, self])))],
  "a header that holds its table": [
    "depth",
    () => lay(cyclic((self) => ({ type: "table", header: [[self]], rows: [] }))),
  ],
  "a footnote that holds its text": [
    "depth",
    () => lay(cyclic((self) => ({ type: "text", text: { footnote: self } }))),
  ],
  "a style that holds itself": ["depth", () => lay({ type: "text", text: "x", style: selfHolding })],
  "a template that holds itself": ["depth", () => fill(cyclic((self) => ({ content: [self] })))],
  "data that holds itself": ["depth", () => fill({ content: "{{ list }}" }, undefined, { list: selfHolding })],
  "a partial that calls itself": [
    "depth",
    () => fill({ partials: { p: [{ partial: "p" }] }, content: { partial: "p" } }, UNBOUNDED),
  ],
  "a chain of styles": [
    "depth",
    () => lay("x", UNBOUNDED, { styles: Object.fromEntries(many(9999, (at) => [`s${at}`, { base: `s${at + 1}` }])) }),
  ],
  "3,000 stacks": ["depth", () => lay(nested(3000, stack), UNBOUNDED)],
  "3,000 lists": ["depth", () => lay(nested(3000, list), UNBOUNDED)],
  "3,000 tables": ["depth", () => lay(nested(3000, table), UNBOUNDED)],
  "3,000 quotes": [
    "depth",
    async () => (await compileTemplate(`${"> ".repeat(3000)}x`, { format: "markdown", limits: UNBOUNDED })).render(),
  ],
  "3,000 SVG groups": ["depth", () => loadImage(svg("<g>".repeat(3000) + "</g>".repeat(3000)), { limits: UNBOUNDED })],
  "3,000 PDF arrays": ["depth", () => open(pdf(`/A ${brackets(3000)}`), UNBOUNDED)],
  "a workbook of 1 GB": ["decodedBytes", () => readData(claimingArchive(1e9))],
};

/** Past a default, and within a raised limit. The deepest ones show that the highest `depth` leaves room on the stack. */
const RAISED = {
  "990 arrays of nodes": [
    "depth",
    (limits) =>
      lay(
        nested(990, (inner) => [inner]),
        limits,
      ),
  ],
  "990 SVG groups": [
    "depth",
    (limits) => show(svg(`${"<g>".repeat(990)}<rect width="9" height="9"/>${"</g>".repeat(990)}`), limits),
  ],
  "990 PDF arrays": ["depth", async (limits) => (await merge([pdf(`/A ${brackets(990)}`)], { limits })).save()],
  "990 PDF forms": ["depth", (limits) => firstText(nestedForms(990), limits)],
  "990 levels of page tree": ["depth", async (limits) => (await open(nestedPageTree(990), limits)).save()],
  "a span of 2,000 columns": ["colSpan", (limits) => spanning({ colSpan: 2000 }, limits)],
  "a span of a billion rows": ["rowSpan", (limits) => spanning({ rowSpan: 1e9 }, limits)],
};

async function report(name, limit, refused, work) {
  const before = process.cpuUsage();
  let outcome = "done";
  try {
    await work();
  } catch (error) {
    outcome = error instanceof PlatenError ? `${error.code}: ${error.remedy}` : String(error).slice(0, 200);
  }
  const milliseconds = Math.round(process.cpuUsage(before).user / 1000);
  console.log(JSON.stringify({ name, limit, refused, outcome, milliseconds }));
}

for (const [name, [limit, huge, modest, low, work]] of Object.entries(SIZED)) {
  if (huge) await report(`${name}, huge`, limit, true, () => work(huge));
  await report(`${name}, modest`, limit, false, () => work(modest));
  await report(`${name}, lowered`, limit, true, () => work(modest, { [limit]: low }));
}
for (const [name, [limit, work]] of Object.entries(HOPELESS)) await report(name, limit, true, work);
for (const [name, [limit, work]] of Object.entries(RAISED)) {
  await report(name, limit, true, () => work());
  await report(`${name}, raised`, limit, false, () => work({ [limit]: Infinity }));
}
