export type Patterns = readonly [unknown, unknown, Readonly<Record<string, unknown>>?];

/**
 * TeX's hyphenation patterns, by language tag. Each import is spelled out, so that bundlers find it. They all end up
 * in users' bundles, so those under the GPL, the LGPL or no licence are left out.
 */
export const PATTERNS: Readonly<Record<string, () => Promise<{ default: Patterns }>>> = {
  af: () => import("hyphen/patterns/af.js"),
  be: () => import("hyphen/patterns/be.js"),
  bg: () => import("hyphen/patterns/bg.js"),
  ca: () => import("hyphen/patterns/ca.js"),
  cy: () => import("hyphen/patterns/cy.js"),
  da: () => import("hyphen/patterns/da.js"),
  de: () => import("hyphen/patterns/de-1996.js"),
  el: () => import("hyphen/patterns/el-monoton.js"),
  en: () => import("hyphen/patterns/en-us.js"),
  "en-gb": () => import("hyphen/patterns/en-gb.js"),
  es: () => import("hyphen/patterns/es.js"),
  et: () => import("hyphen/patterns/et.js"),
  eu: () => import("hyphen/patterns/eu.js"),
  fi: () => import("hyphen/patterns/fi.js"),
  fr: () => import("hyphen/patterns/fr.js"),
  ga: () => import("hyphen/patterns/ga.js"),
  gl: () => import("hyphen/patterns/gl.js"),
  hr: () => import("hyphen/patterns/hr.js"),
  hu: () => import("hyphen/patterns/hu.js"),
  is: () => import("hyphen/patterns/is.js"),
  it: () => import("hyphen/patterns/it.js"),
  ka: () => import("hyphen/patterns/ka.js"),
  la: () => import("hyphen/patterns/la.js"),
  lt: () => import("hyphen/patterns/lt.js"),
  mn: () => import("hyphen/patterns/mn-cyrl.js"),
  nb: () => import("hyphen/patterns/nb.js"),
  nl: () => import("hyphen/patterns/nl.js"),
  nn: () => import("hyphen/patterns/nn.js"),
  pl: () => import("hyphen/patterns/pl.js"),
  pt: () => import("hyphen/patterns/pt.js"),
  rm: () => import("hyphen/patterns/rm.js"),
  ru: () => import("hyphen/patterns/ru.js"),
  sk: () => import("hyphen/patterns/sk.js"),
  sl: () => import("hyphen/patterns/sl.js"),
  sq: () => import("hyphen/patterns/sq.js"),
  sr: () => import("hyphen/patterns/sh-cyrl.js"),
  "sr-latn": () => import("hyphen/patterns/sh-latn.js"),
  sv: () => import("hyphen/patterns/sv.js"),
  tk: () => import("hyphen/patterns/tk.js"),
  tr: () => import("hyphen/patterns/tr.js"),
  uk: () => import("hyphen/patterns/uk.js"),
};

/** Tags that use the patterns of another. */
export const SAME_AS: Readonly<Record<string, string>> = {
  bs: "hr",
  no: "nb",
  ...Object.fromEntries(["au", "ie", "in", "nz", "za"].map((region) => [`en-${region}`, "en-gb"])),
};
