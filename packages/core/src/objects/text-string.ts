// Text strings, ISO 32000-2, 7.9.2.2.
import { fromLatin1 } from "../bytes.ts";

/** Where PDFDocEncoding differs from Latin-1: codes 0x18 to 0x1f, and 0x80 to 0xa0 (annex D.3). */
const ACCENTS = "˘ˇˆ˙˝˛˚˜";
const PUNCTUATION = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€";
const PDF_DOC: readonly string[] = Array.from(
  { length: 256 },
  (_, code) => ACCENTS[code - 0x18] ?? PUNCTUATION[code - 0x80] ?? String.fromCharCode(code),
);

/** The escape character is left out: readers would take what lies between two for a language, and drop it. */
export function encodeText(text: string): Uint8Array {
  if (/^[ -~\t\n\r]*$/.test(text)) return fromLatin1(text);
  if (text.includes("\x1b")) return encodeText(text.replaceAll("\x1b", ""));
  const bytes = new Uint8Array(2 + text.length * 2);
  const view = new DataView(bytes.buffer);
  view.setUint16(0, 0xfeff);
  for (let index = 0; index < text.length; index++) view.setUint16(2 + index * 2, text.charCodeAt(index));
  return bytes;
}

/** The text in PDFDocEncoding, or `undefined` if that lacks one of its characters. */
export function encodePdfDoc(text: string): Uint8Array | undefined {
  const codes = Array.from(text, (character) => {
    if (ACCENTS.includes(character)) return 0x18 + ACCENTS.indexOf(character);
    return PUNCTUATION.includes(character) ? 0x80 + PUNCTUATION.indexOf(character) : character.codePointAt(0)!;
  });
  return codes.every((code) => code < 256) ? Uint8Array.from(codes) : undefined;
}

/** Unicode text may name its language between two escape characters, which is not part of the text. */
function decodeUnicode(bytes: Uint8Array, encoding: string): string {
  const parts = new TextDecoder(encoding).decode(bytes).split("\x1b");
  return parts.filter((part, index) => index % 2 === 0 || part.length > 4).join("");
}

export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeUnicode(bytes, "utf-16be");
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decodeUnicode(bytes, "utf-16le");
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return decodeUnicode(bytes, "utf-8");
  let text = "";
  for (let at = 0; at < bytes.length; at++) text += PDF_DOC[bytes[at]!];
  return text;
}
