import { checkDocument, dict, name, type PdfDict, type PdfDocument, type PdfRef } from "@platen/core";

/** Content that a reader can show and hide: an optional content group (ISO 32000-2, 8.11). */
export interface Layer {
  readonly ref: PdfRef;
  readonly name: string;
}

/** When a layer shows. */
export interface LayerOptions {
  /** Whether it shows when the file is opened. The default is `true`. */
  readonly visible?: boolean;
  /** Whether it is printed. By default it is printed when it shows. */
  readonly printed?: boolean;
  /** Keeps the reader's user from switching it. */
  readonly locked?: boolean;
}

/** Adds a layer to the document's list, for `canvas.layer` to draw on. */
export function createLayer(document: PdfDocument, title: string, options: LayerOptions = {}): Layer {
  checkDocument(document);
  const { visible = true, printed, locked = false } = options;
  const { objects, catalog } = document;
  const usage = printed === undefined ? undefined : dict({ Print: dict({ PrintState: name(printed ? "ON" : "OFF") }) });
  const ref = objects.add(dict({ Type: name("OCG"), Name: title, Usage: usage }));
  const properties = objects.ensureDict(catalog, "OCProperties");
  const configuration = objects.ensureDict(properties, "D");
  const list = (parent: PdfDict, key: string): number => objects.ensureArray(parent, key).push(ref);
  if (!configuration.has("Name")) configuration.set("Name", "Default");
  list(properties, "OCGs");
  list(configuration, "Order");
  list(configuration, visible ? "ON" : "OFF");
  if (locked) list(configuration, "Locked");
  if (usage) {
    const whenPrinting = dict({ Event: name("Print"), Category: [name("Print")], OCGs: [ref] });
    objects.ensureArray(configuration, "AS").push(whenPrinting);
  }
  return { ref, name: title };
}
