import type { Extension } from "@platen/layout";

/** What the packages after layout add to the definition. */
export const EXTENSIONS: readonly Extension[] = [];
