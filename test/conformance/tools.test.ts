import { render } from "platen";
import { expect, test } from "vitest";
import { asFile, tool } from "../support/cross-check.ts";

test("qpdf's check can fail: it rejects a file with a wrong offset", async () => {
  const text = Buffer.from(await render({ content: "x" }, { objectStreams: false })).toString("latin1");
  const damaged = Buffer.from(text.replace("endobj", "\n\n\nendobj"), "latin1");
  await expect(asFile(damaged, (file) => tool("qpdf", "--check", file))).rejects.toThrow();
});

test("poppler finds the fonts embedded, subset and mapped to text, and the file tagged", async () => {
  await asFile(await render({ content: [{ type: "heading", text: "a" }, "b"] }), (file) => {
    expect(
      tool("pdffonts", file)
        .toString()
        .match(/yes yes yes/g),
    ).toHaveLength(2);
    expect(tool("pdfinfo", "-struct-text", file).toString()).toMatch(
      /Document\s+H1 \(block\)\s+"a"\s+P \(block\)\s+"b"/,
    );
  });
});
