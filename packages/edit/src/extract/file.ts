/** A font or an image as a file of its own. */
export interface ExtractedFile {
  readonly data: Uint8Array;
  /** Without the dot. It never comes from the PDF. */
  readonly extension: string;
  readonly mimeType: string;
}

/** Four bytes, the highest first. */
export function uint32(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}
