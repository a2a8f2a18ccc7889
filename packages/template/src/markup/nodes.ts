// The node types `markdown` and `versadok`.
import { located, PlatenError } from "@platen/core";
import {
  type Builder,
  loadBytes,
  type NodeBase,
  type NodeKeys,
  type NodeType,
  nodeType,
  type Source,
  s,
  values,
} from "@platen/layout";
import { bytesInMemory } from "../source/bytes.ts";
import { decodeText } from "../source/decode.ts";
import type { MarkupType } from "../template/keywords.ts";
import { folderOf } from "../template/paths.ts";
import { convertMarkup } from "./convert.ts";
import { partFrontMatter } from "./front-matter.ts";
import { extensionsSchema, type VersaDokExtensions } from "./versadok/extensions.ts";

interface MarkupNode extends NodeBase {
  readonly text?: string;
  /** A file, in place of `text`. Its front matter is passed over. */
  readonly src?: Source;
}

/** CommonMark with tables and footnotes, set with the document's named styles. */
export interface MarkdownNode extends MarkupNode {
  readonly type: "markdown";
}

/** VersaDok, set with the document's named styles. */
export interface VersaDokNode extends MarkupNode {
  readonly type: "versadok";
  readonly extensions?: VersaDokExtensions;
}

const KEYS = { text: s.optional(s.string), src: s.optional(values.source) } satisfies NodeKeys<MarkdownNode>;

type Parsed = s.Parsed<typeof KEYS> & { readonly extensions?: VersaDokExtensions | undefined };

export function markupNode(type: MarkupType): NodeType {
  return nodeType({
    keys: type === "versadok" ? { ...KEYS, extensions: extensionsSchema } : KEYS,
    styles: () => ["stack"],
    scan: async (node, path, scan) => scan.content(await contentOf(node, type, path, scan.builder), `${path}.content`),
    async build(node, { path, style, builder }) {
      const content = await contentOf(node, type, path, builder);
      return builder.content(content, `${path}.content`, style.text, {
        gap: style.box.gap,
        openTop: true,
        openBottom: true,
      });
    },
  });
}

async function contentOf(node: Parsed, type: MarkupType, path: string, builder: Builder): Promise<unknown[]> {
  const { options, diagnostics, styles } = builder;
  const { body, skipped } = await textOf(node, path, builder);
  const file = typeof node.src === "string" && !/^data:/i.test(node.src) ? node.src : undefined;
  const { content, classes } = await convertMarkup(body, type, {
    limits: builder.limits,
    extensions: node.extensions,
    onWarning: (warning) => diagnostics.warn(warning),
    isWhole: false,
    loadResource: options.loadResource,
    isPending: () => false,
    folder: folderOf(file ?? ""),
    whereIs: (line) => (file ? `${file}:${skipped + line + 1}` : `${path}.text, line ${line + 1}`),
  });
  for (const name of classes) styles.define(name, {});
  return content;
}

async function textOf(
  { text, src }: Parsed,
  path: string,
  { options }: Builder,
): Promise<{ body: string; skipped: number }> {
  if ((text === undefined) === (src === undefined)) {
    const remedy = "Give the markup as `text`, or a file as `src`.";
    throw new PlatenError("invalid-value", "this needs either `text` or `src`.", { path, remedy });
  }
  if (src === undefined) return { body: text!, skipped: 0 };
  const bytes = await loadBytes(src, options).catch((error: unknown) => Promise.reject(located(error, `${path}.src`)));
  const name = typeof src === "string" ? src.slice(0, 200) : `${path}.src`;
  return partFrontMatter(decodeText(bytesInMemory(bytes, name), { code: "invalid-value", legacy: true }));
}
