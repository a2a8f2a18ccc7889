import type { StructureWatcher } from "@platen/canvas";
import type { PdfPage } from "@platen/core";
import type { Builder } from "./builder.ts";
import type { Schema } from "./definition/schema.ts";
import type { Eventually } from "./loading/eventually.ts";
import type { CommonKeys, NodeContext, NodeTypeEntry } from "./node-type.ts";

/** What a later package adds to the definition. Nothing of it is loaded until a document uses it. */
export interface Extension {
  readonly types?: Readonly<Record<string, NodeTypeEntry>>;
  /** Keys of the definition itself. */
  readonly keys?: Readonly<Record<string, () => Promise<SetupKey>>>;
}

export interface SetupKey<Value = unknown> {
  readonly schema: Schema<Value>;
  /** Runs after the fonts are loaded, and before the first byte is written. */
  start(value: Value, builder: Builder): Eventually<DocumentHooks | undefined>;
}

/** A page of another file that the document shows. Its fonts, colours and annotations are copied unchecked. */
export interface ImportedPage {
  /** Of the node that shows it. */
  readonly path: string;
  /** In its own document, which is open. */
  readonly source: PdfPage;
  /** A picture is tagged as one figure or an artifact. A page brings the tags that it has, if any. */
  readonly kind: "picture" | "page";
}

export interface DocumentHooks {
  /** Follows the tags. A document has one at most. */
  readonly structure?: StructureWatcher | undefined;
  /** Runs around the drawing of each part of each node, and has to call `draw`. A form has no page. */
  drawing?(path: string, page: PdfPage | undefined, draw: () => void): void;
  /** For each node, once it is checked and before it is built. */
  node?(node: CommonKeys, context: NodeContext): void;
  /** For each page of another file, before it is copied. */
  imported?(page: ImportedPage): void;
  /** For each page, once it is drawn and before it is written. */
  page?(page: PdfPage): void;
  /** When all is drawn and tagged, and before the rest of the file is written. */
  end?(): Eventually<void>;
}

export function combine(extensions: readonly Extension[]): Required<Extension> {
  return {
    types: Object.assign({}, ...extensions.map(({ types }) => types)),
    keys: Object.assign({}, ...extensions.map(({ keys }) => keys)),
  };
}
