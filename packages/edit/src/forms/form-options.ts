import type { DocumentSetup, RenderOptions } from "@platen/layout";
import { OPTION_KEYS, s } from "@platen/layout";

/** How appearances are drawn. Every family in `fonts` is a fallback for the text that a field's own font lacks. */
export interface FormOptions
  extends Pick<DocumentSetup, "fonts" | "styles">,
    Pick<
      RenderOptions,
      "lenient" | "onWarning" | "baseDir" | "fileAccess" | "loadResource" | "fontFolders" | "limits"
    > {}

const { lenient, onWarning, baseDir, fileAccess, loadResource, fontFolders, limits } = OPTION_KEYS;
const named = s.optional(s.dictionary(s.unchecked("a value")));

/** Fonts and styles are checked in depth when they are first used. */
export const FORM_OPTION_KEYS: s.KeysOf<FormOptions> = {
  fonts: named,
  styles: named,
  lenient,
  onWarning,
  baseDir,
  fileAccess,
  loadResource,
  fontFolders,
  limits,
};
