import { join } from "node:path";
import fc from "fast-check";
import { PlatenError, render } from "platen";
import { compileTemplate, loadTemplate } from "platen/template";
import { describe, expect, test } from "vitest";
import { expectColor, failure, png } from "../support/fixtures.ts";
import { elements, read } from "../support/read.ts";
import { folderWith } from "../support/template.ts";

/** A definition in brief: `style(text)` for runs, and `kind[children]` for nodes. */
function brief(value): string {
  if (Array.isArray(value)) return value.map(brief).join("");
  if (typeof value !== "object") return String(value);
  if (value.footnote) return `note(${brief(value.footnote)})`;
  if (value.field) return `${value.field}(${value.of})`;
  const styles = [value.style ?? []]
    .flat()
    .flatMap((style) => (typeof style === "string" ? style : Object.values(style)));
  const type = { text: "p", heading: `h${value.level ?? 1}`, stack: "div" }[value.type] ?? value.type;
  const label = [type, value.start, value.id && `#${value.id}`, ...styles, value.link, value.src]
    .filter((part) => part !== undefined)
    .join(" ");
  const cells = value.rows && [...value.header, ...value.rows].map((row) => row.map(brief).join("|")).join("/");
  const inner = cells ?? value.items?.map(brief).join("|") ?? brief(value.text ?? value.content ?? value.alt ?? "");
  return type ? `${label}[${inner}]` : `${label}(${inner})`;
}

async function convert(format, text, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning.message);
  const definition = (await compileTemplate(text, { format, name: "t", literal: true, onWarning, ...options })).bind();
  return { definition, warnings, brief: brief(definition.content) };
}

describe("Markdown", () => {
  test.each([
    ["Title\n===\n\n## Two ##\ntext", "h1[Title]h2[Two]p[text]"],
    ["*a* **b** ~~c~~ `d` ***e***", "p[emphasis(a) strong(b) strikethrough(c) code(d) emphasis(strong(e))]"],
    ["a\nb  \nc\\\nd &amp; \\* snake_case_name", "p[a b\nc\nd & * snake_case_name]"],
    ["- a\n  - b\n- c\n\n3. d", "list[p[a]list[p[b]]|p[c]]list 3[p[d]]"],
    ["> a\n> > b\n\n---", "div blockquote[p[a]div blockquote[p[b]]]rule[]"],
    ["```js\n\tif (a) {{ b }}\nab\tc\n```\n\n    d", "p codeBlock[    if (a) {{ b }}\nab  c]p codeBlock[d]"],
    ["|a|b|\n|-|-:|\n|*c*|d\\|e|", "table 100%[a|b/p[emphasis(c)]|d|e]"],
    ["a[^1] b^[in *line*]\n\n[^1]: one\n\n    two", "p[anote(p[one]p[two]) bnote(p[in emphasis(line)])]"],
    [
      "[a][r] <https://b.example>\n\n[r]: https://a.example/ä",
      "p[https://a.example/ä(a) https://b.example(https://b.example)]",
    ],
    ["[go](#über-uns-1)\n# Über uns\n# Über uns!", "p[#über-uns-1(go)]h1[Über uns]h1 #über-uns-1[Über uns!]"],
    [
      "![a](my%20logo.png)\n\nb ![c](d.png)\n\n![e](f.png 'Cap')",
      "image my logo.png[a]p[b image d.png[c]]figure[image f.png[e]]",
    ],
    ["<!-- hidden -->\n\nH<sub>2</sub>O<br>List<T><!-- x -->", "p[Hsubscript(2)O\nList<T>]"],
    ["---\nnot front matter\n---\ntext", "rule[]h2[not front matter]p[text]"],
  ])("%j", async (text, expected) => {
    expect(await convert("markdown", text)).toMatchObject({ brief: expected, warnings: [] });
  });

  test.each([
    ["\n[a](javascript:alert(1))", "p[a]", "t:2"],
    ["[a](other.md) [b](#nowhere)", "p[a b]", "leads nowhere"],
    ["![badge](https://example.com/b.svg)", "p[badge]", "not fetched"],
    ["<div align=center>\n<b>a</b>\n</div>", "p[ strong(a) ]", "<div>"],
    ["a\n\n[^x]: unused", "p[a]", "t:3: nothing refers"],
  ])("%j keeps what it can, and warns", async (text, expected, words) => {
    const { brief, warnings } = await convert("markdown", text);
    expect([brief, warnings[0]]).toEqual([expected, expect.stringContaining(words)]);
  });

  test("front matter sets the document up, and its other keys are variables", async () => {
    const text =
      "---\r\ntitle: 1984\r\nauthor: [A, B]\r\npage: { size: A5 }\r\ntags: [x]\r\n---\r\nTagged {{ tags[0] }} for {{ who }}";
    const pdf = await read((await compileTemplate(text, { format: "markdown" })).render({ who: "*you*" }));
    expect([pdf.info.Title, pdf.info.Author, Math.round(pdf.pages[0].width)]).toEqual(["1984", "A, B", 420]);
    expect(pdf.lines()).toEqual(["1984", "Tagged x for *you*"]);
  });
});

