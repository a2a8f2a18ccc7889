// pyHanko, in one process that lives as long as the test file.
import { execFileSync, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { afterAll, beforeAll } from "vitest";
import { fromRoot } from "../../support/fixtures.ts";

export function usePyHanko() {
  let python: ReturnType<typeof spawn>;
  let answers: AsyncIterator<string>;
  beforeAll(() => {
    const path = execFileSync("bash", [fromRoot("test/conformance/pyhanko/install.sh")], { encoding: "utf8" }).trim();
    const script = fromRoot("test/conformance/pyhanko/judge.py");
    python = spawn(path, ["-W", "ignore", script], { stdio: ["pipe", "pipe", "inherit"] });
    answers = createInterface({ input: python.stdout })[Symbol.asyncIterator]();
  }, 600_000);
  afterAll(() => void python?.stdin.end());

  async function ask(action: string, pdf: Uint8Array, options: object) {
    python.stdin.write(`${JSON.stringify({ action, pdf: Buffer.from(pdf).toString("base64"), ...options })}\n`);
    const { done, value } = await answers.next();
    const { result, error } = done ? { result: undefined, error: "it stopped" } : JSON.parse(value);
    if (error) throw new Error(`pyHanko: ${error}`);
    return result;
  }

  return {
    validate: (pdf: Uint8Array, options: object) => ask("validate", pdf, options),
    sign: async (pdf: Uint8Array, options: object) => Buffer.from(await ask("sign", pdf, options), "base64"),
  };
}
