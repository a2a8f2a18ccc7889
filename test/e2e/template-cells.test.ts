// A table holds only text, and some keys of a definition take none.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { jsx } from "platen/jsx-runtime";
import { renderBatch } from "platen/server";
import { compileTemplate, templateSchema } from "platen/template";
import { expect, test } from "vitest";
import { read } from "../support/read.ts";
import { bind, folderWith, readText, show } from "../support/template.ts";

const node = async (content, data) => (await bind({ content }, data)).content;

test("a chart reads its values as the file writes numbers", async () => {
  const rows = await readText("a.csv", "Name;Amount\na;1.234\nb;7,25 €\nc;\n");
  const series = [
    { values: "{{ rows | map: 'amount' }}" },
    { values: { each: "row in rows", do: "{{ row.amount }}" } },
  ];
  const values = [1234, 7.25, null];
  expect((await node({ type: "chart", series }, rows)).series).toEqual([{ values }, { values }]);
});

test("carried totals read a cell's value as the file writes numbers, and keep its decimals", async () => {
  const rows = await readText("a.csv", "Name;Amount\na;1.234\nb;7,50\n");
  const cells = ["{{ row.name }}", { type: "cell", content: "some", value: "{{ row.amount }}" }];
  const template = await compileTemplate({
    content: { type: "table", carry: { sum: [1], total: "Total" }, rows: { each: "row in rows", do: cells } },
  });
  expect((await read(template.render(rows))).text).toContain("1,241.50");
});

test("every key of a node that takes only numbers, or only true and false, takes a cell", async () => {
  const { definitions } = await templateSchema();
  const [row] = await readText("a.csv", "number,flag\n3,TRUE\n");
  const wanted = { boolean: ["flag", true], integer: ["number", 3], number: ["number", 3] };
  const nodes = Object.keys(definitions).filter((name) => name.endsWith("Node"));
  const checked = [];
  for (const { properties } of [...nodes.map((name) => definitions[name]), definitions.cell.anyOf[0]]) {
    const type = properties.type.const;
    for (const [key, { anyOf }] of Object.entries(properties)) {
      const [column, value] = wanted[anyOf?.[0].type] ?? [];
      if (!column) continue;
      expect(await node({ type, [key]: `{{ ${column} }}` }, row)).toEqual({ type, [key]: value });
      checked.push(`${type}.${key}`);
    }
  }
  expect(checked).toEqual(expect.arrayContaining(["checkBox.checked", "list.start", "cell.colSpan"]));
});

test("a check box takes yes and no as people type them, and names the cell that is neither", async () => {
  const rows = await readText("a.csv", "id,paid\na,Yes\nb,no\nc,x\nd,\ne,0\nf,FALSCH\ng,soon\n");
  const box = { type: "checkBox", name: "paid", checked: "{{ paid }}" };
  const boxes = await Promise.all(rows.slice(0, -1).map((row) => node(box, row)));
  expect(boxes.map(({ checked }) => checked)).toEqual([true, false, true, null, false, false]);
  await expect(node(box, rows.at(-1))).rejects.toThrow(/"soon" \(a.csv:8, cell B8, "paid"\) is neither/);
});

test("truth values count in the language that the spreadsheet saved them in", async () => {
  const rows = await readText("a.csv", "id;paid\na;WAHR\nb;FALSCH\nc;VRAI\nd;FAUX\n");
  expect(await show("rows | where: 'paid' | map: 'id' | join: ''", rows)).toBe("ac");
  expect(await show("rows | where: 'paid', false | map: 'id' | join: ''", rows)).toBe("bd");
});

test("an empty cell leaves a key unset, and a number may be a field's text", async () => {
  const [row] = await readText("a.csv", "id,blank\n1,\n");
  const template = await compileTemplate({
    content: [
      { type: "text", text: "first", style: "{{ blank }}" },
      { type: "text", text: "second", style: { color: "{{ blank }}" } },
      { type: "radioGroup", name: "a", options: ["one"], value: "{{ blank }}" },
      { type: "radioButton", name: "b", value: "{{ 7 }}" },
      { type: "pushButton", name: "c", text: "{{ 7 }}" },
    ],
  });
  expect((await read(template.render(row))).text).toMatch(/first\s+second\s+one/);
});

test("a button submits only to where a link may lead", async () => {
  const button = { type: "pushButton", name: "a", text: "Send", action: { submit: "{{ to }}" } };
  expect((await node(button, { to: "https://example.com/" })).action.submit).toBe("https://example.com/");
  await expect(node(button, { to: "file:///tmp/a" })).rejects.toThrow("is not a link that a template may make");
});

test("in JSX, the children of a button are its text", async () => {
  const buttons = [
    jsx("checkBox", { name: "a", children: ["I ", "agree"] }),
    jsx("radioButton", { name: "b", value: "post", children: "By post" }),
    jsx("pushButton", { name: "c", children: 7 }),
    jsx("checkBox", { name: "d" }),
  ];
  expect(buttons.map(({ text }) => text)).toEqual(["I agree", "By post", "7", undefined]);
  expect((await read(render({ content: buttons }))).text).toMatch(/I agree\s+By post/);
});

test("in a batch, a column wins over shared data, however its header spells it", async () => {
  const folder = folderWith({ "t.yaml": 'content: "{{ due_date }} {{ club }}"' });
  await renderBatch({
    template: join(folder, "t.yaml"),
    records: await readText("a.csv", "Id,Due Date\n1,own\n"),
    shared: { due_date: "shared", club: "Sample Club" },
    out: join(folder, "{{ id }}.pdf"),
    workers: 1,
  });
  expect((await read(readFileSync(join(folder, "1.pdf")))).lines()).toEqual(["own Sample Club"]);
});
