// Each command that writes files, in a process whose writes fail part of the way.
import { render } from "platen";
import { createInvoice } from "platen/einvoice";
import { expect, test } from "vitest";
import { renderForm } from "../support/forms.ts";
import { snapshot, withoutRoom } from "../support/full-disk.ts";
import { INVOICE } from "../support/invoices.ts";
import { samplePki } from "../support/pki.ts";
import { noise } from "../support/service.ts";
import { folderWith } from "../support/template.ts";

const { rsa } = await samplePki();
const long = "word ".repeat(400);
const content = [long, { type: "pageBreak" }, { type: "image", src: noise(20), alt: "Noise" }];
const attachments = [
  { name: "short.txt", data: "fits" },
  { name: "long.txt", data: long },
];
const files = {
  "a.pdf": await render({ content, attachments }),
  "form.pdf": await renderForm({ type: "textField", name: "name" }),
  "invoice.pdf": await render({ content: "Invoice", einvoice: INVOICE }),
  "invoice.xml": createInvoice(INVOICE).xml,
  "old.pdf": "what was here before",
  "t.yaml": "content: '{{ name }}'",
  "one.json": '{ "name": "Zoë" }',
  "rows.csv": "name\nA\nB",
  "marks.json": '[{ "title": "Start", "page": 1 }]',
  "noise.png": noise(20),
  "key.pem": rsa.key + rsa.certificate,
};

test.each([
  "render t.yaml --data one.json -o old.pdf",
  "init invoice",
  "batch t.yaml --data rows.csv --out {{name}}.pdf -j 1",
  "batch t.yaml --data rows.csv --out old.pdf -j 1",
  "merge a.pdf form.pdf -o a.pdf",
  "split a.pdf",
  "pages a.pdf 2 -o a.pdf",
  "stamp a.pdf --text COPY -o a.pdf",
  "stamp a.pdf --text COPY --incremental -o a.pdf",
  "optimize a.pdf -o a.pdf",
  "outline a.pdf --set marks.json -o a.pdf",
  "from-images noise.png -o new.pdf",
  "form fill form.pdf --data one.json -o form.pdf",
  "form flatten form.pdf -o form.pdf",
  "sign a.pdf --key key.pem -o a.pdf",
  "inspect a.pdf --readable old.pdf",
  "validate a.pdf -o a.pdf",
  "encrypt a.pdf --user-password secret -o a.pdf",
  "decrypt a.pdf -o a.pdf",
  "files extract a.pdf -o out",
  "files add a.pdf rows.csv -o a.pdf",
  "files remove a.pdf long.txt -o a.pdf",
  "einvoice invoice.pdf --xml invoice.xml",
  "einvoice invoice.pdf --embed invoice.xml -o invoice.pdf",
  "text a.pdf -o a.txt",
  "search word a.pdf -o a.pdf",
  "images a.pdf -o out",
  "images a.pdf --remove -o a.pdf",
  "fonts a.pdf -o out",
  "raster a.pdf --dpi 20",
])("`%s` says so, and leaves every file as it was", (line) => {
  const folder = folderWith(files);
  const before = snapshot(folder);
  const { status, stderr } = withoutRoom(folder, line);
  expect(stderr).toMatch(/\[file-access\] at \S+: cannot write here \(EFBIG/);
  const { ".platen-batch.jsonl": _journal, ...after } = snapshot(folder);
  expect([status, after]).toEqual([1, before]);
});
