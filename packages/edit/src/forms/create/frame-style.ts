// A field's border and background belong to its widget, not to the page: viewers redraw them, and they go with it.
import { gray } from "@platen/canvas";
import { type Builder, type ComputedStyle, type Declared, parseStyle, type TextStyle } from "@platen/layout";
import type { WidgetType } from "./field-keys.ts";

export const STYLE_NAMES: Readonly<Record<WidgetType, readonly string[]>> = {
  textField: ["field"],
  comboBox: ["field"],
  listBox: ["field"],
  signatureField: ["field"],
  checkBox: ["field", "checkBox"],
  radioButton: ["field", "checkBox"],
  pushButton: ["field", "pushButton"],
};

/** Keeps the box model from drawing them. */
export const BARE: Declared = { ...parseStyle({ border: 0, borderRadius: 0 }, ""), backgroundColor: gray(1, 0) };

/** The node's style with its frame still on. `text` is settled already, and stays as it is. */
export function frameStyle(
  node: { readonly type: WidgetType; readonly style: unknown },
  text: TextStyle,
  path: string,
  { styles }: Builder,
): ComputedStyle {
  return { text, box: styles.compute(STYLE_NAMES[node.type], node.style, `${path}.style`, text).box };
}
