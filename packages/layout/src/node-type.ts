import type { Box } from "./box.ts";
import type { Builder } from "./builder.ts";
import type { Paginator } from "./compose/paginator.ts";
import type { NodeBase } from "./definition/nodes.ts";
import { holderRemedy } from "./definition/remedies.ts";
import * as s from "./definition/schema.ts";
import { language } from "./definition/values.ts";
import type { Eventually } from "./loading/eventually.ts";
import type { HeadingScan } from "./references/heading-scan.ts";
import { type Declared, styleHint } from "./style/properties.ts";
import type { ComputedStyle } from "./style/style-sheet.ts";
import type { TextStyle } from "./style/text-style.ts";

/** What a node is built with. */
export interface NodeContext {
  readonly path: string;
  readonly style: ComputedStyle;
  readonly builder: Builder;
}

/** The schemas for the keys that a node has besides the common ones. */
export type NodeKeys<Node> = s.KeysOf<Omit<Node, keyof NodeBase | "type">>;

export const COMMON_KEYS = {
  type: s.string,
  id: s.optional(s.schema("a string that is not empty", s.isString, (id) => id || undefined)),
  style: s.optional(s.unchecked("a style")),
  lang: s.optional(language),
};

const LAYER_KEYS = { underlay: s.optional(s.unchecked("content")), overlay: s.optional(s.unchecked("content")) };

export type CommonKeys = s.Parsed<typeof COMMON_KEYS & typeof LAYER_KEYS>;

interface Behaviour<Node> {
  /** The default styles that the node starts from. */
  styles?(node: Node): readonly string[];
  /** Style properties that the node gives by keys of its own. */
  declared?(node: Node): Declared;
  /** For content with a width of its own: how much of the free width goes to its left. */
  hug?(style: TextStyle): number;
  /** Makes the content. The builder puts the box model around it. */
  build(node: Node, context: NodeContext): Eventually<Box>;
  /** For a type that makes pages of its own. It runs in place of `build` where the node stands in no other box. */
  paginate?(node: Node, context: NodeContext, paginator: Paginator): Promise<void>;
  /** For a heading, or a node that may hold some: tells a contents list of them, under the paths that `build` uses. */
  scan?(node: Node, path: string, scan: HeadingScan): Eventually<unknown>;
}

/** A kind of node, as the registry holds it. */
export interface NodeType extends Behaviour<CommonKeys> {
  readonly schema: s.Schema<CommonKeys>;
}

/** A type, or a function that loads it when a document first uses it. */
export type NodeTypeEntry = NodeType | (() => Promise<NodeType>);

export function nodeType<Keys extends Readonly<Record<string, s.Schema<unknown>>>>({
  keys,
  ...behaviour
}: { readonly keys: Keys } & Behaviour<s.Parsed<Keys> & CommonKeys>): NodeType {
  const hint = (key: string): string | undefined => styleHint(key) ?? holderRemedy(key, Object.keys(keys));
  return { ...behaviour, schema: s.record({ ...COMMON_KEYS, ...LAYER_KEYS, ...keys }, hint) } as NodeType;
}

/** The `scan` of a type whose children are its `content`. */
export function scanContent(node: { readonly content: unknown }, path: string, scan: HeadingScan): Eventually<unknown> {
  return scan.content(node.content, `${path}.content`);
}
