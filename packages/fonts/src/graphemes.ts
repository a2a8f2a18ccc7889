export interface Grapheme {
  readonly segment: string;
  readonly index: number;
}

/** `Intl.Segmenter` copies its whole input for each segment, so long text is fed to it in windows. */
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** The user-perceived characters of `text`, from `start` on, in time linear in their number. */
export function* graphemesOf(text: string, start: number = 0): Generator<Grapheme> {
  segmenter ??= new Intl.Segmenter("en");
  for (let at = start; at < text.length; ) {
    const base = at;
    // A window never ends inside a surrogate pair.
    const end = base + WINDOW + ((text.codePointAt(base + WINDOW - 1) ?? 0) > 0xffff ? 1 : 0);
    for (const { segment, index } of segmenter.segment(text.slice(base, end))) {
      // The window may have cut its last grapheme short; the next window starts with that one.
      if (index > 0 && end < text.length && base + index + segment.length === end) break;
      yield { segment, index: at };
      at += segment.length;
    }
  }
}
