/** What went wrong, for programs. A code keeps its meaning across releases. */
export type ErrorCode =
  | "unknown-key"
  | "invalid-value"
  | "unknown-style"
  | "unknown-font"
  | "unknown-id"
  | "duplicate-id"
  | "file-not-found"
  | "file-access"
  | "invalid-json"
  | "invalid-yaml"
  | "invalid-template"
  | "unknown-variable"
  | "unknown-filter"
  | "invalid-data"
  | "ambiguous-data"
  | "invalid-font"
  | "invalid-image"
  | "missing-glyph"
  | "does-not-fit"
  | "too-many-cells"
  | "no-progress"
  | "invalid-state"
  | "invalid-pdf"
  | "invalid-password"
  | "unsupported"
  | "signed-document"
  | "repaired"
  | "renamed"
  | "dropped"
  | "signatures-dropped"
  | "usage-rights-dropped"
  | "standards-dropped"
  | "unknown-field"
  | "xfa-dropped"
  | "script-not-run"
  | "scripts-dropped"
  | "invalid-key"
  | "invalid-timestamp"
  | "nonconforming"
  | "invalid-invoice"
  | "unknown-template"
  | "timeout"
  | "overloaded"
  | "unavailable"
  | "limit-exceeded";

/** A width and a height, in points. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What an error says besides its code and reason. */
export interface ErrorDetails {
  /** Where: a path into the definition, a file and line, or a byte offset. */
  readonly path?: string;
  /** What to do about it, as a sentence. */
  readonly remedy?: string;
  /** For layout errors, the room that was needed and the room there was, in points. */
  readonly needs?: Partial<Size>;
  readonly available?: Partial<Size>;
  /** Each fault, where several were found at once. */
  readonly issues?: readonly PlatenError[];
  readonly cause?: unknown;
}

/** The one error class of Platen. Warnings are instances of it too. */
export class PlatenError extends Error {
  /** What went wrong, for programs. */
  readonly code: ErrorCode;
  /** The message without its place and remedy. */
  readonly reason: string;
  /** Where: a path into the definition, a file and line, or a byte offset. */
  readonly path: string | undefined;
  /** What to do about it, as a sentence. */
  readonly remedy: string | undefined;
  /** For layout errors, the room that was needed and the room there was, in points. */
  declare readonly needs?: Partial<Size>;
  declare readonly available?: Partial<Size>;
  /** Each fault, where several were found at once. */
  declare readonly issues?: readonly PlatenError[];

  constructor(code: ErrorCode, reason: string, { path, remedy, cause, ...rest }: ErrorDetails = {}) {
    const lines = [`${path ? `at ${path}: ` : ""}${reason}`, ...(rest.issues ?? []).map(indented), remedy];
    super(lines.filter(Boolean).join("\n"), cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    this.path = path;
    this.remedy = remedy;
    Object.assign(this, rest);
  }

  override get name(): string {
    return "PlatenError";
  }

  /** The same error, placed at `path`: lower layers know what is wrong, and their callers know where. */
  at(path: string): PlatenError {
    const { remedy, cause, needs, available, issues } = this;
    const sizes = needs ? { needs, available } : {};
    return new PlatenError(this.code, this.reason, { path, remedy, cause, ...sizes, ...(issues && { issues }) });
  }

  override toString(): string {
    return `PlatenError [${this.code}] ${this.message}`;
  }
}

function indented(issue: PlatenError): string {
  return `  - ${issue.message.replaceAll("\n", "\n    ")}`;
}

/** Gives `path` to a `PlatenError` that has no place yet, and leaves any other error as it is. */
export function located(error: unknown, path: string): unknown {
  return error instanceof PlatenError && error.path === undefined ? error.at(path) : error;
}
