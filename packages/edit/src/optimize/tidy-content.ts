// Writes operators in their shortest form. Numbers keep every digit, so nothing moves.
import { ByteBuffer, Lexer, latin1, PdfName, PdfString, readOperations, serialize, type Token } from "@platen/core";

/** The parameter of the graphics state that each operator sets outright. */
const PARAMETERS: ReadonlyMap<string, string> = new Map([
  ...["w", "J", "j", "M", "d", "ri", "i", "Tc", "Tw", "Tz", "Tf", "Tr", "Ts"].map((key) => [key, key] as const),
  ...["g", "rg", "k"].map((key) => [key, "fill"] as const),
  ...["G", "RG", "K"].map((key) => [key, "stroke"] as const),
]);
/** What other operators may change. Not every viewer keeps the text state from one text object to the next. */
const TEXT_PARAMETERS = ["Tc", "Tw", "Tz", "Tf", "Tr", "Ts"] as const;
const UNSETTLES: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ...["cs", "sc", "scn"].map((key) => [key, ["fill"]] as const),
  ...["CS", "SC", "SCN"].map((key) => [key, ["stroke"]] as const),
  ["gs", ["w", "J", "j", "M", "d", "ri", "i", "Tf"]],
  ['"', ["Tc", "Tw"]],
  ["BT", TEXT_PARAMETERS],
]);
const IDENTITY = "1 0 0 1 0 0 cm";
const LARGEST_INTEGER = 2 ** 31 - 1;

/** `undefined` for content with faults, which each viewer gets past in its own way. */
export function tidyContent(content: Uint8Array, depth: number): Uint8Array | undefined {
  const out = new ByteBuffer(content.length);
  const lexer = new Lexer(content);
  const state = new KnownState();
  /** Where the `q` operators start that nothing has followed yet. */
  const emptySaves: number[] = [];
  let done = 0;
  for (const { operator, start, end } of readOperations(content, depth)) {
    const from = out.length;
    done = end;
    if (operator === "BI") out.bytes(content.subarray(start, end));
    else if (!writeTokens(lexer, start, end, out)) return undefined;
    const written = (): string => latin1(out.view().subarray(from));
    const idle = state.apply(operator, written) || (operator === "cm" && written() === IDENTITY);
    if (idle) out.length = from;
    else if (operator === "Q" && emptySaves.length > 0) out.length = emptySaves.pop()!;
    else {
      out.byte(0x0a);
      if (operator === "q") emptySaves.push(from);
      else emptySaves.length = 0;
    }
  }
  lexer.position = done;
  return lexer.next() === undefined ? out.take() : undefined;
}

function writeTokens(lexer: Lexer, start: number, end: number, out: ByteBuffer): boolean {
  let needsSpace = false;
  for (lexer.position = start; lexer.position < end; ) {
    const token: Token = lexer.next();
    if (token === undefined || lexer.fault) return false;
    if (token instanceof PdfName || token instanceof PdfString) serialize(token, out);
    else {
      const text = typeof token === "number" ? spell(token) : token;
      if (text === undefined || /[^!-~]/.test(text)) return false;
      if (needsSpace && !isDelimiter(text)) out.byte(0x20);
      out.ascii(text);
    }
    needsSpace = !(token instanceof PdfString || (typeof token === "string" && isDelimiter(token)));
  }
  return true;
}

function isDelimiter(text: string): boolean {
  return text === "[" || text === "]" || text === "<<" || text === ">>";
}

/** The shortest digits that read back as the same number. */
function spell(value: number): string | undefined {
  const magnitude = Math.abs(value);
  if (magnitude > LARGEST_INTEGER) return undefined;
  if (magnitude >= 1 || value === 0) return String(value);
  const [digits = "", exponent] = magnitude.toExponential().split("e");
  return `${value < 0 ? "-" : ""}.${"0".repeat(-Number(exponent) - 1)}${digits.replace(".", "")}`;
}

/** The parameters that this stream has set itself. It assumes nothing of the state that it starts in. */
class KnownState {
  #values = new Map<string, string>();
  readonly #saved: Map<string, string>[] = [];

  /** Returns whether the operation changes nothing. */
  apply(operator: string, written: () => string): boolean {
    const parameter = PARAMETERS.get(operator);
    if (parameter) {
      const value = written();
      if (this.#values.get(parameter) === value) return true;
      this.#values.set(parameter, value);
    } else if (operator === "q") this.#saved.push(new Map(this.#values));
    else if (operator === "Q") this.#values = this.#saved.pop() ?? new Map();
    else for (const unsettled of UNSETTLES.get(operator) ?? []) this.#values.delete(unsettled);
    return false;
  }
}
