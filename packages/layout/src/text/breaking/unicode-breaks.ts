import { LineBreaker } from "linebreak";

const SPACE = 0x20;
/** 1 for the letters and digits of ASCII, and 2 for the punctuation that never allows a break beside them. */
const KINDS: Uint8Array = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[a-z\d]/i.test(character) ? 1 : ".,:;".includes(character) ? 2 : 0;
});

/**
 * The breaks of UAX #14, with the end of the text. Between a plain word and the next the answer is known, and nothing
 * before such a place bears on what follows: so only the stretches with other characters go through the full rules.
 */
export function unicodeBreaks(text: string): number[] {
  const found: number[] = [];
  let start = 0;
  let plain = true;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === SPACE && at > start && KINDS[text.charCodeAt(at - 1)] && KINDS[text.charCodeAt(at + 1)] === 1) {
      addBreaks(text, start, at + 1, plain, found);
      start = at + 1;
      plain = true;
    } else if (code >= KINDS.length || KINDS[code] === 0) plain = false;
  }
  if (start < text.length) addBreaks(text, start, text.length, plain, found);
  return found;
}

function addBreaks(text: string, start: number, end: number, plain: boolean, found: number[]): void {
  if (plain) {
    found.push(end);
    return;
  }
  const breaker = new LineBreaker(text.slice(start, end));
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) found.push(start + next.position);
}
