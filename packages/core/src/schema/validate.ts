import { checkDocument } from "../document/check-document.ts";
import type { PdfDocument } from "../document/document.ts";
import { raiseVersion } from "../document/version.ts";
import { PlatenError } from "../error.ts";
import { DAMAGED_FLATE, decodeStream } from "../filters/decode.ts";
import { PdfStream } from "../objects/values.ts";
import { checkOptions } from "../options.ts";
import { type Finding, Inspector } from "./inspector.ts";

/** Something that `validate` found. */
export interface Problem {
  /** An object and the keys below it, as `object 12/Resources/Font`, or a byte offset. */
  readonly path: string;
  readonly message: string;
  /** A warning is something that readers are bound to cope with. */
  readonly severity: "error" | "warning";
  /** Whether `correct`, and then a full save, mends it. */
  readonly correctable: boolean;
}

/** What `validate` does with the problems that it finds. */
export interface ValidateOptions {
  /** Mends what can be mended without changing the meaning. The problems are still returned. */
  readonly correct?: boolean;
}

const IMAGE_CODECS: readonly string[] = ["DCTDecode", "JPXDecode", "CCITTFaxDecode", "JBIG2Decode"];
/** By revision of the security handler. Revisions 5 and 6 are also extensions of PDF 1.7. */
const ENCRYPTION_VERSIONS: Readonly<Record<number, string>> = { 2: "1.1", 3: "1.4", 4: "1.6", 5: "1.7", 6: "1.7" };

/** Checks the file's syntax, the data of its streams, and every dictionary against its declaration. */
export function validate(document: PdfDocument, options: ValidateOptions = {}): Problem[] {
  checkDocument(document);
  checkOptions(options, "options", { correct: "boolean" });
  document.flush();
  const streams = checkStreams(document);
  const syntax = document.repairs.filter(({ reason }) => !reason.startsWith(DAMAGED_FLATE));
  const problems: Problem[] = [
    ...syntax.map(
      ({ path = "file", reason }): Problem => ({ path, message: reason, severity: "error", correctable: true }),
    ),
    ...streams.map(problemOf),
  ];
  // A correction can open the way to more of the document, so the check runs again until nothing is new.
  const known = new Set<string>();
  for (let corrected = true; corrected; ) {
    const { findings, needs } = new Inspector(document);
    const fresh = findings.filter(({ path, reason }) => known.size < known.add(`${path} ${reason}`).size);
    for (const finding of fresh) problems.push(problemOf(finding));
    corrected = options.correct === true && fresh.some(({ correct }) => correct);
    if (corrected) for (const { correct } of fresh) correct?.();
    if (corrected || needs.version <= document.version) continue;
    const message = `it needs PDF ${needs.version}, and the file says ${document.version}.`;
    problems.push({ path: needs.path, message, severity: "warning", correctable: true });
    if (options.correct) raiseVersion(document, needs.version);
  }
  return problems;
}

/** The lowest version of PDF that has every entry in the document, and its encryption. Object streams need 1.5. */
export function requiredVersion(document: PdfDocument): string {
  checkDocument(document);
  document.flush();
  const { version } = new Inspector(document).needs;
  // Platen compresses new streams with Flate.
  return [version, "1.2", ENCRYPTION_VERSIONS[document.encryption?.revision ?? 0] ?? ""].sort().at(-1)!;
}

function problemOf({ path, reason, correct }: Finding): Problem {
  return { path, message: `${reason}.`, severity: "error", correctable: correct !== undefined };
}

/** Reads every object, which also brings all faults of syntax to light. */
function checkStreams({ objects }: PdfDocument): Finding[] {
  const findings: Finding[] = [];
  for (const ref of objects.refs()) {
    const stream = objects.peek(ref);
    if (!(stream instanceof PdfStream)) continue;
    const path = `object ${ref.id}`;
    try {
      const { remaining, damaged } = decodeStream(objects, stream);
      const unknown = remaining.find((filter) => !IMAGE_CODECS.includes(filter.name));
      if (unknown) findings.push({ path, reason: `the filter "${unknown.name}" is not known` });
      if (damaged) findings.push({ path, reason: DAMAGED_FLATE });
    } catch (error) {
      if (!(error instanceof PlatenError && error.code === "invalid-pdf")) throw error;
      findings.push({ path, reason: error.reason.replace(/\.$/, "") });
    }
  }
  return findings;
}
