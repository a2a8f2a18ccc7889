import { png } from "../../support/fixtures.ts";

const svg = (attributes: string, inside: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${inside}</svg>`;

const dataUrl = (type: string, data) => `data:image/${type};base64,${Buffer.from(data).toString("base64")}`;

const SHAPES = svg(
  'width="40mm" height="90" viewBox="0 0 100 100" preserveAspectRatio="xMinYMid slice"',
  `<title>Shapes</title><marker id="a" markerWidth="4" markerHeight="4" refX="2" refY="2" orient="auto-start-reverse" viewBox="0 0 4 4">
  <circle r="2" cx="2" fill="context-stroke"/></marker>
  <g id="b" transform="translate(1 2) rotate(30 5 5) scale(2) skewX(4) matrix(1 0 0 1 0 0)" opacity="0.5" stroke="#08f" stroke-width="2%">
  <path id="c" d="M1 1L9 9h4v-3C1 2 3 4 5 6s1 2 3 4Q1 2 3 4t5 6A5 3 20 1 0 9 9z m2 2 1e1-.5" marker-mid="url(#a)" pathLength="10"
    stroke-dasharray="3 1 2" stroke-dashoffset="1" stroke-miterlimit="4" stroke-linejoin="round" paint-order="stroke markers"/>
  <rect x="1" y="1" width="50%" height="2em" rx="3" fill-rule="evenodd" vector-effect="non-scaling-stroke"/>
  <ellipse cx="5" cy="5" rx="4" ry="2" fill="hsl(120 50% 50% / 0.5)"/><line x2="9" y2="9" marker-start="url(#a)"/>
  <polygon points="1,1 9,1 5,9"/><polyline points="1 1 5 5 9 1" marker-end="url(#a)"/></g>
  <symbol id="d" viewBox="0 0 9 9" overflow="visible"><use href="#b"/></symbol><use xlink:href="#d" x="4" width="20" height="20"/>
  <switch><g systemLanguage="de"/><svg x="9" width="9" height="9" viewBox="0 0 1 1"><use href="#c"/></svg></switch>`,
);

const PAINT = svg(
  'viewBox="0 0 100 100"',
  `<defs><linearGradient id="a" x1="0" x2="20%" y2="0.1" spreadMethod="reflect" gradientTransform="rotate(9)">
  <stop offset="0" stop-color="currentColor"/><stop offset="50%" stop-color="rgb(1, 2, 3)" stop-opacity="0.4"/></linearGradient>
  <radialGradient id="b" href="#a" cx="5" cy="5" r="4" fx="4" fr="1" gradientUnits="userSpaceOnUse" spreadMethod="repeat"/>
  <pattern id="c" width="0.2" height="0.2" viewBox="0 0 4 4" patternTransform="scale(2)"><circle r="2" fill="url(#a)"/></pattern>
  <clipPath id="d" clipPathUnits="objectBoundingBox"><rect width="1" height="0.5"/><circle r="1" clip-rule="evenodd"/></clipPath>
  <mask id="e" x="0" width="1" maskContentUnits="userSpaceOnUse"><rect width="50" height="50" fill="url(#b) white"/></mask>
  <filter id="f"><feColorMatrix values="0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0"/></filter></defs>
  <rect width="60" height="60" fill="url(#c)" stroke="url(#b)" clip-path="url(#d)" mask="url(#e)" filter="url(#f)"/>
  <image width="9" height="9" href="${dataUrl("png", png(2, 2))}"/>
  <image width="9" href="${dataUrl("svg+xml", svg('viewBox="0 0 1 1"', '<circle r="1"/>'))}"/>`,
);

const TEXT = svg(
  'width="100" height="100" style="background: #fff; --ink: teal"',
  `<style>@import url(a.css); @media print and (min-width: 10px) { text { fill: var(--ink, red) !important } }
  .a > tspan:nth-child(2n+1), #b:not([x^="1"]) ~ * { font: italic bold 9px/1.2 "Sample", sans-serif; transform: rotate(0.1turn) } /* c */</style>
  <path id="c" d="M0 50Q50 0 99 50"/><text class="a" x="1 5 9" y="20" dx="1" dy="1 2" rotate="5 10" font-size="12" text-anchor="middle"
  letter-spacing="1" text-decoration="underline">ab <tspan id="b" baseline-shift="super" textLength="30" lengthAdjust="spacingAndGlyphs">cd</tspan>
  <a href="https://example.com">e</a></text><text direction="rtl" dominant-baseline="central" xml:space="preserve" stroke="red"
  style="mix-blend-mode: multiply; transform-origin: 50% 9px; transform-box: fill-box; fill: light-dark(red, blue); font-size: larger">
  <textPath href="#c" startOffset="20%" side="right">along</textPath></text>`,
);

export const SVGS = [SHAPES, PAINT, TEXT];

export const WITH_ENTITIES = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE svg [<!ENTITY a "red"><!ENTITY b '&a;&#32;'><!ENTITY c SYSTEM "c.xml">]>
${svg('width="9" height="9"', '<style><![CDATA[ g { fill: blue } ]]></style><circle r="4" fill="&b;"/><!-- d -->')}`;