describe("VersaDok", () => {
  test.each([
    // Blocks
    ["# a\n# b\n## c #\n\n####### d", "h1[a b ## c #]p[####### d]"],
    ["a\n# b\n* c\n> d\n{.e}", "p[a # b * c > d {.e}]"],
    ["  a\r\n\tb\r\rc", "p[a b]p[c]"],
    ["> a\nb\n>\n> # c\n\n> d\n>e", "div blockquote[p[a b]h1[c]]div blockquote[p[d >e]]"],
    [">\n> > a", "div blockquote[div blockquote[p[a]]]"],
    ["* a\n  * b\n* c\n\n  + d\n\n e\n- f", "list disc[p[a * b]|p[c]list square[p[d]]p[e - f]]"],
    ["- a\n\n+ b\n\n7. c\n2) d\n\ne", "list circle[p[a]]list square[p[b]]list 7[p[c]|p[d]]p[e]"],
    ["* * a\n  * b\n* > c", "list disc[list disc[p[a]|p[b]]|div blockquote[p[c]]]"],
    [
      ": a\n: b\n\n  c\n\n:\n  # d",
      "div[p definitionTerm[a]p definitionTerm[b]div definitionBody[p[c]]div definitionBody[h1[d]]]",
    ],
    ["  ~~~~\n    *a*\n\n ~~~\n  ~~~~~\nb", "p codeBlock[  *a*\n\n~~~]p[b]"],
    ["~~~ js\na", "p[subscript()~ js a]"],
    ["> ~~~\n> a\nb", "div blockquote[p codeBlock[a]]p[b]"],
    ["* ~~~\n  a\n\n   b\nc", "list disc[p codeBlock[a\n\n b]]p[c]"],
    ["{.a}\n<<< .b #c\n<<<\nd\n  >>>\ne\n>>>\n>>>", "div #c a b[div[p[d]]p[e]]p[>>>]"],
    ["{#a color=red}\n{#b ref .c.d key=}\n* e\n\n{.lost}\n\nf", "list #b disc red[p[e]]p[f]"],
    ["{color='rgb(1, 2, 3)' x=\"\\}\"}\na\n\n{.b\n.c}", "p rgb(1, 2, 3)[a]p[{.b .c}]"],
    ["[a][x y] [b][X]\n\n[x y]: https://old\n[x y]: https://a.\n  example\n# c", "p[https://a.example(a) [b][X]]h1[c]"],
    // Inline markup
    ["*a* _b_ 2^c^ H~d~ `*e*\\`", "p[strong(a) emphasis(b) 2superscript(c) Hsubscript(d) code(*e*\\)]"],
    ["**a** snake_case_name * b * 10:30:45", "p[strong()astrong() snakeemphasis(case)name * b * 10:30:45]"],
    ["*a _b* c_", "p[strong(a _b) c_]"],
    ["*a `b* c", "p[*a `b* c]"],
    ["\\# \\* a\\ b \\q c\\\nd", "p[# * a\u00a0b \\q c\nd]"],
    [
      "[*a*](https://x.\n example/}) <mailto:a@\nb> <b> [c] ![d]",
      "p[https://x.example/}(strong(a)) mailto:a@b(mailto:a@b) <b> [c] ![d]]",
    ],
    ["[a]{.b} *c*{.d}{color=red} e{.f}", "p[b(a) strong d red(c) e{.f}]"],
    ["![a *b*](c.png){width=20mm}", "image 20mm c.png[a b]"],
    ["[a]{#x}\n\n[b](#x)", "p #x[a]p[#x(b)]"],
    // The extensions that Platen brings
    ["::toc:\n::pagebreak:\n::columns: count=3\n a\nb\n\nc", "toc[]pageBreak[]columns[p[a b]]p[c]"],
    ["::table:\n  | a | b |\n  |---|---|\n  | *c* | d\\|e |\n\nf", "table 100%[p[a]|p[b]/p[strong(c)]|p[d|e]]p[f]"],
    ["# a\n\nb:footnote:[_c_] :pageref:(a)", "h1 #a[a]p[bnote(p[emphasis(c)]) page(a)]"],
  ])("%j", async (text, expected) => {
    expect(await convert("versadok", text)).toMatchObject({ brief: expected, warnings: [] });
  });

  test("registered extensions get their content, data and attributes", async () => {
    const extensions = {
      raw: { raw: true, block: ({ text, attributes }) => JSON.stringify([text, attributes]) },
      x: { inline: ({ content, text }) => ["<", content, "|", text, ">"] },
    };
    const text = "::raw: a=1\n  *b*\n\n   c\n\n::raw: indent=1\n d\n\n:x: :x:[*a*] :x:(b) :x:[c](d) :x:[e][f]{.g}";
    expect((await convert("versadok", text, { extensions })).brief).toBe(
      '["*b*\\n\\n c\\n",{"a":"1"}]["d\\n",{}]p[<|> <strong(a)|> <|b> <c|d> g(<e|f>)]',
    );
    expect((await read(render({ content: { type: "versadok", text: ":x:(a)", extensions } }))).text).toBe("<|a>");
  });

  test("an unknown block extension keeps its content, and warns", async () => {
    expect(await convert("versadok", "::what:\n # a")).toMatchObject({
      brief: "h1[a]",
      warnings: [expect.stringContaining('"what"')],
    });
  });

  test("many openers and closers that never match are text", async () => {
    const text = `${"[".repeat(30_000)}${"a] <http:".repeat(30_000)}`;
    expect((await convert("versadok", text)).brief === `p[${text}]`).toBe(true);
  });
});

