declare module "hyphen/patterns/*" {
  /** Two tables of patterns, then the words that are exceptions to them. */
  const patterns: readonly [unknown, unknown, Readonly<Record<string, unknown>>?];
  export default patterns;
}

declare module "hyphen/hyphen.js" {
  export default function createHyphenator(patterns: readonly unknown[], options: object): (text: string) => string;
}
