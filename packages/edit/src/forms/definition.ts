// Fields as nodes of a definition.
import type { Inline, NodeBase } from "@platen/layout";

export interface FieldBase extends NodeBase {
  /** Dots make groups: `address.city`. Nodes of one name show one value. */
  readonly name: string;
  /** What a screen reader says, and a viewer shows as a tooltip. It is not drawn. By default, the name. */
  readonly label?: string;
  readonly readOnly?: boolean;
  readonly required?: boolean;
  /** Fields that have one are visited first on their page, in rising order. The others follow as they are read. */
  readonly tabIndex?: number;
}

/** Shows the value of a field as a number, an amount or a percentage. */
export interface NumberFieldFormat {
  readonly type: "number" | "percent";
  /** 2 by default. */
  readonly decimals?: number;
  readonly separators?: "1,234.56" | "1234.56" | "1.234,56" | "1234,56" | "1'234.56";
  /** This and the next two are not for percentages. */
  readonly negative?: "minus" | "red" | "parentheses" | "red-parentheses";
  /** With any space that goes between it and the number: `"$"`, `" €"`. */
  readonly currency?: string;
  readonly currencyAfter?: boolean;
}

/** Shows the value of a field as a date or a time. */
export interface DateFieldFormat {
  readonly type: "date" | "time";
  /** In Acrobat's notation, where `mm` is the month and `MM` the minute: `"dd.mm.yyyy"`, `"h:MM tt"`. */
  readonly pattern: string;
}

/** Numbers as they are written in the United States. */
export interface SpecialFieldFormat {
  readonly type: "zip" | "zip+4" | "phone" | "ssn";
}

/** How a value is shown. The field keeps the value itself. */
export type FieldFormat = NumberFieldFormat | DateFieldFormat | SpecialFieldFormat;

/** A calculation over the values of many fields. */
export interface FieldAggregate {
  readonly operation: "sum" | "product" | "average" | "min" | "max";
  /** The name of a group stands for all fields in it. */
  readonly fields: readonly string[];
}

/** A form field to type in. */
export interface TextFieldNode extends FieldBase {
  readonly type: "textField";
  readonly value?: string | number | bigint | Date;
  readonly maxLength?: number;
  readonly multiline?: boolean;
  /** One cell for each of the `maxLength` characters. */
  readonly comb?: boolean;
  readonly password?: boolean;
  /** The value is the path of a file, which a viewer sends with the form. */
  readonly fileSelect?: boolean;
  /** The text is as large as the field allows, whatever `fontSize` says. */
  readonly autoSize?: boolean;
  readonly format?: FieldFormat;
  /** Arithmetic on the names of other fields, such as `"price * quantity"`, or one operation over many. */
  readonly calculate?: string | FieldAggregate;
}

/** What a check box or radio button shows when it is on. */
export type FieldMark = "check" | "circle" | "cross" | "diamond" | "square" | "star";

/** A form field that is ticked or not. */
export interface CheckBoxNode extends FieldBase {
  readonly type: "checkBox";
  readonly checked?: boolean;
  /** What the form exports when the box is ticked. `"Yes"` by default. */
  readonly value?: string;
  /** Drawn beside the box. */
  readonly text?: Inline;
  readonly mark?: FieldMark;
}

/** One button of the group that has its name, for groups that are spread over a table or a page. */
export interface RadioButtonNode extends FieldBase {
  readonly type: "radioButton";
  readonly value: string;
  readonly checked?: boolean;
  /** Drawn beside the button. */
  readonly text?: Inline;
  readonly mark?: FieldMark;
}

/** One choice of a field: what it exports, and what it shows. */
export interface FieldOption {
  readonly value: string;
  readonly label: string;
}

/** A bare string is both the value and the label. */
export type OptionInput = string | number | { readonly value: string | number; readonly label?: string };

/** A form field with a button for each option, of which one is on. */
export interface RadioGroupNode extends FieldBase {
  readonly type: "radioGroup";
  readonly options: readonly OptionInput[];
  readonly value?: string | number;
  /** Side by side, rather than one above the other. */
  readonly horizontal?: boolean;
  readonly mark?: FieldMark;
}

/** A form field with a list of options that drops down. */
export interface ComboBoxNode extends FieldBase {
  readonly type: "comboBox";
  readonly options: readonly OptionInput[];
  readonly value?: string | number;
  /** Takes any text besides its options. */
  readonly editable?: boolean;
}

/** A form field that shows a list of options. */
export interface ListBoxNode extends FieldBase {
  readonly type: "listBox";
  readonly options: readonly OptionInput[];
  readonly value?: string | number | readonly (string | number)[];
  readonly multiple?: boolean;
}

/** A button of a form. */
export interface PushButtonNode extends FieldBase {
  readonly type: "pushButton";
  readonly text: string;
  /** Resets the form, opens an address, or posts the values to one as an HTML form does. */
  readonly action?: "reset" | { readonly link: string } | { readonly submit: string };
}

/** An empty place for a signature. */
export interface SignatureFieldNode extends FieldBase {
  readonly type: "signatureField";
  /** The fields that may no longer change once this one is signed. */
  readonly lock?: "all" | readonly string[];
}

export interface FieldNodeTypes {
  textField: TextFieldNode;
  checkBox: CheckBoxNode;
  radioButton: RadioButtonNode;
  radioGroup: RadioGroupNode;
  comboBox: ComboBoxNode;
  listBox: ListBoxNode;
  pushButton: PushButtonNode;
  signatureField: SignatureFieldNode;
}

/** Any node that makes a form field. */
export type FormFieldNode = FieldNodeTypes[keyof FieldNodeTypes];

/** An area of a page as it is seen, in points. `x` and `y` are its bottom left corner, from that of the page. */
export interface FieldPlace {
  /** Counted from 1. */
  readonly page: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}
