import { setTimeout as sleep, setImmediate as turn } from "node:timers/promises";
import { render, renderStream } from "platen";
import { expect, test, vi } from "vitest";
import { failure, numbered } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

/** Rows without end, and a record of how far they were read. */
function endless() {
  const state = { read: 0, closed: false };
  async function* rows() {
    try {
      for (;;) yield [++state.read, `entry ${state.read}`];
    } finally {
      state.closed = true;
    }
  }
  return { state, definition: { content: { type: "table", columns: [60, "1fr"], rows: rows() } } };
}

/** Resolves once the rows have stopped being read. Layout gets a slice in each turn, however busy the machine is. */
async function stalled(state) {
  for (let before = -1; before !== state.read; await sleep(200)) {
    before = state.read;
    for (let turns = 0; turns < 100; turns++) await turn();
  }
}

test("the stream holds the same bytes as render", async () => {
  const definition = { info: { created: new Date(0) }, content: numbered(500) };
  const pdf = await read(renderStream(definition));
  expect(pdf.bytes).toEqual(await render(definition));
  expect(pdf.lines()).toEqual(numbered(500));
});

test("bytes leave before the input ends, layout waits for a slow reader, and a cancel closes the input", async () => {
  const { state, definition } = endless();
  const reader = renderStream(definition).getReader();
  expect(Buffer.from((await reader.read()).value).toString("latin1", 0, 5)).toBe("%PDF-");
  // The wait for the font would look like a pause too.
  await vi.waitFor(() => expect(state.read).toBeGreaterThan(300), { timeout: 60_000 });
  await stalled(state);
  const paused = state.read;
  expect(paused).toBeLessThan(5000);
  for (let bytes = 0; bytes < 150_000; ) bytes += (await reader.read()).value.length;
  expect(state.read).toBeGreaterThan(paused);
  await reader.cancel();
  await vi.waitFor(() => expect(state.closed).toBe(true));
});

test("an abort from a timer stops a render with its reason", async () => {
  const { state, definition } = endless();
  const controller = new AbortController();
  const reason = new Error("enough");
  setTimeout(() => controller.abort(reason), 150);
  await expect(render(definition, { signal: controller.signal })).rejects.toBe(reason);
  await vi.waitFor(() => expect(state.closed).toBe(true));
});

test("an abort also ends the wait for input that never comes, and a stream that nobody reads", async () => {
  const never = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  await expect(render({ content: never }, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  await expect(render({}, { signal: AbortSignal.abort("early") })).rejects.toBe("early");
  await expect(
    renderStream(endless().definition, { signal: AbortSignal.timeout(50) }).getReader().closed,
  ).rejects.toMatchObject({ name: "TimeoutError" });
});

test("a stream that meets bad input fails, and never ends like a whole file", async () => {
  const chunks = [];
  const consume = async () => {
    for await (const chunk of renderStream({ content: [...numbered(900), "中"] })) chunks.push(chunk);
  };
  expect((await failure(consume())).path).toBe("content[900]");
  expect(Buffer.concat(chunks).includes("%%EOF")).toBe(false);
});

test("an error thrown by the caller's iterable arrives unchanged", async () => {
  const broken = new Error("the database went away");
  async function* rows() {
    yield* numbered(300).map((line) => [line]);
    throw broken;
  }
  await expect(render({ content: { type: "table", rows: rows() } })).rejects.toBe(broken);
});

test("ten times the rows are measured and fitted ten times as often, and drawn once each", async () => {
  async function workFor(count) {
    const work = { measured: 0, fitted: 0, drawn: 0 };
    const fragment = { width: 10, height: 10, draw: () => work.drawn++ };
    const box = {
      start: 0,
      widths: () => ++work.measured && { least: 10, natural: 10 },
      fit: () => ++work.fitted && { kind: "complete", fragment },
    };
    const rows = Array.from({ length: count }, () => [{ type: "counted" }]);
    await render({ boxTypes: { counted: { keys: [], build: () => box } }, content: { type: "table", rows } });
    return work;
  }
  const [few, many] = [await workFor(400), await workFor(4000)];
  expect([few.drawn, many.drawn]).toEqual([400, 4000]);
  expect(many.measured + many.fitted).toBeLessThanOrEqual(10.5 * (few.measured + few.fitted));
});

test("progress counts each page and ends at 1", async () => {
  const reports = [];
  const pdf = await read(
    render(
      { content: { type: "table", rows: numbered(900).map((line) => [line]) } },
      { onProgress: (progress) => reports.push(progress) },
    ),
  );
  expect(reports.map(({ pages }) => pages)).toEqual(pdf.pages.map((_, index) => index + 1));
  const fractions = reports.map(({ fraction }) => fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0] < 0.5, fractions.at(-1)]).toEqual([true, 1]);
});
