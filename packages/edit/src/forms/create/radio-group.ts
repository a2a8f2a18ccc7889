import { PlatenError, suggest } from "@platen/core";
import { type NodeType, nodeType } from "@platen/layout";
import { FIELD_KEYS } from "./field-keys.ts";

/** One button for each option, with its label beside it. */
export const radioGroup: NodeType = nodeType({
  keys: FIELD_KEYS.radioGroup,
  styles: () => ["stack"],
  async build(node, { path, style, builder }) {
    const { name, label, readOnly, required, tabIndex, mark, options, value, horizontal } = node;
    const chosen = options.find((option) => option.value === value) ?? options.find((option) => option.label === value);
    if (value !== undefined && !chosen) {
      throw new PlatenError("invalid-value", `"${value}" is not one of its options.`, {
        path: `${path}.value`,
        remedy: suggest(
          value,
          options.map((option) => option.value),
        ),
      });
    }
    const buttons = options.map((option) => ({
      type: "radioButton",
      ...{ name, label, readOnly, required, tabIndex, mark },
      value: option.value,
      text: option.label,
      checked: option === chosen,
    }));
    const group = horizontal
      ? { type: "row", content: buttons, widths: buttons.map(() => "auto"), style: { margin: 0, gap: "1.5em" } }
      : { type: "stack", content: buttons, style: { margin: 0, gap: "0.3em" } };
    return (await builder.node(group, path, style.text))!;
  },
});
