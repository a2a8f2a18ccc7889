import { join } from "node:path";
import { fromPortable, toPortable } from "@platen/template";
import fc from "fast-check";
import { PlatenError } from "platen";
import { compileTemplate, readData } from "platen/template";
import { describe, expect, test } from "vitest";
import { failure } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { bind, folderWith, readText, show } from "../support/template.ts";
import { STYLE, workbook } from "../support/workbook.ts";

const template = await compileTemplate(`
info: { created: 2026-01-01 }
content:
  - type: table
    rows:
      - each: row in rows
        do: ["{{ row.code }}", "{{ row.name }}", "{{ row.day | date: 'iso' }}", "{{ row.unit_price | money: 'USD' }}"]
  - "{{ rows | sum: 'unit_price' }}"`);

const HEADER = ["code", "name", "day", "unit_price"];
const ROWS = [
  ["00123", "Café “Süd” €", "2026-03-04", "1234.5"],
  ["12345678901234567890", 'A, "b"; c', "2026-01-31", "-1200"],
];
const RECORDS = ROWS.map((row) => Object.fromEntries(HEADER.map((name, index) => [name, row[index]])));

function csv({ header = HEADER, delimiter = ",", end = "\n", days = [], prices = [] } = {}) {
  const quoted = (cell) => (cell.includes(delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell);
  const rows = ROWS.map(([code, name, day, price], index) => [code, name, days[index] ?? day, prices[index] ?? price]);
  return [header, ...rows].map((row) => row.map(quoted).join(delimiter) + end).join("");
}

const western = (text) => Buffer.from(text.replace("€", "\x80").replace("“", "\x93").replace("”", "\x94"), "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");
const JSON_TEXT = JSON.stringify(RECORDS).replace(/"(1234567890\d+|1234\.5|-1200)"/g, "$1");
const YAML_TEXT = ROWS.map(
  ([code, name, day, price]) => `- code: ${code}\n  name: '${name}'\n  day: ${day}\n  unit_price: ${price}\n`,
).join("");
const sheetRows = (shift = 0) => [
  HEADER,
  [
    { value: 123, style: STYLE.zeros },
    ROWS[0][1],
    { value: 46085 - shift, style: STYLE.date },
    { value: 1234.5000000000002, style: STYLE.money },
  ],
  [
    ROWS[1][0],
    { xml: ' t="inlineStr"><is><r><t>A, "b"</t></r><r><t>; c</t></r><rPh><t>x</t></rPh></is>' },
    "31.01.2026",
    { xml: "><f>1-1201</f><v>-1200</v>" },
  ],
];

const clean = await template.render(await readText("d.csv", csv()));

test("the clean file keeps leading zeros and long numbers", async () => {
  expect((await read(clean)).lines()).toEqual([
    "00123 Café “Süd” € 2026-03-04 $1,234.50",
    '12345678901234567890 A, "b"; c 2026-01-31 -$1,200.00',
    "34.5",
  ]);
});

test.each([
  ["a byte-order mark", "d.csv", `\ufeff${csv()}`],
  ["UTF-16", "d.csv", utf16(`\ufeff${csv()}`)],
  ["big-endian UTF-16", "d.csv", utf16(`\ufeff${csv()}`).swap16()],
  ["Excel's Unicode text", "d.txt", utf16(`\ufeff${csv({ delimiter: "\t", end: "\r\n" })}`)],
  ["Windows-1252", "d.csv", western(csv())],
  ["semicolons", "d.csv", csv({ delimiter: ";" })],
  ["tabs", "d.tsv", csv({ delimiter: "\t" })],
  ["bars", "d.CSV", csv({ delimiter: "|" })],
  ["a sep= line", "d.csv", `\ufeffsep=:\r\n${csv({ delimiter: ":" })}`],
  ["decimal commas", "d.csv", csv({ delimiter: ";", prices: ["1234,5"] })],
  ["thousands points", "d.csv", csv({ delimiter: ";", prices: ["1.234,50", "-1.200"] })],
  ["thousands commas", "d.csv", csv({ prices: ["1,234.50", "-1,200"] })],
  ["spaces and apostrophes", "d.csv", csv({ prices: ["1\u202f234,50", "−1’200.–"] })],
  ["currency signs", "d.csv", csv({ prices: ["$1,234.50", "($1,200.00)"] })],
  ["currency after the number", "d.csv", csv({ prices: ["1.234,50 €", "1.200,00- EUR"] })],
  ["exponents", "d.csv", csv({ prices: ["1.2345E+03", "-1.2e3"] })],
  ["the day first", "d.csv", csv({ days: ["04/03/2026", "31/01/2026"] })],
  ["the month first", "d.csv", csv({ days: ["3/4/26", "1/31/26 2:30 PM"] })],
  ["dates with points", "d.csv", csv({ days: ["04.03.2026", "2026/01/31"] })],
  ["names of months", "d.csv", csv({ days: ["4. März 2026", "Saturday, January 31st, 2026"] })],
  ["short names of months", "d.csv", csv({ days: ["04-Mar-26", "31 janv. 2026"] })],
  ["serial dates", "d.csv", csv({ days: ["46085", "20260131"] })],
  ["CRLF", "d.csv", csv({ end: "\r\n" })],
  ["CR and no final line end", "d.csv", csv({ end: "\r" }).trimEnd()],
  ["empty rows", "d.csv", `\n${csv({ end: "\n\n,,,\n  \n" })}`],
  ["a delimiter at each line end", "d.csv", csv({ end: ",\n" })],
  ["a title and notes", "d.csv", `Orders, March\nExported:;2026-04-01;;\n# sample\n;;;\n${csv({ delimiter: ";" })}`],
  ["a row of groups", "d.csv", `Item,,Sale,\n${csv()}`],
  ["other headers", "d.csv", csv({ header: [" CODE", "Name ", "Day\u00a0", "Unit Price"] })],
  ["spaces after commas", "d.csv", csv({ delimiter: ", " })],
  ["zeros guarded from Excel", "d.csv", csv().replace("00123", '="00123"')],
  ["CSV with no name", "input", csv()],
  ["JSON", "d.json", JSON_TEXT],
  ["JSON in UTF-16 with comments", "input", utf16(`\ufeff// sample\r\n{ "rows": ${JSON_TEXT}, }`)],
  ["JSON in Windows-1252", "d.json", western(JSON_TEXT)],
  ["JSON Lines", "d.jsonl", `${JSON_TEXT.slice(1, -1).replace("},{", "}\r\n\r\n{")}\r\n`],
  ["JSON Lines named as JSON", "d.json", JSON_TEXT.slice(1, -1).replace("},{", "}\n{")],
  ["YAML", "d.yaml", YAML_TEXT],
  ["YAML with no name", "input", `# sample\n---\n${YAML_TEXT}`],
  ["XLSX", "d.xlsx", workbook({ Data: sheetRows() })],
  ["XLSX with dates from 1904", "input", workbook({ Data: sheetRows(1462) }, true)],
  [
    "XLSX with notes and a title",
    "d.xlsx",
    workbook({ Notes: [["Read me"]], Data: [["Orders"], [], ...sheetRows().map((row) => [null, ...row])] }),
  ],
])("%s gives the same PDF", async (_, name, content) => {
  expect(Buffer.compare(await template.render(await readText(name, content)), clean)).toBe(0);
});

describe("what could be read in two ways", () => {
  const first = async (content, filter, options?) =>
    show(`rows[0].v | ${filter}`, await readText("d.csv", content), options);

  test.each([
    ["k,v\na,03/04/2026\nb,05/06/2026", "date: 'iso'", "--date-order dmy", { dateOrder: "mdy" }, "2026-03-04"],
    [
      "k,v\na,03/04/2026\nb,13/06/2026\nc,06/13/2026",
      "date: 'iso'",
      "--date-order",
      { dateOrder: "dmy" },
      "2026-04-03",
    ],
    ['k,v\na,"1,234"\nb,7', "plus: 0", "--decimal comma", { decimal: "," }, "1.234"],
    ["k;v\n1.1;1.234", "plus: 0", "--decimal point", { decimal: "," }, "1234"],
  ])("%j names the cell and the flag", async (content, filter, flag, options, expected) => {
    const { code, message } = await failure(first(content, filter));
    expect([code, message]).toEqual(["ambiguous-data", expect.stringContaining('d.csv:2, cell B2, "v"')]);
    expect(message).toContain(flag);
    expect(await first(content, filter, options)).toBe(expected);
  });

  test("is settled by a later cell, by another column, or by commas between cells", async () => {
    expect(await first(`k;v\na;1.234\n${"b;1\n".repeat(6000)}c;0,5`, "plus: 0")).toBe("1234");
    expect(await first("k;v\n12,50;1.234", "plus: 0")).toBe("1234");
    expect(await first("k,v\na,1.234", "plus: 0")).toBe("1.234");
  });

  test("is no fault while it is only printed", async () => {
    expect(await first("k;v\na;1,234", "append: ''")).toBe("1,234");
  });

  test("is still settled, and still placed, after a trip through JSON", async () => {
    const rows = await readText("d.csv", "Sum;Day\n1.200;03/04/2026\n0,5;");
    const data = fromPortable(JSON.parse(JSON.stringify(toPortable({ ...rows[0], rows }))));
    expect(await show("rows | sum: 'sum' | plus: sum", data)).toBe("2400.5");
    expect((await failure(show("day | date", data))).message).toContain("d.csv:2, cell B2");
  });

  test.each([
    ["windows-1251", [0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0], "Москва"],
    ["windows-1250", [0xa3, 0xf3, 0x64, 0x9f], "Łódź"],
    ["shift_jis", [0x83, 0x65, 0x83, 0x58, 0x83, 0x67], "テスト"],
  ])("%s is not taken for Windows-1252", async (encoding, bytes, text) => {
    const content = Buffer.from([...Buffer.from("k,v\na,"), ...bytes]);
    expect((await failure(readText("d.csv", content))).message).toMatch(/at d\.csv:2:.*--encoding/s);
    expect((await readText("d.csv", content, { encoding }))[0].v).toBe(text);
  });
});

test.each([
  ["d.csv", "", "d.csv", "empty"],
  ["d.csv", "a,b\n1,2\n3,4,5\n6,7", "d.csv:3", "double quotes"],
  ["d.csv", 'a,b\n"x\ny",2\n3,"open\n6,7', "d.csv:4", "not closed"],
  ["d.csv", 'a,b\n1,"open\n2,"x"\n', "d.csv:2", "not closed"],
  ["d.csv", Buffer.concat([Buffer.from("a,b\nü,ä\n"), Buffer.from("Zoë,x", "latin1")]), "d.csv:3", "UTF-8"],
  ["d.jsonl", '{"a":1}\n\n{"a":}', "d.jsonl:3:6", "not valid JSON"],
  ["d.yaml", "a:\n\tb: 1", "d.yaml:2:1", "spaces"],
  ["d.xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), "d.xls", "Save it as .xlsx"],
  ["d.xlsx", workbook({ A: [["a"]] }).subarray(0, 300), "d.xlsx", "not a readable workbook"],
  ["d.xlsx", workbook({ A: [["a"], [{ xml: "><f>1+1</f><v></v>" }]] }), "d.xlsx:2", "without its result"],
])("bad file %# is an error with its line", async (name, content, path, words) => {
  expect(await failure(readText(name, content))).toMatchObject({ path, message: expect.stringContaining(words) });
});

test("a bad cell and a missing column are named", async () => {
  const rows = await readText("d.csv", "Name,Amount\na,1\nb,n/a");
  expect((await failure(show("rows | sum: 'amount'", rows))).message).toContain(
    '"n/a" (d.csv:3, cell B3, "Amount") is not a number',
  );
  expect((await failure(show("rows[0].price", rows))).message).toMatch(/no column "price".*Name, Amount/s);
});

test("a total below the rows is a warning, and bad rows can be reported while the rest go on", async () => {
  const heard = [];
  const listen = ({ path }) => heard.push(path);
  const rows = await readText("d.csv", "k,v\na,1\nb,2,3\nTotal,1", { onWarning: listen, onBadRow: listen });
  expect([rows.map(({ k }) => k), heard]).toEqual([
    ["a", "Total"],
    ["d.csv:3", "d.csv:4"],
  ]);
});

test("options choose the sheet and the header, and bound a workbook", async () => {
  const cells = [
    ["rate", "at", "ok"],
    [{ value: 0.075, style: STYLE.percent }, { value: 0.5625, style: STYLE.time }, { xml: ' t="b"><v>1</v>' }],
  ];
  const book = workbook({ First: [["a", "b"]], Second: cells });
  expect(await readText("d.xlsx", book, { sheet: "second" })).toMatchObject([{ rate: "7.5%", at: "13:30", ok: true }]);
  expect(await readText("d.xlsx", book, { sheet: 1, headerRow: 0 })).toMatchObject([{ A: "a", B: "b" }]);
  expect(await readText("d.csv", "a,b\nc,c\n1,2", { headerRow: 2 })).toMatchObject([{ c: "1", c_2: "2" }]);
  expect((await failure(readText("d.xlsx", book, { sheet: "Secnod" }))).message).toContain('"Second"');
  expect((await failure(readText("d.xlsx", book, { limits: { decodedBytes: 100 } }))).code).toBe("limit-exceeded");
});

test("a long file stays on the disk, and is read whole each time, wherever its pieces end", async () => {
  const note = `"é ""${"x".repeat(201)}""\r\nmore"`;
  const text = `n,note\r\n${Array.from({ length: 20_000 }, (_, index) => `${index},${note}\r\n`).join("")}`;
  const rows = await readData(join(folderWith({ "d.csv": text }), "d.csv"));
  expect(Array.isArray(rows)).toBe(false);
  const { content } = await bind({ content: ["{{ rows | sum: 'n' }}", "{{ rows | map: 'note' | uniq }}"] }, rows);
  expect(content).toEqual([199_990_000, [`é "${"x".repeat(201)}"\nmore`]]);
});

test("damaged files give data or a PlatenError", async () => {
  const samples = [csv(), JSON_TEXT, YAML_TEXT, workbook({ Data: sheetRows() })].map((sample) => Buffer.from(sample));
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...Buffer.from('\0\xff"\n,;:{[&*-9e', "latin1"))), {
    maxLength: 4,
  });
  const property = fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, changes) => {
    const bytes = Buffer.from(sample);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    const outcome = await readData(bytes)
      .then((data) => template.bind(data))
      .catch((error) => error);
    expect(outcome instanceof PlatenError || Array.isArray(outcome.content), String(outcome.stack)).toBe(true);
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});

test.each([
  ['```json\n{ "a": 1 }\n```', "Remove the lines with ```"],
  ['{ "a": NaN }', "JSON has no NaN"],
  ['{ "a": -Infinity }', "JSON has no -Infinity"],
])("the error for %j names its cause", async (text, remedy) => {
  expect((await failure(readText("a.json", text))).remedy).toContain(remedy);
});
