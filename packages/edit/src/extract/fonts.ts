import {
  concatBytes,
  findAscii,
  latin1,
  type ObjectStore,
  type PdfDict,
  type PdfPage,
  type PdfStream,
} from "@platen/core";
import { FontDictionary, type FontProgram, type FontStyle } from "../content/fonts/font-dictionary.ts";
import { fontsIn, holdersOf } from "../content/holders.ts";
import { type Pages, pagesIn } from "../content/source.ts";
import { type ExtractedFile, uint32 } from "./file.ts";

/** A font that pages use. */
export interface ListedFont extends FontStyle {
  /** `Type1`, `MMType1`, `TrueType` or `Type3`; for a composite font, `CIDFontType0` or `CIDFontType2`. */
  readonly type: string;
  /** The name of its encoding or CMap, `Custom`, or `Builtin`. */
  readonly encoding: string;
  /** The format of the embedded program, if there is one. */
  readonly format: FontProgram["format"] | undefined;
  readonly embedded: boolean;
  readonly subset: boolean;
  /** Whether it has a ToUnicode map. */
  readonly unicode: boolean;
  /** The pages whose resources lead to it. */
  readonly pages: readonly PdfPage[];
  readonly dict: PdfDict;
  /** The program as it is embedded. A Type 3 font has none. */
  extract(): ExtractedFile | undefined;
}

/** The fonts in the resources of pages, and of their forms, patterns and annotations. */
export function listFonts(source: Pages): ListedFont[] {
  const pages = pagesIn(source);
  for (const document of new Set(pages.map((page) => page.document))) document.flush();
  const users = new Map<PdfDict, Set<PdfPage>>();
  for (const page of pages) {
    for (const resources of new Set(Array.from(holdersOf(page), (holder) => holder.resources))) {
      for (const font of fontsIn(page.document.objects, resources))
        users.set(font, (users.get(font) ?? new Set()).add(page));
    }
  }
  return Array.from(users, ([font, where]) => describe(font, [...where]));
}

function describe(entries: PdfDict, pages: readonly PdfPage[]): ListedFont {
  const { objects } = pages[0]!.document;
  const { style, glyphs, program, subset, subtype } = new FontDictionary(objects, entries);
  const encoding = entries.get("Encoding");
  return {
    ...style,
    type: objects.name(glyphs.get("Subtype")) ?? "Type1",
    encoding: objects.name(encoding) ?? (objects.resolve(encoding) ? "Custom" : "Builtin"),
    format: program?.format,
    embedded: program !== undefined || subtype === "Type3",
    subset,
    unicode: objects.stream(entries.get("ToUnicode")) !== undefined,
    pages,
    dict: entries,
    extract: () => program && fileOf(objects, program.stream),
  };
}

/** The bytes decide, as files often name the wrong format. */
function fileOf(objects: ObjectStore, stream: PdfStream): ExtractedFile {
  const data = new Uint8Array(objects.decode(stream));
  const start = latin1(data.subarray(0, 4));
  if (start === "OTTO") return { data, extension: "otf", mimeType: "font/otf" };
  if (data[0] === 1) return { data, extension: "cff", mimeType: "application/octet-stream" };
  if (!/^(?:\s*%|\x80)/.test(start)) return { data, extension: "ttf", mimeType: "font/ttf" };
  return { data: data[0] === 0x80 ? data : inSegments(data), extension: "pfb", mimeType: "application/x-font-type1" };
}

/** A Type 1 program as font tools want it: its clear, encrypted and closing parts, each behind a header. */
function inSegments(program: Uint8Array): Uint8Array {
  const keyword = findAscii(program, "eexec");
  let clearEnd = keyword < 0 ? program.length : keyword + "eexec".length;
  while (/\s/.test(latin1(program.subarray(clearEnd, clearEnd + 1).filter((byte) => byte < 0x80)))) clearEnd++;
  const zeros = findAscii(program, "0".repeat(32), clearEnd);
  const encrypted = program.subarray(clearEnd, zeros < 0 ? undefined : zeros);
  const closing = new TextEncoder().encode(`${`${"0".repeat(64)}\n`.repeat(8)}cleartomark\n`);
  const segments = [program.subarray(0, clearEnd), encrypted, closing].flatMap((part, index) => [
    Uint8Array.of(0x80, index === 1 ? 2 : 1),
    uint32(part.length).reverse(),
    part,
  ]);
  return concatBytes([...segments, Uint8Array.of(0x80, 3)]);
}
