// The characters of a `text` element, each with the style and position that it is given.
import type { Scope } from "./scope.ts";
import { parseLengths, parseNumbers } from "./values.ts";
import { isElement } from "./xml.ts";

export interface Character {
  readonly text: string;
  /** The elements that it is in, from `text` inwards. */
  readonly spans: readonly Scope[];
  x?: number | undefined;
  y?: number | undefined;
  dx?: number | undefined;
  dy?: number | undefined;
  rotate?: number | undefined;
}

const SPANS: readonly string[] = ["tspan", "textPath", "a"];
const NOT_TEXT: readonly string[] = ["title", "desc", "metadata"];

export function charactersOf(text: Scope): Character[] {
  const characters: Character[] = [];
  collect([text], characters);
  const last = characters.at(-1);
  if (last?.text === " " && !preservesSpace(last.spans.at(-1)!)) characters.pop();
  return characters;
}

function collect(spans: readonly Scope[], characters: Character[]): void {
  const scope = spans.at(-1)!;
  const first = characters.length;
  for (const child of scope.element.children) {
    if (!isElement(child)) append(child, spans, characters);
    else if (SPANS.includes(child.name)) {
      const span = scope.enter(child);
      if (span.style.get("display") !== "none") collect([...spans, span], characters);
    } else if (!NOT_TEXT.includes(child.name) && !child.name.includes(":")) scope.omit(`its <${child.name}> elements`);
  }
  if (scope.element.name !== "textPath") position(scope, characters.slice(first));
}

/** Line breaks are spaces, as browsers have it, and spaces that follow each other are one. */
function append(written: string, spans: readonly Scope[], characters: Character[]): void {
  const scope = spans.at(-1)!;
  const casing = scope.style.get("text-transform");
  const cased =
    casing === "uppercase" ? written.toUpperCase() : casing === "lowercase" ? written.toLowerCase() : written;
  const preserved = preservesSpace(scope);
  scope.file.spend(Math.floor(written.length / 50));
  for (const text of cased.replace(/[\t\n\r]/g, " ")) {
    if (text !== " " || preserved || (characters.at(-1)?.text ?? " ") !== " ") characters.push({ text, spans });
  }
}

function preservesSpace({ style }: Scope): boolean {
  return (
    style.get("xml:space") === "preserve" || /^(?:pre|pre-wrap|break-spaces)$/.test(style.get("white-space") ?? "")
  );
}

/** Inner elements have had their turn, and what they set stays. The last angle goes on to the end. */
function position(scope: Scope, characters: readonly Character[]): void {
  const { attributes } = scope.element;
  for (const [name, axis] of [
    ["x", "x"],
    ["y", "y"],
    ["dx", "x"],
    ["dy", "y"],
  ] as const) {
    const values = parseLengths(attributes.get(name), scope.wholeOf(axis), scope.style.fontSize);
    for (const [index, character] of characters.slice(0, values.length).entries()) character[name] ??= values[index];
  }
  const angles = parseNumbers(attributes.get("rotate"));
  for (const [index, character] of characters.entries()) character.rotate ??= angles[index] ?? angles.at(-1);
}
