export interface Parted {
  readonly frontMatter: string | undefined;
  readonly body: string;
  /** How many lines come before the body. */
  readonly skipped: number;
}

/** It has to start with a key or a comment, or else the first line is a rule. */
const FRONT_MATTER =
  /^---[ \t]*\n((?:#.*\n|[ \t]*\n)*(?:["']?[\p{L}\p{N}_$][^:\n]*:(?:[ \t].*)?\n[\s\S]*?)??)(?<=\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/u;

export function partFrontMatter(source: string): Parted {
  const text = source.replace(/\r\n?/g, "\n");
  const match = FRONT_MATTER.exec(text);
  const [whole = "", frontMatter] = match && !areRules(match[1]!) ? match : [];
  return { frontMatter, body: text.slice(whole.length), skipped: whole.split("\n").length - 1 };
}

/** Text between two rules stands apart from both. */
function areRules(between: string): boolean {
  const lines = between.split("\n").slice(0, -1);
  return lines[0]?.trim() === "" && lines.at(-1)!.trim() === "";
}
