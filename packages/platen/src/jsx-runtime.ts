import type { Children, JsxElement, JsxElements } from "@platen/template";
import type { NodeTypes } from "./index.ts";

export type { Children, JsxElement } from "@platen/template";
export { Fragment, jsx, jsx as jsxs } from "@platen/template";

/** What TypeScript checks elements against when `jsxImportSource` is `"platen"`. */
export declare namespace JSX {
  type Element = JsxElement;
  type ElementType = keyof IntrinsicElements | ((props: never) => Children);
  interface IntrinsicElements extends WithKeys<JsxElements<NodeTypes>> {}
  interface IntrinsicAttributes {
    /** Not needed, and not used. */
    readonly key?: unknown;
  }
  interface ElementChildrenAttribute {
    children: unknown;
  }
}

type WithKeys<Elements> = { readonly [Name in keyof Elements]: Elements[Name] & JSX.IntrinsicAttributes };
