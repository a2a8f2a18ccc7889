// The keys of field nodes, and the checks on them.
import { LARGEST_SIDE, PlatenError } from "@platen/core";
import { type NodeKeys, s, values } from "@platen/layout";
import { MARK_CAPTIONS } from "../appearance/marks.ts";
import type * as nodes from "../definition.ts";
import { parseFormula } from "../scripts/formula.ts";
import { MOST_DECIMALS, NEGATIVES, OPERATIONS, SEPARATORS, SPECIALS } from "../scripts/recognise.ts";

const flag = s.optional(s.boolean);
const words = s.either(s.string, s.mapped(s.number(-Infinity), String));
const nonEmpty = s.schema("a string that is not empty", s.isString, (text) => text || undefined);
const anyValue = s.optional(s.unchecked("a value"));
const mark = s.optional(s.oneOf(...(Object.keys(MARK_CAPTIONS) as nodes.FieldMark[])));

export const fieldName: s.Schema<string> = s.schema('a name such as "city" or "address.city"', s.isString, (name) =>
  name.split(".").includes("") ? undefined : name,
);

export const fieldPlace: s.Schema<nodes.FieldPlace> = s.record({
  page: s.integer(1),
  x: s.number(-LARGEST_SIDE, LARGEST_SIDE),
  y: s.number(-LARGEST_SIDE, LARGEST_SIDE),
  width: s.number(1, LARGEST_SIDE),
  height: s.number(1, LARGEST_SIDE),
} satisfies s.KeysOf<nodes.FieldPlace>);

const option: s.Schema<nodes.FieldOption> = s.either(
  s.mapped(words, (value) => ({ value, label: value })),
  s.mapped(s.record({ value: words, label: s.optional(s.string) }), ({ value, label = value }) => ({ value, label })),
);

const options = s.mapped(s.array(option, 1), (list, path) => {
  const seen = new Set<string>();
  const index = list.findIndex(({ value }) => seen.size === seen.add(value).size);
  if (index < 0) return list;
  throw new PlatenError("duplicate-id", `two options have the value "${list[index]!.value}".`, {
    path: `${path}[${index}]`,
    remedy: "Give each a value of its own.",
  });
});

const DIGITS = { decimals: s.optional(s.integer(0, MOST_DECIMALS)), separators: s.optional(s.oneOf(...SEPARATORS)) };
const SIGNS = { negative: s.optional(s.oneOf(...NEGATIVES)), currency: s.optional(s.string), currencyAfter: flag };
const formatType = s.oneOf("number", "percent", "date", "time", ...SPECIALS);

const FORMATS: readonly Readonly<Record<string, s.Schema<unknown>>>[] = [
  { type: s.oneOf("number"), ...DIGITS, ...SIGNS },
  { type: s.oneOf("percent"), ...DIGITS },
  { type: s.oneOf("date", "time"), pattern: nonEmpty },
  { type: s.oneOf(...SPECIALS) },
];

const format: s.Schema<nodes.FieldFormat> = {
  ...s.schema("an object with a `type`", s.isRecord, (value, path) => {
    const type = formatType.parse(value.type, `${path}.type`);
    const keys = FORMATS.find((kind) => kind.type!.accepts(type))!;
    return s.record(keys).parse(value, path) as unknown as nodes.FieldFormat;
  }),
  shape: { kind: "either", options: FORMATS.map((keys) => s.record(keys)) },
};

const calculation = s.either(
  s.schema('arithmetic on the names of fields, such as "price * quantity"', s.isString, (text) =>
    parseFormula(text) ? text : undefined,
  ),
  s.record({
    operation: s.oneOf(...(Object.keys(OPERATIONS) as nodes.FieldAggregate["operation"][])),
    fields: s.array(fieldName, 1),
  } satisfies s.KeysOf<nodes.FieldAggregate>),
);

const address = s.mapped(values.link, (target, path) => {
  if ("uri" in target) return target.uri;
  throw s.wrongValue(`#${target.destination}`, path, 'a whole address, such as "https://example.com"');
});

const submission = s.record({ submit: address });

const action = s.either(
  s.oneOf("reset"),
  { ...submission, accepts: (value) => s.isRecord(value) && "submit" in value } as typeof submission,
  s.record({ link: address }),
);

const BASE = {
  name: fieldName,
  label: s.optional(s.string),
  readOnly: flag,
  required: flag,
  tabIndex: s.optional(s.number(0)),
} satisfies NodeKeys<nodes.FieldBase>;

export const FIELD_KEYS = {
  textField: {
    ...BASE,
    value: anyValue,
    maxLength: s.optional(s.integer(1)),
    multiline: flag,
    comb: flag,
    password: flag,
    fileSelect: flag,
    autoSize: flag,
    format: s.optional(format),
    calculate: s.optional(calculation),
  },
  checkBox: { ...BASE, checked: flag, value: s.optional(nonEmpty), text: anyValue, mark },
  radioButton: { ...BASE, checked: flag, value: nonEmpty, text: anyValue, mark },
  radioGroup: { ...BASE, options, value: s.optional(words), horizontal: flag, mark },
  comboBox: { ...BASE, options, value: anyValue, editable: flag },
  listBox: { ...BASE, options, value: anyValue, multiple: flag },
  pushButton: { ...BASE, text: s.string, action: s.optional(action) },
  signatureField: { ...BASE, lock: s.optional(s.either(s.oneOf("all"), s.array(fieldName, 1))) },
} satisfies { [Type in keyof nodes.FieldNodeTypes]: NodeKeys<nodes.FieldNodeTypes[Type]> };

type Keys = typeof FIELD_KEYS;

export type ParsedNode<Type extends keyof Keys> = s.Parsed<Keys[Type]> & { readonly type: Type };

export type WidgetType = Exclude<keyof Keys, "radioGroup">;

/** A checked node that stands for one widget. */
export type WidgetNode = { [Type in WidgetType]: ParsedNode<Type> }[WidgetType];

export function checkCombination(node: WidgetNode, path: string): void {
  if (node.type !== "textField") return;
  const [first, second] = (["multiline", "comb", "password", "fileSelect"] as const).filter((key) => node[key]);
  if (second) {
    throw new PlatenError("invalid-value", `a field cannot be both \`${first}\` and \`${second}\`.`, {
      path,
      remedy: "Choose one of them.",
    });
  }
  if (node.comb && !node.maxLength)
    throw s.wrongValue(undefined, `${path}.maxLength`, "the number of cells of the comb");
}
