#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { PlatenError } from "@platen/platen";
import { errorText } from "./print.ts";
import { createProgram } from "./program.ts";

const { version }: { version: string } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

try {
  await createProgram(version).parseAsync();
} catch (error) {
  // Anything else is a fault in Platen, and its stack trace belongs in the bug report.
  if (!(error instanceof PlatenError)) throw error;
  console.error(errorText(error));
  process.exitCode = 1;
}
