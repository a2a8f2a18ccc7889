import { latin1 } from "@platen/core";

/** Whether bytes are XML in any encoding, or gzipped as an SVGZ file is. No raster format starts like either. */
export function looksLikeSvg(bytes: Uint8Array): boolean {
  const start = latin1(bytes.subarray(0, 1024)).replaceAll("\0", "");
  return start.startsWith("\x1f\x8b") || /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<[!?a-z]/i.test(start);
}
