import { fromLatin1, latin1 } from "@platen/core";
import { expect, test } from "vitest";
import { tidyContent } from "./tidy-content.ts";

const tidy = (text: string): string | undefined => {
  const result = tidyContent(fromLatin1(text), 50);
  return result && latin1(result).trimEnd().replaceAll("\n", "|");
};

test.each([
  ["0.500 -0.000000012345 +10.0 00.1234567891 re % note", ".5 -.000000012345 10 .1234567891 re"],
  ["/F1  12 Tf [ <41> -20 (\\102) ] TJ", "/F1 12 Tf|[(A)-20(B)]TJ"],
  ["/P << /MCID 0 >> BDC", "/P<</MCID 0>>BDC"],
  ["q q 1 0 0 1 0 0 cm Q Q S", "S"],
  ["1 w 1 w q 1 w 2 w S Q 1 w 2 w", "1 w|q|2 w|S|Q|2 w"],
  ["0 g /A cs 0 g 1 w /G gs 1 w", "0 g|/A cs|0 g|1 w|/G gs|1 w"],
  ["1 g Q 1 g", "1 g|Q|1 g"],
  ["BI /W 2 /H 1 /BPC 8 /CS /G ID  % EI 1.0 w", "BI /W 2 /H 1 /BPC 8 /CS /G ID  % EI|1 w"],
])("%s becomes %s", (content, expected) => {
  expect(tidy(content)).toBe(expected);
});

test.each(["1.2.3 w", "(open Tj", "1 2", "99999999999 w"])("%s is left alone", (content) => {
  expect(tidy(content)).toBeUndefined();
});
