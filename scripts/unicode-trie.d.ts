declare module "unicode-trie" {
  export class UnicodeTrie {
    constructor(data: Uint8Array);
    get(codePoint: number): number;
  }
}
