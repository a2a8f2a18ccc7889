import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ByteBuffer,
  dict,
  equalValues,
  formatValue,
  fromLatin1,
  latin1,
  name,
  Parser,
  PdfDict,
  PdfRef,
  PdfString,
  readOperations,
  serialize,
} from "../index.ts";
import { cloneValue, convertInPlace } from "../objects/structure.ts";
import { skimDict } from "./skim.ts";
import { transcribe } from "./transcribe.ts";

const parse = (text) => new Parser(fromLatin1(text), { size: 100 }).value();

function written(value) {
  const out = new ByteBuffer();
  serialize(value, out);
  return latin1(out.view());
}

test.each([
  ["[1 +2 -.5 4. 007 0.00048828125]", "[1 2 -.5 4 7 0.00048828125]"],
  ["[--5 0.0-12 1.2.3 - . 1e2]", "[-5 0 1.2 0 0 100]"],
  ["[1 2 3 0 R 4%note\n 0 R 200 0 R]", "[1 2 3 0 R 4 0 R null]"],
  ["(a(b)\\)\\n\\101\\7\\\r\nc\r\nd\\q)", "(a\\(b\\)\\)\nA\x07c\ndq)"],
  ["<4 8 6\n9 7>", "(Hip)"],
  ["[/A#20B /#zz / /caf#c3#a9 /caf#e9]", "[/A#20B/#23zz//caf#c3#a9/caf#e9]"],
  ["<</A null/B true/__proto__ 1/C>>", "<</B true/__proto__ 1>>"],
  ["<</A[1 2>>", "<</A[1 2]>>"],
  ["<</A 1 junk /B 2 endobj /C 3", "<</A 1/B 2>>"],
])("%j reads as %j", (text, expected) => {
  expect(written(parse(text))).toBe(expected);
});

test("a name that is not UTF-8 is shown as Latin-1, and a text's language mark is not text", () => {
  expect([parse("/caf#e9").text, parse("/caf#c3#a9").text]).toEqual(["café", "café"]);
  expect(parse("<feff001b656e001b0041>").text).toBe("A");
});

test("any value reads back as it was written, compactly or for people", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.integer().map((whole) => whole / 1000),
      fc.boolean(),
      fc.string({ unit: "grapheme" }).map(name),
      fc.uint8Array().map((bytes) => new PdfString(bytes)),
      fc.integer({ min: 1, max: 99 }).map((id) => new PdfRef(id)),
      fc.array(tie("value")),
      fc.array(fc.tuple(fc.string(), tie("value"))).map((entries) => new PdfDict(entries)),
    ),
  }));
  fc.assert(
    fc.property(value, (item) => [written(item), formatValue(item)].every((text) => equalValues(parse(text), item))),
  );
});

test("a value that is copied without being parsed means the same, or is refused", () => {
  const token = fc.constantFrom(
    ..."<<,>>,[,],[,],/A,/,1,-2.5,1.2.3,7 0 R,7  0 R,7 1 R,true,null,R,(a\\)(b)),(,<41>,%,+".split(","),
  );
  const copied = (text) => {
    const out = new ByteBuffer();
    return transcribe(fromLatin1(text), 0, out, (id) => id + 1) ? latin1(out.view()) : undefined;
  };
  expect(copied(" << /A [ 1 -2.5 7 0 R / 3 (a\\)(b)) ] /B <41> /C true >> 9")).toBe(
    "<</A[1 -2.5 8 0 R/ 3(a\\)(b))]/B<41>/C true>>",
  );
  const sources = fc
    .array(fc.tuple(token, fc.constantFrom("", " ")), { maxLength: 6 })
    .map((parts) => `[${parts.flat().join("")}]`);
  const agrees = (text) => {
    const copy = copied(text);
    const expected = cloneValue(new Parser(fromLatin1(text), { size: 1e9 }).value(), (leaf) =>
      leaf instanceof PdfRef ? new PdfRef(leaf.id + 1) : leaf,
    );
    return copy === undefined || equalValues(new Parser(fromLatin1(copy), { size: 1e9 }).value(), expected);
  };
  fc.assert(fc.property(sources, agrees), { numRuns: 3000, seed: 1 });
});

test("a dictionary that is skimmed has the entries that parsing gives, or is refused", () => {
  const skim = (text) => skimDict(new Parser(fromLatin1(text), { size: 100 }));
  const page = skim(" <</A<</B[/C(>>)]>> /B 7 0 R/C/B /B 8 0 R /D null>>");
  expect(["B", "C", "D", "E"].map((key) => page.get(key))).toEqual([new PdfRef(8), name("B"), undefined, undefined]);
  const token = fc.constantFrom(
    ..."<<,>>,[,],/A,/A,/A,/B,/B,/B,/#41,/,1,1.2.3,7 0 R,200 0 R,true,null,R,f,endobj,(a\\)(b)),(,<41>,<,>,%,{".split(
      ",",
    ),
  );
  const sources = fc
    .array(fc.tuple(token, fc.constantFrom("", " ")), { maxLength: 7 })
    .map((parts) => `<</B ${parts.flat().join("")}>>`);
  let skimmed = 0;
  const agrees = (text) => {
    const [quick, plain] = [skim(text), parse(text)];
    if (!quick) return true;
    skimmed++;
    return ["A", "B", ""].every(
      (key) => equalValues(quick.get(key), plain.get(key)) && (quick.mentions(key) || !plain.has(key)),
    );
  };
  fc.assert(fc.property(sources, agrees), { numRuns: 20_000, seed: 1 });
  expect(skimmed).toBeGreaterThan(1000);
});

test("a value that is converted in place equals a converted copy", () => {
  const text = "<</A[1 0 R 2 0 R[2 0 R<</B 1 0 R/C 2 0 R>>]]/D 1 0 R/E 2 0 R/F(x)>>";
  const convert = (leaf) => (leaf instanceof PdfRef ? (leaf.id === 1 ? null : new PdfRef(9)) : leaf);
  const expected = "<</A[null 9 0 R[9 0 R<</C 9 0 R>>]]/E 9 0 R/F(x)>>";
  expect([cloneValue, convertInPlace].map((way) => written(way(parse(text), convert)))).toEqual([expected, expected]);
});

test("nesting is bounded", () => {
  expect(() => parse("[".repeat(100_000))).toThrow(/limits\.depth/);
});

test("content is a list of operations, and an inline image is one of them even if its data holds EI", () => {
  const content =
    "q 1 0 0 RG[(a)-5]TJ BI/W 4/H 1/BPC 8/CS/G ID  EI \nEI BI/F/RL ID \x05 EI \xff\xfe\x80\nEI/P<</MCID 0>>BDC(x)'";
  const operations = [...readOperations(fromLatin1(content))];
  expect(operations.map(({ operator }) => operator)).toEqual(["q", "RG", "TJ", "BI", "BI", "BDC", "'"]);
  expect([3, 4].map((index) => latin1(operations[index].operands[0].data))).toEqual([" EI ", "\x05 EI \xff\xfe\x80"]);
  expect(operations[5].operands).toEqual([name("P"), dict({ MCID: 0 })]);
  expect(content.slice(operations[2].start, operations[2].end)).toBe("[(a)-5]TJ");
});

test("a CMap is read in the same way", () => {
  const [, ranges] = readOperations(fromLatin1("1 beginbfrange <01> <02> [<0041> <0042>] endbfrange"));
  expect([ranges.operator, written(ranges.operands)]).toEqual(["endbfrange", "[(\x01)(\x02)[(\0A)(\0B)]]"]);
});
