export interface Parted {
  readonly frontMatter: string | undefined;
  readonly body: string;
  /** How many lines come before the body. */
  readonly skipped: number;
}

/** It has to start with a key or a comment, or else the first line is a rule. */
const FRONT_MATTER =
  /^---[ \t]*\n((?:#.*\n)*(?:["']?[\w$][^:\n]*:(?:[ \t].*)?\n[\s\S]*?)??)(?<=\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export function partFrontMatter(source: string): Parted {
  const text = source.replace(/\r\n?/g, "\n");
  const [whole = "", frontMatter] = FRONT_MATTER.exec(text) ?? [];
  return { frontMatter, body: text.slice(whole.length), skipped: whole.split("\n").length - 1 };
}
