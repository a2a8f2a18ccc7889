// Everything under a page that has content of its own, found through resources rather than by running the content.
import type { ObjectStore, PdfDict, PdfPage, PdfStream, PdfValue } from "@platen/core";
import { annotationsOf } from "../annotations/appearance-of.ts";

export interface ContentHolder {
  /** A page, or a form, a pattern's cell, an appearance, a soft mask, or a glyph of a Type 3 font. */
  readonly owner: PdfPage | PdfStream;
  readonly resources: PdfDict;
  readonly isGlyph: boolean;
}

/** Each once, and none that is in `seen` already. */
export function* holdersOf(page: PdfPage, seen: Set<object> = new Set()): Generator<ContentHolder> {
  const { objects } = page.document;
  const waiting: ContentHolder[] = [{ owner: page, resources: page.resources, isGlyph: false }];
  const add = (owners: readonly PdfStream[], outer: PdfDict, isGlyph: boolean): void => {
    for (const owner of owners) {
      if (!seen.has(owner))
        waiting.push({ owner, resources: objects.dict(owner.dict.get("Resources")) ?? outer, isGlyph });
      seen.add(owner);
    }
  };
  add(appearancesOf(page), page.resources, false);
  for (const holder of waiting) {
    const { resources } = holder;
    yield holder;
    if (seen.has(resources)) continue;
    seen.add(resources);
    add(formsIn(objects, resources), resources, false);
    for (const font of fontsIn(objects, resources)) {
      add(streamsIn(objects, font.get("CharProcs")), objects.dict(font.get("Resources")) ?? resources, true);
    }
  }
}

export function fontsIn(objects: ObjectStore, resources: PdfDict): PdfDict[] {
  const inStates = statesIn(objects, resources).map((state) => objects.items(state.get("Font"))[0]);
  return [...valuesIn(objects, resources.get("Font")), ...inStates].flatMap((font) => objects.dict(font) ?? []);
}

export function isImage(objects: ObjectStore, stream: PdfStream | undefined): boolean {
  return objects.name(stream?.dict.get("Subtype")) === "Image";
}

function formsIn(objects: ObjectStore, resources: PdfDict): PdfStream[] {
  const masks = statesIn(objects, resources).map((state) => objects.dict(state.get("SMask"))?.get("G"));
  return [
    ...streamsIn(objects, resources.get("XObject")).filter((object) => !isImage(objects, object)),
    ...streamsIn(objects, resources.get("Pattern")),
    ...masks.flatMap((mask) => objects.stream(mask) ?? []),
  ];
}

/** In every state, and with the icons of buttons. */
function appearancesOf(page: PdfPage): PdfStream[] {
  const { objects } = page.document;
  return annotationsOf(page).flatMap((annotation) => [
    ...valuesIn(objects, annotation.get("AP")).flatMap((value) => objects.stream(value) ?? streamsIn(objects, value)),
    ...streamsIn(objects, annotation.get("MK")),
  ]);
}

function statesIn(objects: ObjectStore, resources: PdfDict): PdfDict[] {
  return valuesIn(objects, resources.get("ExtGState")).flatMap((state) => objects.dict(state) ?? []);
}

function streamsIn(objects: ObjectStore, entries: PdfValue | undefined): PdfStream[] {
  return valuesIn(objects, entries).flatMap((value) => objects.stream(value) ?? []);
}

function valuesIn(objects: ObjectStore, entries: PdfValue | undefined): PdfValue[] {
  return [...(objects.dict(entries)?.values() ?? [])];
}
