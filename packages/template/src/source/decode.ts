// Text files in the encodings that editors, spreadsheets and PowerShell save.
import { type ErrorCode, PlatenError } from "@platen/core";
import type { Bytes } from "./bytes.ts";

export interface DecodeOptions {
  /** A label that `TextDecoder` knows. A byte-order mark overrules it. */
  readonly encoding?: string | undefined;
  /** The code of an error about the encoding. */
  readonly code: ErrorCode;
  /** Whether text that is not Unicode may be Windows-1252. */
  readonly legacy: boolean;
}

const WESTERN = "windows-1252";
/** What Windows-1252 has from 0x80 to 0x9F. Some releases of Node decode these bytes as Latin-1 controls. */
const WESTERN_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** What other code pages look like when they are read as Windows-1252: words of accents, or signs inside words. */
const NOT_WESTERN =
  /[\x81\x8d\x8f\x90\x9d]|[À-ÿ]{4}|(?<![a-z])[À-ÿ]{3}(?![a-z])|[¡-¿ƒˆ˜‰‹›†‡][À-ÿ][¡-¿À-ÿƒˆ˜‰‹›†‡]|[a-zà-ÿ][£¥¹³¼¾¿¯ƒˆ˜‰†‡][a-zà-ÿ]|[£¥¯ƒ][a-zà-ÿ]{2}|[a-zà-ÿ]Ÿ|[ƒˆ˜‰†‡‚][^\s\d]?[ƒˆ˜‰†‡‚]/;

export function decodeText(bytes: Bytes, options: DecodeOptions): string {
  return [...textChunks(bytes, options)].join("");
}

/** The text, a piece at a time and as often as it is asked for. */
export function textChunks(bytes: Bytes, options: DecodeOptions): Iterable<string> {
  const encoding = markedEncoding(bytes) ?? options.encoding ?? unmarkedEncoding(bytes, options);
  try {
    new TextDecoder(encoding);
  } catch {
    throw new PlatenError("invalid-value", `"${encoding}" is not a known encoding.`, {
      path: "encoding",
      remedy: "Give one such as utf-8, windows-1250, windows-1251 or shift_jis.",
    });
  }
  return { [Symbol.iterator]: () => decode(bytes, encoding, options.code) };
}

function* decode(bytes: Bytes, encoding: string, code: ErrorCode): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const mend = (text: string): string =>
    decoder.encoding === WESTERN
      ? text.replace(/[\x80-\x9f]/g, (control) => WESTERN_EXTRAS[control.charCodeAt(0) - 0x80]!)
      : text;
  try {
    for (const chunk of bytes.chunks()) yield mend(decoder.decode(chunk, { stream: true }));
    yield decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new PlatenError(code, `this is not ${decoder.encoding.toUpperCase()} text.`, {
      path: `${bytes.name}:${search(leniently(bytes, encoding), /\ufffd/)?.line ?? 1}`,
      remedy: "Save the file as UTF-8.",
    });
  }
}

function* leniently(bytes: Bytes, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding);
  for (const chunk of bytes.chunks()) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

function markedEncoding(bytes: Bytes): string | undefined {
  const [[first, second, third] = []] = bytes.chunks();
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  // Text rarely starts outside Latin-1, so a zero byte gives UTF-16 away even without a mark.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : undefined;
}

function unmarkedEncoding(bytes: Bytes, { code, legacy }: DecodeOptions): string {
  if (!legacy || isUtf8(bytes)) return "utf-8";
  const doubt = search(decode(bytes, WESTERN, code), NOT_WESTERN);
  const isMixed = !doubt && search(decode(bytes, WESTERN, code), /[ÂÃ][\xa0-¿Ÿœ–„]|â[€‚]./) !== undefined;
  if (isMixed) return "utf-8";
  if (!doubt) return WESTERN;
  throw new PlatenError(code, `this is not UTF-8, and as Windows-1252 it would read "${doubt.found}".`, {
    path: `${bytes.name}:${doubt.line}`,
    remedy: "Save the file as UTF-8, or name its code page: --encoding windows-1250, windows-1251, shift_jis, gbk…",
  });
}

function isUtf8(bytes: Bytes): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (const chunk of bytes.chunks()) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

function search(chunks: Iterable<string>, pattern: RegExp): { line: number; found: string } | undefined {
  let line = 1;
  for (const text of chunks) {
    const match = pattern.exec(text);
    line += text.slice(0, match?.index).split("\n").length - 1;
    if (match) return { line, found: match[0] };
  }
  return undefined;
}
