import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { compileTemplate, loadTemplate } from "platen/template";
import { describe, expect, test } from "vitest";
import { FONTS, failure, numbered, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { bind, folderWith, readText, show } from "../support/template.ts";

const contentOf = async (source, data?, options?) => (await bind(source, data, options)).content;
const rendered = async (source, data?, options?) =>
  (await compileTemplate(source, { name: "t.yaml" })).render(data, options);
const loaded = (files, options?) => loadTemplate(join(folderWith(files), Object.keys(files)[0]), options);

const DESIGN = `
info: { title: "Invoice {{ number }}", lang: de }
content:
  - type: table
    columns: [1fr, auto]
    rows:
      - each: line in lines
        do: ["{{ line.name }}", "{{ line.amount | money: 'EUR' }}"]
  - if: notes
    then: "{{ notes }}"
`;

test("one compiled template renders different data, also at once", async () => {
  const template = await compileTemplate(DESIGN);
  const [first, second] = await Promise.all([
    read(template.render({ number: 1, lines: [{ name: "Papier", amount: 1234.5 }], notes: "Danke" })),
    read(template.renderStream({ number: 2, lines: [{ name: "Tinte", amount: "3" }] })),
  ]);
  expect([first.info.Title, first.text.replace(/\s/g, " ")]).toEqual(["Invoice 1", "Papier 1.234,50 € Danke"]);
  expect([second.info.Title, second.text.replace(/\s/g, " ")]).toEqual(["Invoice 2", "Tinte 3,00 €"]);
});

describe("each", () => {
  test("do yields one item a turn, doAll several, and else stands in for none", async () => {
    const template = `
content:
  - { each: x in xs, do: ["{{ x }}", "-"] }
  - { each: x in xs, doAll: ["{{ x }}", "-"] }
  - { each: x in none, do: a, else: empty }
  - { each: x in none, do: a, elseAll: [b, c] }`;
    expect(await contentOf(template, { xs: [1, 2], none: [] })).toEqual([
      [1, "-"],
      [2, "-"],
      1,
      "-",
      2,
      "-",
      "empty",
      "b",
      "c",
    ]);
  });

  test("forloop has index, first, last, length and the loop around it", async () => {
    const inner =
      "{{ forloop.parentloop.index0 }}:{{ forloop.index }}/{{ forloop.length }} {{ forloop.first }} {{ forloop.last }}";
    expect(await contentOf({ content: { each: "a in (1..2)", do: { each: "b in (1..a)", do: inner } } })).toEqual([
      "0:1/1 true true",
      "1:1/2 true false",
      "1:2/2 false true",
    ]);
  });

  test("goes through the keys of an object", async () => {
    expect(
      await contentOf({ content: { each: "p in o", do: "{{ p.key }}={{ p.value }}" } }, { o: { a: 1, b: 2 } }),
    ).toEqual(["a=1", "b=2"]);
  });

  test("a short list is an array, so a contents list stays in place", async () => {
    const template = { content: [{ type: "toc" }, { each: "x in rows", do: { type: "heading", text: "{{ x }}" } }] };
    expect((await read(rendered(template, ["One", "Two"]))).pages).toHaveLength(1);
  });

  test("a long list is bound as layout reads it, and loses nothing", async () => {
    let taken = 0;
    function* rows() {
      while (taken < 30_000) yield ++taken;
    }
    const content = await contentOf({ content: ["start", { each: "x in rows", do: "{{ x }}" }, "end"] }, rows());
    expect(taken).toBeLessThan(11_000);
    const all = [];
    for await (const item of content) all.push(item);
    expect(all).toEqual(["start", ...Array.from({ length: 30_000 }, (_, index) => index + 1), "end"]);
  });

  test("an asynchronous stream fills a table, and is closed after a failure", async () => {
    let closed = 0;
    async function* rows(names) {
      try {
        for (const name of names) yield { name };
      } finally {
        closed++;
      }
    }
    const template = {
      content: { type: "table", rows: { each: "r in rows", do: ["{{ r.name }}", "{{ forloop.last }}"] } },
    };
    expect((await read(rendered(template, rows(["a", "b"])))).lines()).toEqual(["a false", "b true"]);
    expect((await failure(rendered(template, rows(["中", ...numbered(900)])))).code).toBe("missing-glyph");
    await expect.poll(() => closed).toBe(2);
  });

  test("a stream that is read twice is an error, never an empty list", async () => {
    const twice = { content: [{ each: "x in rows", do: "{{ x }}" }, "{{ rows | sum }}"] };
    expect((await failure(bind(twice, [1, 2].values()))).message).toContain("read already");
  });
});

describe("if", () => {
  test.each([
    [undefined, "no"],
    [null, "no"],
    [" ", "no"],
    [0, "no"],
    ["0,00", "no"],
    ["FALSE", "no"],
    [[], "no"],
    ["text", "yes"],
    [[0], "yes"],
    [-1, "yes"],
  ])("%j gives %s", async (value, expected) => {
    expect(await contentOf("content: { if: a.b, then: yes, else: no }", { a: { b: value } })).toBe(expected);
  });

  test("with nothing chosen, an item or a key is left out", async () => {
    const template =
      "content: [{ if: a, then: x }, { if: not a, thenAll: [y, { text: z, style: { if: a, then: s } }] }]";
    expect(await contentOf(template, {})).toStrictEqual(["y", { text: "z" }]);
  });

  test("a name that is nearly right is a warning", async () => {
    const warnings = [];
    await bind("content: { if: ntoes, then: x }", { notes: "n" }, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings.map(({ remedy }) => remedy)).toEqual(['Did you mean "notes"?']);
  });
});

describe("names, partials and themes", () => {
  test("let names values in any order, and may replace one of the data", async () => {
    const template = `
let: { total: "{{ net | times: 2 }}", net: "{{ net | plus: 1 }}" }
content: { each: x in (1..2), let: { y: "{{ x | plus: total }}" }, do: "{{ y }}" }`;
    expect(await contentOf(template, { net: 4 })).toEqual([11, 12]);
  });

  test("a partial sees its arguments and the data, but not the loop around it", async () => {
    const template = (body) => ({
      partials: { p: body },
      content: { each: "x in (1..2)", do: { partial: "p", with: { n: "{{ x }}" } } },
    });
    expect(await contentOf(template("{{ a }}{{ n }}"), { a: "a" })).toEqual(["a1", "a2"]);
    expect((await failure(bind(template("{{ x }}")))).code).toBe("unknown-variable");
  });

  test("a partial may call itself for a tree", async () => {
    const template = `
partials:
  branch: ["{{ node.name }}", { each: child in node.children, doAll: { partial: branch, with: { node: "{{ child }}" } } }]
content: { partial: branch, with: { node: "{{ data }}" } }`;
    const leaf = (name, ...children) => ({ name, children });
    expect(await contentOf(template, leaf("a", leaf("b", leaf("c")), leaf("d")))).toEqual(["a", "b", "c", "d"]);
  });

  test("themes lie under the template, and their paths start from their own folder", async () => {
    const template = await loaded({
      "t.yaml":
        "theme: brand/theme.yaml\nlet: { size: 20 }\nstyles: { base: { color: red } }\ncontent: [{ partial: head }, Text]",
      "brand/theme.yaml": `
theme: ../base.json
let: { size: 9 }
fonts: { Body: body.ttf }
styles: { base: { fontFamily: Body, fontSize: "{{ size }}", color: blue } }
partials: { head: { partial: logo.yaml } }`,
      "base.json": '{ "page": { "size": "A5" } }',
      "brand/logo.yaml": "{ type: image, src: logo.png, alt: '' }",
      "brand/logo.png": png(4, 4),
      "brand/body.ttf": readFileSync(FONTS.trueType),
    });
    expect(template.bind().styles.base).toEqual({ fontFamily: "Body", fontSize: 20, color: "red" });
    expect(template.files).toHaveLength(4);
    const pdf = await read(template.render());
    expect([Math.round(pdf.pages[0].width), pdf.find("Text").size]).toEqual([420, 20]);
  });

  test("the caller's theme may lie in another folder, with its files", async () => {
    const brand = folderWith({
      "brand.yaml": "page: { header: { type: image, src: logo.png, alt: '' }, size: A5 }",
      "logo.png": png(4, 4),
    });
    const template = await loaded({ "t.yaml": "content: Text" }, { theme: join(brand, "brand.yaml") });
    expect(Math.round((await read(template.render())).pages[0].width)).toBe(420);
  });

  test("a style may be named like a directive, and a number may be a title", async () => {
    const template =
      "info: { title: '{{ n }}' }\nstyles: { partial: { color: red } }\ncontent: { type: text, text: x, style: partial }";
    expect((await read(rendered(template, { n: 42 }))).info.Title).toBe("42");
  });
});

describe("errors name the file, line and path", () => {
  test.each([
    ['content:\n  - a\n  - "{{ nmae }}"', "unknown-variable", "t.yaml:3:6 (content[1])", 'Did you mean "name"?'],
    ["content: |\n  a\n  {{ name }} {{ o.b }}", "unknown-variable", "t.yaml:3:14 (content)", 'o has no key "b"'],
    ['content: { if: false, then: "{{ name | mony }}" }', "unknown-filter", "t.yaml:1:30 (content.then)", '"money"'],
    ['content: "{{ name | plus }}"', "invalid-template", "t.yaml:1:11", "takes 1 argument"],
    ['content: "{{ 1 + 2 }}"', "invalid-template", "t.yaml:1:11", "plus"],
    ['content: "{{ name"', "invalid-template", "t.yaml:1:11", '"}}"'],
    ['content: "{% if a %}b{% endif %}"', "invalid-template", "t.yaml:1", "no {% … %} tags"],
    ["content: { if: a and b or c, then: x }", "invalid-template", "t.yaml:1:16", "brackets"],
    ["content: [{ each: x in name, do: x }]", "invalid-data", "t.yaml:1:19 (content[0].each)", "not a list"],
    ["content: [{ each: x in o, does: x }]", "unknown-key", "t.yaml:1:33", "do"],
    ["content: [{ partial: nope }]", "invalid-template", "t.yaml:1:22", "no partial"],
    ["content: {{ name }}", "invalid-yaml", "t.yaml:1:10", "quotes"],
    ["styles:\n  a:\n    color: #555\n", "invalid-yaml", "t.yaml:3", "comment"],
    ["content: a\ncontent: b", "invalid-yaml", "t.yaml:2:1", "twice"],
    ['let: { a: "{{ b }}", b: "{{ a }}" }\ncontent: "{{ a }}"', "invalid-template", "t.yaml:1", "depends on itself"],
    ["format: { zone: x }\ncontent: '{{ 1 | number }}'", "unknown-key", "t.yaml:1:9", "format.zone"],
    ["\ncontnet: a", "unknown-key", "t.yaml:2:10 (contnet)", '"content"'],
    [
      "content:\n  - { each: x in (1..3), do: a }\n  - type: text\n    txet: b",
      "unknown-key",
      "t.yaml:4:11 (content[3].txet)",
      '"text"',
    ],
  ])("%j", async (template, code, path, words) => {
    const error = await failure(rendered(template, { name: "N", o: { a: 1 } }));
    expect([error.code, error.path.slice(0, path.length)]).toEqual([code, path]);
    expect(error.message).toContain(words);
  });

  test("an error of layout names the record too, also from a stream", async () => {
    const rows = await readText("d.csv", "name,amount\na,1\n\n中,2\n");
    const template = await compileTemplate(DESIGN, { name: "t.yaml" });
    const error = await failure(new Response(template.renderStream({ number: 1, lines: rows })).arrayBuffer());
    expect(error.path).toBe("t.yaml:8:14 (content[0].rows[1][0], for d.csv:4)");
  });
});

describe("data stays data", () => {
  test("braces and markup in a value are printed", async () => {
    const value = "{{ secret }} **b** [l](https://example.com) <b> {% x %}";
    const template = {
      content: ["{{ v }}", { type: "markdown", text: "*{{ v }}*" }, { type: "versadok", text: "{{ v }}" }],
    };
    const pdf = await read(rendered(template, { v: value, secret: "s" }));
    expect([pdf.lines(), pdf.pages[0].links]).toEqual([[value, value, value], []]);
  });

  const NODE = { type: "image", src: "logo.png" };
  test.each([
    [{ content: "{{ v }}" }, NODE],
    [{ content: "{{ v }}" }, [[NODE]]],
    [{ content: [{ if: "v", thenAll: "{{ v }}" }] }, [NODE]],
    [{ content: { each: "x in v", do: "{{ x }}" } }, [NODE]],
    [{ partials: { p: "{{ x }}" }, content: { partial: "p", with: { x: "{{ v }}" } } }, NODE],
    [{ attachments: "{{ v }}" }, [{ src: "t.yaml" }]],
    [{ einvoice: "{{ v }}" }, { src: "t.yaml" }],
    [{ content: { type: "{{ v }}", text: "a" } }, "markdown"],
    [{ content: { type: { if: "v", else: "text" }, text: "a" }, page: "{{ v }}" }, { header: NODE }],
    [{ content: { type: { if: "not v", else: "markdown" }, text: "{{ v }}" } }, "# a"],
    [{ content: { type: "markdown", src: "{{ v }}" } }, "data:,%23 a"],
  ])("%j refuses %j", async (template, v) => {
    expect((await failure(bind(template, { v }))).code).toMatch(/invalid-(data|template)/);
  });

  test.each(["a.constructor", "a.__proto__", "a.toString", "s.length", "f.name", "constructor"])(
    "%s is not reachable",
    async (name) => {
      expect((await failure(show(name, { a: {}, s: "text", f() {} }))).code).toBe("unknown-variable");
    },
  );

  test("__proto__ is an ordinary key", async () => {
    expect(await show("__proto__.a", await readText("d.yaml", "__proto__: { a: 1 }"))).toBe("1");
    expect(await show("rows[0].__proto__", await readText("d.csv", "__proto__,b\nx,y"))).toBe("x");
  });

  const linking = { content: { type: "text", text: { text: "a", link: "{{ v }}" } } };
  test.each(["https://example.com/", "HTTP://example.com/", "mailto:a@example.com", "tel:+4930000", "#id"])(
    "%s is a link",
    async (v) => {
      expect((await contentOf(linking, { v })).text.link).toBe(v);
    },
  );

  test.each(["javascript:alert(1)", "file:///tmp/a", " data:text/html,a", "ftp://example.com", "a.pdf"])(
    "%s is no link",
    async (v) => {
      expect((await failure(bind(linking, { v }))).message).toContain("not a link");
      expect((await failure(bind({ content: { type: "markdown", text: "[a]({{ v }})" } }, { v }))).message).toContain(
        "not a link",
      );
    },
  );

  test.each([
    "content: { type: image, src: ../secret.png }",
    "content: { type: image, src: '{{ path }}' }",
    "content: { type: image, src: link/secret.png }",
    "content: { type: markdown, text: '![a](link/secret.png)' }",
    "content: { type: markdown, src: ../secret.yaml }",
    "content: { partial: link/secret.yaml }",
    "theme: ../secret.yaml",
    "fonts: { A: ../secret.png }",
    "attachments: [{ src: link/secret.yaml }]",
  ])("%s cannot leave the folder", async (source) => {
    const root = folderWith({ "in/t.yaml": source, "secret.png": png(2, 2), "secret.yaml": "content: a" });
    symlinkSync(root, join(root, "in/link"), "junction");
    const work = loadTemplate(join(root, "in/t.yaml")).then((template) =>
      template.render({ path: join(root, "secret.png") }, { fileAccess: "any" }),
    );
    expect((await failure(work)).code).toBe("file-access");
  });
});

describe("a template always ends", () => {
  const doubling = Object.fromEntries(numbered(40, "v").map((name, index) => [name, `{{ v${index} }}{{ v${index} }}`]));
  const aliases = `a0: &a0 [x, x]\n${numbered(40, "a")
    .map((name, index) => `${name}: &${name} [*a${index}, *a${index}]`)
    .join("\n")}`;
  test.each([
    [
      "an endless loop",
      { content: { each: "x in (1..999999999999)", do: { if: "false", else: { if: "true", else: "a" } } } },
    ],
    ["a partial that calls itself", { partials: { p: [{ partial: "p" }] }, content: { partial: "p" } }],
    ["text that doubles", { let: { v0: "ab", ...doubling }, content: "{{ v40 }}" }],
    ["aliases that double", aliases],
    ["deep JSON", `{"content":${"[".repeat(20_000)}${"]".repeat(20_000)}}`],
    ["deep YAML", `content: ${"[".repeat(600)}${"]".repeat(600)}`],
    ["deep brackets", { content: `{{ ${"(".repeat(5000)} }}` }],
  ])("%s", async (_, source) => {
    const work = compileTemplate(source, { limits: { steps: 10_000, textLength: 100_000 } }).then((template) =>
      template.bind(),
    );
    expect((await failure(work)).code).toBe("limit-exceeded");
  });

  test("themes that are based on each other", async () => {
    expect((await failure(loaded({ "t.yaml": "theme: a.yaml", "a.yaml": "theme: ./a.yaml" }))).message).toContain(
      "based on itself",
    );
  });
});
