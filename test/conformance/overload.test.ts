import { expect, test } from "vitest";
import { numbered } from "../support/fixtures.ts";
import { firstPageText, INVOICE, startCommand } from "../support/service.ts";
import { folderWith } from "../support/template.ts";

const PLACES = 8;
const ROUNDS = 25;

test("at twice what the server can take, each answer is a whole PDF or a clean 503", async () => {
  const template = INVOICE.replace(/]\n$/, ', { each: line in lines, do: "{{ line }}" }]\n');
  const line = `serve --templates . --port 0 --workers 1 --max-queue ${PLACES - 1}`;
  const command = startCommand(folderWith({ "invoice.yaml": template }), line);
  const { url } = await command.logged("listening");

  async function order(number) {
    const body = JSON.stringify({ number, amount: 1, lines: numbered(150) });
    const headers = { "content-type": "application/json" };
    const response = await fetch(`${url}/render/invoice`, { method: "POST", headers, body });
    return { number, response, bytes: Buffer.from(await response.arrayBuffer()) };
  }

  // Each round offers twice as many as there are places, all at once, so the load keeps in step with any machine.
  const answers = [];
  for (let round = 0; round < ROUNDS; round++) {
    answers.push(...(await Promise.all(numbered(2 * PLACES, `R${round}N`).map(order))));
  }
  const whole = answers.filter(({ response }) => response.status === 200);
  for (const { number, bytes } of whole) {
    expect(bytes.toString("latin1")).toMatch(/%%EOF\s*$/);
    expect(/Invoice (\w+)/.exec(await firstPageText(bytes))[1]).toBe(number);
  }
  const refused = answers.filter((answer) => !whole.includes(answer));
  for (const { response, bytes } of refused) {
    expect([response.status, response.headers.get("retry-after"), JSON.parse(bytes).code]).toEqual([
      503,
      "1",
      "overloaded",
    ]);
  }
  expect(whole.length).toBeGreaterThanOrEqual(PLACES * ROUNDS);
  expect(refused.length).toBeGreaterThan(0);
  expect(await (await fetch(`${url}/metrics`)).text()).toMatch(/jobs_running 0\n[\s\S]*jobs_waiting 0\n/);
});
