import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createPool, renderBatch, startServer, startWorker } from "platen/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { failure, numbered, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { startRedis } from "../support/redis.ts";
import { CRASHING, CRASHING_ENV, firstPageText, INVOICE, startCommand } from "../support/service.ts";
import { folderWith } from "../support/template.ts";

const WAIT = { timeout: 90_000, interval: 200 };

test("a worker killed in the middle of 2,000 invoices loses and duplicates none", { timeout: 600_000 }, async () => {
  const { queue } = await startRedis();
  const numbers = numbered(2000, "N");
  const rows = ["number,amount", ...numbers.map((number) => `${number},5`)].join("\n");
  const office = folderWith({ "invoice/template.yaml": INVOICE, "rows.csv": rows });
  const elsewhere = folderWith({ "invoice/template.yaml": INVOICE.replaceAll("\n", "\r\n") });
  const worker = () => startCommand(elsewhere, `worker --queue ${queue} --templates . -j 1`);

  const doomed = worker();
  const batch = startCommand(office, `batch invoice/template.yaml -d rows.csv -o out/{{number}}.pdf --queue ${queue}`);
  await doomed.logged("job", 500);
  doomed.child.kill("SIGKILL");
  const heir = worker();
  expect(await batch.ended).toMatchObject({ status: 0, stdout: "2000 rendered, 0 unchanged, 0 failed\n" });

  const out = join(office, "out");
  expect(readdirSync(out).sort()).toEqual([".platen-batch.jsonl", ...numbers.map((number) => `${number}.pdf`)].sort());
  // The journal gets a line each time a file is written.
  expect(readFileSync(join(out, ".platen-batch.jsonl"), "utf8").trimEnd().split("\n")).toHaveLength(2000);
  for (const number of numbers) {
    expect(/Invoice (\w+)/.exec(await firstPageText(readFileSync(join(out, `${number}.pdf`))))[1]).toBe(number);
  }
  // Or the worker held no job when it died, and nothing was shown.
  expect(heir.entries.map(({ event }) => event)).toContain("job-recovered");
  heir.child.kill("SIGTERM");
  expect(await heir.ended).toMatchObject({ status: 0, stderr: "" });
});

test("a batch takes no document from a worker whose image is not its own, and a rerun follows its theme's", async () => {
  const { queue } = await startRedis();
  const files = {
    "in/t.yaml": "content: { type: image, src: logo.png }",
    "brand/theme.yaml": "page: { header: { type: image, src: mark.png } }",
    "in/logo.png": png(2, 2),
    "brand/mark.png": png(2, 2),
  };
  const [office, elsewhere] = [folderWith(files), folderWith(files)];
  const themeOf = (folder) => join(folder, "brand/theme.yaml");
  const worker = await startWorker({ queue, templates: join(elsewhere, "in"), theme: themeOf(elsewhere), workers: 1 });
  onTestFinished(worker.close);
  const [template, out] = [join(office, "in/t.yaml"), join(office, "{{ id }}.pdf")];
  const batch = () => renderBatch({ template, theme: themeOf(office), records: [{ id: 1 }], out, queue });
  expect([(await batch()).rendered, (await batch()).unchanged]).toEqual([1, 1]);

  for (const name of ["in/logo.png", "brand/mark.png"]) {
    writeFileSync(join(office, name), png(3, 3));
    expect((await batch()).failures[0].error.reason).toContain(`copy of "${name.split("/")[1]}" differs`);
    writeFileSync(join(elsewhere, name), png(3, 3));
    expect([(await batch()).rendered, (await batch()).unchanged]).toEqual([1, 1]);
  }
});

test("a job whose thread crashes is tried again, three times in all, and the worker goes on", async () => {
  const { queue } = await startRedis();
  const folder = folderWith(CRASHING);
  const worker = startCommand(folder, `worker --queue ${queue} --templates . -j 1`, CRASHING_ENV);
  const pool = createPool({ queue });
  onTestFinished(pool.close);
  const invoice = (number) => pool.render({ template: "t", data: { number } });

  expect((await read(invoice("once"))).text).toBe("Invoice once");
  expect((await failure(invoice("always"))).code).toBe("unavailable");
  expect((await read(invoice("next"))).text).toBe("Invoice next");
  expect(readFileSync(join(folder, "crashes.txt"), "utf8")).toBe("once\nalways\nalways\nalways\n");
  await worker.logged("attempt-failed", 4);
});

test("the service and the pool render through the queue, and outlive a Redis that forgets", {
  timeout: 300_000,
}, async () => {
  const redis = await startRedis();
  const { queue } = redis;
  const templates = folderWith({ "invoice.yaml": INVOICE });
  const server = await startServer({ templates, queue, port: 0, timeout: 200_000 });
  onTestFinished(server.close);
  const headers = { "content-type": "application/json" };
  const post = (data) => fetch(`${server.url}/render/invoice`, { method: "POST", headers, body: JSON.stringify(data) });
  const ready = async () => (await fetch(`${server.url}/ready`)).status;

  const early = post({ number: 1, amount: 1 });
  await vi.waitFor(
    async () => expect(await (await fetch(`${server.url}/metrics`)).text()).toContain("waiting 1"),
    WAIT,
  );
  await redis.stop();
  await vi.waitFor(async () => expect(await ready()).toBe(503), WAIT);
  expect((await post({})).status).toBe(503);
  expect((await failure(startWorker({ queue }))).code).toBe("unavailable");

  await startRedis(redis.port);
  const worker = await startWorker({ queue, templates, workers: 1 });
  onTestFinished(worker.close);
  expect((await read((await early).body)).text).toContain("Invoice 1");
  expect(await ready()).toBe(200);
  expect(await (await post({ number: 2, amount: "much" })).json()).toMatchObject({
    status: 422,
    path: expect.stringMatching(/^invoice.yaml:2/),
  });

  const pool = createPool({ queue });
  const definition = { info: { created: new Date(0) }, content: [{ type: "image", src: png(2, 2) }, "Bytes"] };
  expect((await read(pool.render({ definition }))).text).toBe("Bytes");
  await pool.close();

  const office = folderWith({ "invoice.yaml": INVOICE });
  writeFileSync(join(templates, "invoice.yaml"), "content: An older copy");
  const batch = { template: join(office, "invoice.yaml"), records: [{ number: 3 }], out: join(office, "a.pdf"), queue };
  expect((await renderBatch(batch)).failures[0].error.message).toContain("the worker's copy");
});
