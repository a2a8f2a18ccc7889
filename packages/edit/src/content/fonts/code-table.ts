/** What one kind of font knows of its character codes. Lengths are shares of the font size. */
export interface CodeTable {
  readonly vertical: boolean;
  /** The size of the letters as a share of the font size. It is 1 but for some Type 3 fonts. */
  readonly scale: number;
  codeLength(bytes: Uint8Array, start: number): number;
  /** How far the pen moves along the line. */
  widthOf(code: number): number;
  /** By the encoding and the font program. */
  textOf(code: number): string | undefined;
  /** The last resort for a code that nothing explains. */
  guess(code: number): string | undefined;
}
