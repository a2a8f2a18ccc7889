import { once } from "@platen/core";

export interface ScriptRun {
  readonly start: number;
  readonly text: string;
  /** An ISO 15924 code, or `undefined` for a script that is not listed here. */
  readonly script: string | undefined;
}

const BEYOND_LATIN = /[^\0-\u02ff\u1e00-\u1eff\u2000-\u20cf]/;

const SCRIPTS: readonly string[] = [
  ...["Latn", "Cyrl", "Grek", "Arab", "Hebr", "Hani", "Hira", "Kana", "Hang", "Thai", "Deva", "Beng", "Guru", "Gujr"],
  ...["Orya", "Taml", "Telu", "Knda", "Mlym", "Sinh", "Laoo", "Khmr", "Mymr", "Tibt", "Armn", "Geor", "Ethi", "Syrc"],
  ...["Thaa", "Nkoo", "Adlm", "Mong", "Bopo", "Tfng", "Cher", "Cans", "Java", "Bali"],
];

const PATTERNS = once(() => SCRIPTS.map((script) => new RegExp(`\\p{sc=${script}}`, "u")));
const MARK_OR_TAG = once(() => /[\p{Mn}\u{e0020}-\u{e007f}]/u);
const OWN_SCRIPT = once(() => /[^\p{sc=Zyyy}\p{sc=Zinh}\p{sc=Zzzz}]/gu);

/** By character. There are only so many. */
const known = new Map<string, string | undefined>();

/** Whether the text is one left-to-right run of Latin letters, digits and punctuation. */
export function isLatin(text: string): boolean {
  return !BEYOND_LATIN.test(text);
}

/** Whether any of it is a mark without a width of its own, or a joiner. */
export function hasMarks(text: string): boolean {
  return /[\u200c-\u200d]/.test(text) || (!isLatin(text) && MARK_OR_TAG().test(text));
}

/** Splits text where its script changes. Spaces, digits and punctuation stay with the letters before them. */
export function scriptRuns(text: string): ScriptRun[] {
  const runs: ScriptRun[] = [];
  let start = 0;
  let script: string | undefined = "Latn";
  let hasLetters = false;
  for (const { 0: letter, index } of text.matchAll(OWN_SCRIPT())) {
    const own = scriptOf(letter);
    if (hasLetters && own !== script) {
      runs.push({ start, text: text.slice(start, index), script });
      start = index;
    }
    script = own;
    hasLetters = true;
  }
  runs.push({ start, text: text.slice(start), script });
  return runs;
}

function scriptOf(letter: string): string | undefined {
  if (!known.has(letter)) {
    const script = SCRIPTS[PATTERNS().findIndex((pattern) => pattern.test(letter))];
    // OpenType has one script for both kinds of kana.
    known.set(letter, script === "Hira" ? "Kana" : script);
  }
  return known.get(letter);
}
