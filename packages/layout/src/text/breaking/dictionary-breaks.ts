/** Thai, Lao, Burmese and Khmer, which put no spaces between words. UAX #14 leaves them to a dictionary. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]{2,}/g;
/** Repetition and abbreviation signs, and full stops, which belong to the word before them. */
const CLINGS = /[\u0e2f\u0e46\u0eaf\u0ec6\u104a\u104b\u17d4-\u17d7]/;
/** `Intl.Segmenter` copies its whole input for each segment, so long text is fed to it in windows. */
const WINDOW = 600;
/** The words this near the end of a window may depend on what follows. */
const UNSURE = 60;

let segmenter: Intl.Segmenter | undefined;

/** The places between words in scripts that do not mark them, in order. */
export function dictionaryBreaks(text: string): number[] {
  const breaks: number[] = [];
  for (const { 0: stretch, index: start } of text.matchAll(UNSPACED)) {
    segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
    for (let from = 0; from < stretch.length; ) {
      const isLast = from + WINDOW >= stretch.length;
      const found = Array.from(segmenter.segment(stretch.slice(from, from + WINDOW)), ({ index }) => from + index);
      const sure = found.filter((at) => at > from && (isLast || at < from + WINDOW - UNSURE));
      for (const at of sure) if (!CLINGS.test(stretch[at]!)) breaks.push(start + at);
      from = isLast ? stretch.length : (sure.at(-1) ?? from + WINDOW - UNSURE);
    }
  }
  return breaks;
}
