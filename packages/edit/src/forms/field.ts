import type { DictEntries, PdfDict, PdfDocument, PdfRef, PdfValue } from "@platen/core";

/** The kinds of form field. */
export type FieldType =
  "textField" | "checkBox" | "radioGroup" | "comboBox" | "listBox" | "pushButton" | "signatureField";

/** The bits of `Ff` (ISO 32000-2, tables 227, 229, 231 and 233). */
export const FLAGS = {
  readOnly: 1 << 0,
  required: 1 << 1,
  multiline: 1 << 12,
  password: 1 << 13,
  noToggleToOff: 1 << 14,
  radio: 1 << 15,
  pushButton: 1 << 16,
  combo: 1 << 17,
  editable: 1 << 18,
  fileSelect: 1 << 20,
  multiple: 1 << 21,
  comb: 1 << 24,
  inUnison: 1 << 25,
} as const;

export type Flag = keyof typeof FLAGS;

/** A dictionary of the field tree, with the way up from it. */
export interface FieldNode {
  readonly dict: PdfDict;
  /** Absent where a file holds the dictionary directly in an array. */
  readonly ref: PdfRef | undefined;
  readonly parent: FieldNode | undefined;
}

/** One place where a field shows. It may be the field's own dictionary. */
export interface Widget extends FieldNode {
  /** Counted from 0. Absent if no page shows it. */
  readonly page?: number | undefined;
}

/** All that goes by one full name, and so has one value (ISO 32000-2, 12.7.4.2). */
export class Field {
  readonly document: PdfDocument;
  readonly name: string;
  /** There are several where a file repeats a name instead of giving one field several widgets. */
  readonly nodes: FieldNode[];
  readonly widgets: Widget[] = [];

  constructor(document: PdfDocument, fullName: string, node: FieldNode) {
    this.document = document;
    this.name = fullName;
    this.nodes = [node];
  }

  get dict(): PdfDict {
    return this.nodes[0]!.dict;
  }

  /** For errors. */
  get path(): string {
    return `field "${this.name}"`;
  }

  get type(): FieldType | undefined {
    switch (this.document.objects.name(this.entry("FT"))) {
      case "Tx":
        return "textField";
      case "Ch":
        return this.is("combo") ? "comboBox" : "listBox";
      case "Sig":
        return "signatureField";
      case "Btn":
        if (this.is("pushButton")) return "pushButton";
        return this.is("radio") ? "radioGroup" : "checkBox";
      default:
        return undefined;
    }
  }

  /** Whether its widgets are on or off, rather than showing text. */
  get toggles(): boolean {
    return this.type === "checkBox" || this.type === "radioGroup";
  }

  get signature(): PdfDict | undefined {
    const value = this.document.objects.dict(this.entry("V"));
    return value?.has("ByteRange") ? value : undefined;
  }

  get maxLength(): number | undefined {
    const length = this.document.objects.number(this.entry("MaxLen")) ?? 0;
    return length >= 1 ? Math.floor(length) : undefined;
  }

  is(flag: Flag): boolean {
    return ((this.document.objects.number(this.entry("Ff")) ?? 0) & FLAGS[flag]) !== 0;
  }

  /** Its own entry or an ancestor's. Some producers put a field's entries on its widget, so that counts last. */
  entry(key: string): PdfValue | undefined {
    return this.entryAt(this.nodes[0]!, key) ?? this.widgets[0]?.dict.get(key);
  }

  entryAt(start: FieldNode, key: string): PdfValue | undefined {
    for (let node: FieldNode | undefined = start; node; node = node.parent) {
      const value = node.dict.get(key);
      if (value !== undefined && (this.document.objects.resolve(value) ?? null) !== null) return value;
    }
    return undefined;
  }

  /** Sets entries of the field. A widget's copy of one would hide it from readers, so it goes. */
  assign(entries: DictEntries): void {
    for (const { dict } of this.widgets) for (const key of Object.keys(entries)) dict.delete(key);
    for (const { dict } of this.nodes) dict.assign(entries);
  }

  /** The name of the appearance that a check box or radio button has when it is on. */
  onState({ dict }: Widget): string | undefined {
    const { objects } = this.document;
    const looks = objects.dict(dict.get("AP"));
    const states = ["N", "D"].flatMap((key) => [...(objects.dict(looks?.get(key))?.keys() ?? [])]);
    return [...states, objects.name(dict.get("AS"))].find((state) => state && state !== OFF);
  }
}

export const OFF = "Off";
