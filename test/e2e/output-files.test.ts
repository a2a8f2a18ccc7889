import { spawn } from "node:child_process";
import { once } from "node:events";
import { promises, readdirSync, readFileSync, symlinkSync, watch } from "node:fs";
import { join } from "node:path";
import { PdfDocument, render } from "platen";
import { renderBatch } from "platen/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { platen } from "../support/command.ts";
import { failure, fromRoot, numbered } from "../support/fixtures.ts";
import { snapshot, withoutRoom } from "../support/full-disk.ts";
import { ENDLESS, ENDLESS_DATA } from "../support/service.ts";
import { folderWith } from "../support/template.ts";

/** From now on, a file takes a few bytes and then finds the disk full. */
function fillDisk() {
  const { open } = promises;
  const spy = vi.spyOn(promises, "open").mockImplementation(async (...args) => {
    const handle = await open(...args);
    handle.writeFile = async (bytes) => {
      await handle.write(bytes.subarray(0, 20));
      throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC", syscall: "write" });
    };
    return handle;
  });
  onTestFinished(() => spy.mockRestore());
  return spy;
}

describe("a full disk", () => {
  test.each([false, true])("leaves the source of a save as it was (incremental: %s)", async (incremental) => {
    const folder = folderWith({ "a.pdf": await render({ content: "Hello" }) });
    const [path, before] = [join(folder, "a.pdf"), snapshot(folder)];
    const document = await PdfDocument.open(path);
    onTestFinished(() => document.close());
    document.info.title = "Changed";
    fillDisk();
    const error = await failure(document.saveTo(path, { incremental }));
    expect([error.code, error.path, snapshot(folder)]).toEqual(["file-access", path, before]);
    expect(error.reason).toContain("no space left");
  });

  test("ends a batch, rather than fail each record in turn", async () => {
    const folder = folderWith({ "t.yaml": "content: '{{ id }}'" });
    const records = numbered(200).map((id) => ({ id }));
    const opened = fillDisk();
    const out = join(folder, "out/{{ id }}.pdf");
    const error = await failure(renderBatch({ template: join(folder, "t.yaml"), records, out, workers: 1 }));
    expect([error.code, readdirSync(join(folder, "out"))]).toEqual(["file-access", [".platen-batch.jsonl"]]);
    expect(opened.mock.calls.length).toBeLessThan(20);
  });

  test("leaves none of a command's files, not even those that had room", async () => {
    const attachments = [10, 1000].map((size) => ({ name: `${size}.txt`, data: "x".repeat(size) }));
    const folder = folderWith({ "a.pdf": await render({ attachments }) });
    const { status, stderr } = withoutRoom(folder, "files extract a.pdf");
    expect([status, readdirSync(folder)]).toEqual([1, ["a.pdf"]]);
    expect(stderr).toContain("at 1000.txt: cannot write here");
  });
});

test.each([
  ["SIGKILL", 1],
  ["SIGTERM", 0],
])("a command that meets %s while it writes leaves the old file under the name", async (signal, leftOver) => {
  const folder = folderWith({ "t.yaml": ENDLESS, "data.json": JSON.stringify(ENDLESS_DATA), "out/a.pdf": "old" });
  const watcher = watch(join(folder, "out"));
  onTestFinished(() => watcher.close());
  const args = [fromRoot("dist/cli.js"), ..."render t.yaml --data data.json -o out/a.pdf".split(" ")];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: "ignore" });
  onTestFinished(() => void child.kill("SIGKILL"));
  await new Promise((resolve) => watcher.on("change", (event) => event === "change" && resolve(event)));
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([null, signal]);
  expect(readFileSync(join(folder, "out/a.pdf"), "utf8")).toBe("old");
  const others = readdirSync(join(folder, "out")).filter((name) => name !== "a.pdf");
  expect(others).toEqual(Array(leftOver).fill(expect.stringMatching(/^\.platen-\w+\.tmp$/)));
});

describe("names from a PDF", () => {
  const NAMES = ["nul", "Zoë", "zoe\u0308", "a\u202efdp", "..", "C:\\x", "%d $& %t", "😀".repeat(100), "__proto__"];
  const WIDE = "😀".repeat(40);

  test("of attachments are harmless on any system, differ, and replace a link rather than follow it", async () => {
    const attachments = NAMES.map((name) => ({ name: `${name}.txt`, data: name }));
    const folder = folderWith({ "a.pdf": await render({ attachments }), "kept.txt": "kept", "out/x": "" });
    symlinkSync("../kept.txt", join(folder, "out/x.txt"));
    expect(platen(folder, "files extract a.pdf -o out --force").stderr).toBe("");
    const expected = ["_nul", "Zoë", "zoe\u0308-2", "a_fdp", "_", "x", "%d $& %t", WIDE, "__proto__"];
    expect(expected.map((name) => readFileSync(join(folder, `out/${name}.txt`), "utf8"))).toEqual(NAMES);
    expect(readFileSync(join(folder, "kept.txt"), "utf8")).toBe("kept");
  });

  test("of bookmarks are too, and a percent sign in the input's name is no pattern", async () => {
    const document = await PdfDocument.open(await render({ content: NAMES.map(() => ["x", { type: "pageBreak" }]) }));
    const marks = NAMES.map((title, index) => ({ title, page: index + 1 }));
    const folder = folderWith({ "50%done.pdf": await document.save(), "marks.json": JSON.stringify(marks) });
    platen(folder, "outline 50%done.pdf --set marks.json -o 50%done.pdf");
    const expected = ["_nul", "Zoë", "zoe\u0308-2", "a fdp", "5", "C x", "%d $& %t", WIDE, "__proto__"];
    const { stdout } = platen(folder, "split 50%done.pdf --bookmarks -o %t.pdf");
    expect(String(stdout)).toBe(expected.map((name) => `${name}.pdf\n`).join(""));
    expect(String(platen(folder, "split 50%done.pdf -p 1").stdout)).toBe("50%done-1.pdf\n");
  });
});
