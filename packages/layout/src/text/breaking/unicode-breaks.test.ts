import fc from "fast-check";
import { LineBreaker } from "linebreak";
import { expect, test } from "vitest";
import { unicodeBreaks } from "./unicode-breaks.ts";

function allBreaks(text) {
  const breaker = new LineBreaker(text);
  const found = [];
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) found.push(next.position);
  return found;
}

test("the short cut for plain words finds the breaks of the full rules", () => {
  const unit = fc.constantFrom(..."aaZ70    .,:;-(\")'$%/!\n\u00a0\u00ad\u0301\u200b\u200dé中。א—", "😀");
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 14 }), (text) => {
      expect(unicodeBreaks(text)).toEqual(allBreaks(text));
    }),
    { seed: 1, numRuns: 20_000 },
  );
});
