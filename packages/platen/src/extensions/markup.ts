import type { Extension } from "@platen/layout";
import type { MarkdownNode, VersaDokNode } from "@platen/template";

export type { MarkdownNode, VersaDokNode };

declare module "@platen/layout" {
  interface NodeTypes {
    markdown: MarkdownNode;
    versadok: VersaDokNode;
  }
}

export const MARKUP: Extension = {
  types: {
    markdown: async () => (await import("./markup-nodes.ts")).markupNode("markdown"),
    versadok: async () => (await import("./markup-nodes.ts")).markupNode("versadok"),
  },
};
