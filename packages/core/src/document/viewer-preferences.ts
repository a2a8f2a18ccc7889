import { PlatenError } from "../error.ts";
import { schemaOf } from "../schema/schema.ts";
import { type DictValues, typed } from "../schema/typed-dict.ts";
import { suggest } from "../suggest.ts";
import { checkDocument } from "./check-document.ts";
import type { PdfDocument } from "./document.ts";

type Fields = DictValues<"ViewerPreferences"> & Pick<DictValues<"Catalog">, "PageMode" | "PageLayout">;

/** How a viewer is asked to show and print the document: the keys of ISO 32000-2, 12.2, and how it opens. */
export type ViewerPreferences = { readonly [Key in keyof Fields as Uncapitalize<Key>]?: Fields[Key] | undefined };

const IN_CATALOG: readonly string[] = ["PageMode", "PageLayout"];

function keys(): Map<string, string> {
  const all = [...IN_CATALOG, ...schemaOf("ViewerPreferences").fields.keys()];
  return new Map(all.map((key) => [key[0]!.toLowerCase() + key.slice(1), key]));
}

/** Those that the document states. */
export function getViewerPreferences(document: PdfDocument): ViewerPreferences {
  checkDocument(document);
  const catalog = typed(document, "Catalog", document.catalog);
  const stated = [...keys()].flatMap(([option, key]) => {
    const owner = IN_CATALOG.includes(key) ? catalog : catalog.get("ViewerPreferences");
    return owner?.dict.has(key) ? [[option, (owner as typeof catalog).get(key as "PageMode")]] : [];
  });
  return Object.fromEntries(stated);
}

/** Sets those that are given, removes those given as `undefined`, and leaves the others. */
export function setViewerPreferences(document: PdfDocument, preferences: ViewerPreferences): void {
  checkDocument(document);
  const { objects, catalog } = document;
  const known = keys();
  for (const [option, value] of Object.entries(preferences)) {
    const key = known.get(option);
    if (key === undefined) {
      throw new PlatenError("unknown-key", `"${option}" is not a viewer preference.`, {
        remedy: suggest(option, known.keys()),
      });
    }
    if (IN_CATALOG.includes(key)) typed(document, "Catalog", catalog).set(key as "PageMode", value as never);
    else
      typed(document, "ViewerPreferences", objects.ensureDict(catalog, "ViewerPreferences")).set(
        key as "Duplex",
        value as never,
      );
  }
}
