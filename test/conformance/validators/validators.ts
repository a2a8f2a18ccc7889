// veraPDF and Mustang, in one JVM that lives as long as the test file.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { afterAll, beforeAll } from "vitest";
import { fromRoot } from "../../support/fixtures.ts";

/** Runs are short, so a quick start counts for more than the last of the speed. */
const JVM_OPTIONS = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms256m", "-Xss8m"];

export function startValidators() {
  const install = fromRoot("test/conformance/validators/install.sh");
  const classPath = execFileSync("bash", [install], { encoding: "utf8" }).trim();
  const jvm = spawn("java", [...JVM_OPTIONS, "-cp", classPath, "Validators"]);
  const answers = createInterface({ input: jvm.stdout })[Symbol.asyncIterator]();
  let log = "";
  jvm.stderr.on("data", (text) => {
    log = (log + text).slice(-4000);
  });

  /** Answers come in the order of the requests. */
  async function ask(judge: string, file: Uint8Array | string): Promise<string> {
    jvm.stdin.write(`${judge} ${Buffer.from(file).toString("base64")}\n`);
    const { done, value } = await answers.next();
    if (done) throw new Error(`The validators stopped:\n${log}`);
    return Buffer.from(value, "base64").toString();
  }

  return {
    /** What veraPDF holds against the file under each of the standards: nothing, if it conforms. */
    async veraPdf(file: Uint8Array, standards: readonly string[]): Promise<string[]> {
      const faults = [];
      for (const standard of standards) {
        const report = await ask(standard.replace(/^pdf\/(a-)?|-/g, ""), file);
        if (report !== "compliant") faults.push(...report.split("\n").map((line) => `${standard} ${line}`));
      }
      return faults;
    },
    /** Mustang's errors and warnings for a PDF or for bare XML: none, if it is valid. */
    async mustang(file: Uint8Array | string): Promise<string[]> {
      const report = await ask("mustang", file);
      const faults = [...report.matchAll(/<(error|warning|fatal|exception)\b[^>]*>([^<]*)/g)].map((match) => match[2]);
      const verdicts = [...report.matchAll(/<summary status="(\w+)"/g)].map((match) => match[1]);
      const isValid = verdicts.length > 0 && verdicts.every((verdict) => verdict === "valid");
      return isValid || faults.length > 0 ? faults : [report];
    },
    async stop() {
      jvm.stdin.end();
      if (jvm.exitCode === null) await once(jvm, "exit");
    },
  };
}

/** For the top of a test file. */
export function useValidators() {
  const validators = {} as ReturnType<typeof startValidators>;
  beforeAll(() => void Object.assign(validators, startValidators()), 600_000);
  afterAll(() => validators.stop?.());
  return validators;
}
