import { concatBytes, decodeBase64, PlatenError } from "@platen/core";

export function parseDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(",");
  const body = url.slice(comma + 1);
  try {
    if (comma > 0 && /;base64$/i.test(url.slice(0, comma))) return decodeBase64(decodeURIComponent(body));
    if (comma > 0) {
      const encoder = new TextEncoder();
      const parts = body.split(/%([\da-f]{2})/i);
      return concatBytes(
        parts.map((part, at) => (at % 2 ? Uint8Array.of(Number.parseInt(part, 16)) : encoder.encode(part))),
      );
    }
  } catch {
    // Reported below, like a URL with no comma.
  }
  throw new PlatenError("invalid-value", "this data URL is malformed.", { remedy: 'Write "data:image/png;base64,…".' });
}
