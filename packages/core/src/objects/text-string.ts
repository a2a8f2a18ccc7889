// Text strings, ISO 32000-2, 7.9.2.2.

/** Where PDFDocEncoding differs from Latin-1: codes 0x18 to 0x1f, and 0x80 to 0xa0 (annex D.3). */
const ACCENTS = "˘ˇˆ˙˝˛˚˜";
const PUNCTUATION = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€";

export function encodeText(text: string): Uint8Array {
  if (/^[ -~\t\n\r]*$/.test(text)) return new TextEncoder().encode(text);
  const bytes = new Uint8Array(2 + text.length * 2);
  const view = new DataView(bytes.buffer);
  view.setUint16(0, 0xfeff);
  for (let index = 0; index < text.length; index++) view.setUint16(2 + index * 2, text.charCodeAt(index));
  return bytes;
}

export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
  let text = "";
  for (const byte of bytes) text += ACCENTS[byte - 0x18] ?? PUNCTUATION[byte - 0x80] ?? String.fromCharCode(byte);
  return text;
}
