import type { Extension } from "@platen/layout";
import { FILES } from "./files.ts";
import { FORMS } from "./forms.ts";
import { MARKUP } from "./markup.ts";
import { PDF_NODES } from "./pdf-pages.ts";
import { STANDARDS } from "./standards.ts";

/** What the packages after layout add to the definition. */
export const EXTENSIONS: readonly Extension[] = [FILES, FORMS, PDF_NODES, STANDARDS, MARKUP];
