// The encoding inside a Compact Font Format program (Adobe technical note 5176).
import { latin1 } from "@platen/core";
import { bigEndian } from "./cmap.ts";
import { CFF_STRINGS, type GlyphNames } from "./name-tables.ts";

const OPERATOR = { escape: 12, charset: 15, encoding: 16, charStrings: 17 } as const;
/** Offsets up to these stand for tables that the format predefines. */
const PREDEFINED = { encoding: 1, charset: 2 } as const;

interface Index {
  readonly count: number;
  readonly end: number;
  item(index: number): Uint8Array;
}

/** `undefined` if the program uses a predefined encoding. */
export function cffEncoding(program: Uint8Array): GlyphNames | undefined {
  const tops = indexAt(program, indexAt(program, program[2] ?? 0).end);
  const strings = indexAt(program, tops.end);
  const top = readDictionary(tops.item(0));
  const start = top.get(OPERATOR.encoding) ?? 0;
  if (start <= PREDEFINED.encoding) return undefined;
  const nameOf = (id: number): string | undefined =>
    id < CFF_STRINGS.length ? CFF_STRINGS[id] : latin1(strings.item(id - CFF_STRINGS.length).subarray(0, 127));
  const ids = readCharset(program, top.get(OPERATOR.charset) ?? 0);
  const names: (string | undefined)[] = [];
  const format = program[start] ?? 0;
  let at = start + 2;
  for (let entry = 0, glyph = 0; entry < (program[start + 1] ?? 0); entry++) {
    const first = program[at++] ?? 0;
    const more = format & 1 ? (program[at++] ?? 0) : 0;
    for (let code = first; code <= first + more; code++) names[code] = nameOf(ids[glyph++] ?? 0);
  }
  // Further codes for glyphs that have one already.
  for (let left = format & 0x80 ? (program[at++] ?? 0) : 0; left > 0; left--, at += 3) {
    names[program[at] ?? 0] = nameOf(bigEndian(program, at + 1, 2));
  }
  return names;
}

/** The string identifiers of the glyphs after `.notdef`, as far as an encoding can reach. */
function readCharset(program: Uint8Array, start: number): number[] {
  if (start <= PREDEFINED.charset) return Array.from({ length: 256 }, (_, index) => index + 1);
  const countBytes = Math.min(2, program[start] ?? 0);
  const ids: number[] = [];
  for (let at = start + 1; ids.length < 256; at += 2 + countBytes) {
    const [first, more] = [bigEndian(program, at, 2), bigEndian(program, at + 2, countBytes)];
    for (let id = first; id <= first + more && ids.length < 256; id++) ids.push(id);
  }
  return ids;
}

function indexAt(program: Uint8Array, start: number): Index {
  const count = bigEndian(program, start, 2);
  const size = Math.min(4, program[start + 2] ?? 0);
  const offset = (index: number): number =>
    start + 2 + (count + 1) * size + bigEndian(program, start + 3 + index * size, size);
  return {
    count,
    end: count === 0 ? start + 2 : offset(count),
    item: (index) => (index < count ? program.subarray(offset(index), offset(index + 1)) : new Uint8Array()),
  };
}

/** The last operand of each operator. Only offsets are wanted, so other numbers are merely stepped over. */
function readDictionary(bytes: Uint8Array): Map<number, number> {
  const entries = new Map<number, number>();
  let operand = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at++]!;
    if (byte === OPERATOR.escape) at++;
    else if (byte < 28) entries.set(byte, operand);
    else if (byte === 30) {
      while (at < bytes.length && (bytes[at]! & 0x0f) !== 0x0f) at++;
      at++;
    } else if (byte < 30) {
      const length = byte === 28 ? 2 : 4;
      operand = bigEndian(bytes, at, length);
      at += length;
    } else operand = byte < 247 ? byte - 139 : (byte - 247) * 256 + (bytes[at++] ?? 0) + 108;
  }
  return entries;
}
