/** Versions have one digit on each side of the point, so they sort as text. */
export function raiseVersion(document: { version: string }, least: string): void {
  if (document.version < least) document.version = least;
}
