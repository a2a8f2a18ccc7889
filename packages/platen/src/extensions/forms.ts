import type { FieldNodeTypes } from "@platen/edit";
import type { Extension, NodeType } from "@platen/layout";

export type { FormFieldNode } from "@platen/edit";

declare module "@platen/layout" {
  interface NodeTypes extends FieldNodeTypes {}
}

function lazy(type: keyof FieldNodeTypes): () => Promise<NodeType> {
  return async () => {
    const { loadFieldTypes } = await import("./field-types.ts");
    return (await loadFieldTypes())[type];
  };
}

export const FORMS: Extension = {
  types: {
    textField: lazy("textField"),
    checkBox: lazy("checkBox"),
    radioButton: lazy("radioButton"),
    radioGroup: lazy("radioGroup"),
    comboBox: lazy("comboBox"),
    listBox: lazy("listBox"),
    pushButton: lazy("pushButton"),
    signatureField: lazy("signatureField"),
  },
};