const SAME = {
  markdown:
    "# Title\n\nSome **bold**, *slanted* and `code`.[^1]\n\n> Quoted\n\n1. one\n2. two\n\n```\na\n  b\n```\n\n[^1]: Note",
  versadok:
    "# Title\n\nSome *bold*, _slanted_ and `code`.:footnote:[Note]\n\n> Quoted\n\n1. one\n2. two\n\n~~~\na\n  b\n~~~",
};

test("one theme restyles both markups alike", async () => {
  const theme = "info: { created: 2026-01-01 }\nstyles: { strong: { fontSize: 17 }, blockquote: { background: red } }";
  const folder = folderWith({ "theme.yaml": theme, "a.md": SAME.markdown, "a.vdok": SAME.versadok });
  const options = { theme: join(folder, "theme.yaml") };
  const [first, second] = await Promise.all(
    ["a.md", "a.vdok"].map(async (name) => (await loadTemplate(join(folder, name), options)).render()),
  );
  expect(Buffer.compare(first, second)).toBe(0);
  const pdf = await read(first);
  expect([pdf.info.Title, pdf.find("bold").size, elements(pdf.pages[0].structure, "LI").length]).toEqual([
    "Title",
    17,
    2,
  ]);
  expect(pdf.find("b").x - pdf.find("a").x).toBeGreaterThan(8);
  expectColor((await pdf.picture()).at(400, pdf.find("Quoted").y), [255, 0, 0]);
});

test.each(["markdown", "versadok"])(
  "%s is a node of a definition, whose headings a contents list finds",
  async (type) => {
    const baseDir = folderWith({
      "parts/a.txt": "---\ntitle: x\n---\n# Second {{ a }}\n\n![Logo](logo.png)",
      "parts/logo.png": png(4, 4),
    });
    const content = [
      { type: "toc" },
      { type, text: type === "versadok" ? "{.any}\n# First" : "# First" },
      { type, src: "parts/a.txt" },
    ];
    const pdf = await read(render({ content }, { baseDir }));
    expect([pdf.pages.length, pdf.count("First"), pdf.count("Second {{ a }}")]).toEqual([1, 2, 2]);
    expect(elements(pdf.pages[0].structure, "Figure")[0].alt).toBe("Logo");
  },
);

test("markup in a template, and in a partial, takes values and knows its lines", async () => {
  const folder = folderWith({
    "t.yaml":
      'content:\n  - type: markdown\n    text: |\n      Dear **{{ name | append: "*" }}**,\n\n      [pay](https://example.com/{{ id }}) {{ more }}\n  - partial: end.vdok',
    "end.vdok": "a\n\n{.closing}\nBye {{ last }}",
  });
  const template = await loadTemplate(join(folder, "t.yaml"));
  const data = { name: "_A_", id: 7, more: "", last: "B" };
  const pdf = await read(template.render(data));
  expect([pdf.lines(), pdf.pages[0].links[0].url]).toEqual([
    ["Dear _A_*,", "pay", "a", "Bye B"],
    "https://example.com/7",
  ]);
  expect((await failure(template.render({ name: "", id: 7 }))).path).toContain("t.yaml:6:43");
  expect((await failure(template.render({ ...data, last: "中" }))).path).toContain("end.vdok:4");
});

test.each(["markdown", "versadok"])("any %s maps, or is refused with a PlatenError", async (format) => {
  expect((await failure(convert(format, `${"> ".repeat(5000)}a`))).code).toBe("limit-exceeded");
  const bits = [
    "\n",
    "\n\n",
    " ",
    "a",
    "* ",
    "1. ",
    "> ",
    "# ",
    ": ",
    "~~~",
    "<<<",
    ">>>",
    "::table:",
    ":footnote:",
    "[^1]",
    "[^1]: ",
    ..."*_`[](){}<>!|\\",
  ];
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...bits), { maxLength: 30, size: "max" }),
    async (parts) => {
      const outcome = await convert(format, parts.join("")).catch((error) => error);
      expect(outcome instanceof PlatenError || typeof outcome.brief === "string", String(outcome.stack)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 200 });
});

test.each([
  ["its first key may be in any script", "---\nÜber: one\n---\n{{ Über }}", ["one"]],
  ["its first line may be empty", "---\n\nname: one\n---\n{{ name }}", ["one"]],
  ["text between two rules is none", "---\n\nNote: one\n\n---\ntwo", ["Note: one", "two"]],
])("front matter: %s", async (_, source, lines) => {
  const template = await compileTemplate(source, { format: "markdown" });
  expect((await read(template.render())).lines()).toEqual(lines);
});
