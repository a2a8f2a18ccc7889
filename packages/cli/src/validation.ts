import { PlatenError, type Problem, validate } from "@platen/core";
import { type OpenFlags, openPdf, savePdf } from "./pdf-file.ts";
import { printable, printJson } from "./print.ts";

export interface ValidateFlags extends OpenFlags {
  readonly json?: boolean;
  readonly output?: string;
  readonly dropSignatures?: boolean;
}

export async function validateFiles(files: string[], flags: ValidateFlags): Promise<void> {
  const corrects = flags.output !== undefined;
  if (corrects && (files.length > 1 || flags.output === "-")) {
    throw new PlatenError("invalid-value", "-o takes the corrected form of one PDF, as a file.", {
      remedy: "Name one input, and a path for the output.",
    });
  }
  const reports = [];
  for (const file of files) {
    const problems = await check(file, flags).catch((error: unknown): Problem[] => {
      // One unreadable file does not stop a batch.
      if (files.length === 1 || !(error instanceof PlatenError)) throw error;
      return [{ path: error.path ?? file, message: error.reason, severity: "error", correctable: false }];
    });
    const valid = !problems.some(({ severity, correctable }) => severity === "error" && !(corrects && correctable));
    if (!valid) process.exitCode = 1;
    if (!flags.json) print(file, problems, corrects);
    reports.push({ file, valid, problems });
  }
  if (flags.json) printJson(reports);
}

async function check(file: string, flags: ValidateFlags): Promise<Problem[]> {
  const { output, dropSignatures } = flags;
  const document = await openPdf(file, flags, { onWarning: undefined });
  try {
    const problems = validate(document, { correct: output !== undefined });
    if (output !== undefined) await savePdf(document, { output, dropSignatures });
    return problems;
  } finally {
    document.close();
  }
}

function print(file: string, problems: readonly Problem[], corrects: boolean): void {
  if (problems.length === 0) console.log(`${file}: no problems`);
  for (const { severity, path, message, correctable } of problems) {
    const note = correctable ? ` (${corrects ? "corrected" : "-o corrects it"})` : "";
    console.log(printable(`${file}: ${severity} at ${path.replace(`${file}, `, "")}: ${message}${note}`));
  }
}
