// What data may become under each key of a definition.
import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { isAllowedLink, LINK_REMEDY } from "../links.ts";
import { Cell } from "../values/cell.ts";
import type { Context } from "../values/context.ts";
import { asDecimal } from "../values/convert.ts";
import { itemsOf } from "../values/lists.ts";
import { toPlain } from "../values/plain.ts";
import { describe, isBlank, textOf, toText } from "../values/text.ts";
import { toTruth } from "../values/truth.ts";
import { readNumber } from "../values/written-number.ts";
import { isMarkup } from "./keywords.ts";

export type Slot =
  /** Single values, and lists of them. */
  | "plain"
  /** The same, as it is printed. A long list here is bound as layout reads it. */
  | "content"
  /** The same, with numbers as strings, because the key takes nothing else. */
  | "text"
  /** The same, with text read as the number that it spells, since a table holds only text. */
  | "number"
  /** A number in plain digits, which keep their zeros, because carried totals take their decimals from them. */
  | "amount"
  /** True or false, or text that spells one. */
  | "flag"
  /** Nothing that comes from data. */
  | "fixed"
  /** Objects too, for keys that take records and never nodes, paths or links. */
  | "records"
  /** Anything, under `let` and `with`, where it is still data. */
  | "data";

const TEXT_KEYS = [
  ...["title", "author", "subject", "keywords", "creator", "userPassword", "ownerPassword", "description"],
  ...["id", "of", "link", "src", "alt", "name", "label", "mark", "marker", "prefix", "forward", "brought", "total"],
];

const SLOTS: ReadonlyMap<string, Slot> = new Map([
  ...TEXT_KEYS.map((key) => [key, "text"] as const),
  ...["content", "rows", "items", "cells", "text", "caption", "footnote"].map((key) => [key, "content"] as const),
  ["values", "number"],
  ["type", "fixed"],
]);

const NUMBER_KEYS = [
  "level",
  "count",
  "start",
  "from",
  "to",
  "quietZone",
  "tabIndex",
  "maxLength",
  "colSpan",
  "rowSpan",
];

const FLAG_KEYS = [
  ...["outline", "toc", "numbered", "interpolate", "stencil", "balance", "ordered", "restart", "furniture", "repeat"],
  ...["horizontal", "showValues", "showText", "readOnly", "required", "multiline", "comb", "fileSelect", "autoSize"],
  ...["checked", "editable", "multiple", "cell.header", "textField.password"],
];

/** For the keys of nodes alone, since a font or a stamp may have such a name. `type.key` is for one type. */
const NODE_SLOTS: ReadonlyMap<string, Slot> = new Map([
  ...NUMBER_KEYS.map((key) => [key, "number"] as const),
  ...FLAG_KEYS.map((key) => [key, "flag"] as const),
  ...["checkBox.value", "radioButton.value", "pushButton.text"].map((key) => [key, "text"] as const),
  ["cell.value", "amount"],
]);

/** The keys whose value a reader's click opens. */
export const LINK_KEYS: readonly string[] = ["link", "submit"];

/** Keys of the definition itself that take records. */
const RECORD_KEYS: readonly string[] = ["einvoice"];

/** `type` is that of the node that has the key. */
export function slotUnder(outer: Slot | "top", key: string, type: unknown): Slot {
  if (outer === "data" || outer === "records") return outer;
  if (outer === "top" && RECORD_KEYS.includes(key)) return "records";
  const ofNode = s.isString(type) ? (NODE_SLOTS.get(`${type}.${key}`) ?? NODE_SLOTS.get(key)) : undefined;
  return ofNode ?? SLOTS.get(key) ?? "plain";
}

/** The value of an expression that is a whole string. */
export function fill(slot: Slot, value: unknown, context: Context): unknown {
  if (slot === "data") return value;
  if (slot === "flag") return toTruth(value);
  if (slot === "amount" && value instanceof Cell) return digitsOf(value, context);
  const plain = toPlain(slot === "number" ? counted(value, context) : value, context, slot === "records");
  if (s.isRecord(plain) && "src" in plain) {
    const remedy = "Write `src` in the template, with an expression as its value.";
    throw new PlatenError("invalid-data", "data cannot bring a `src` of its own.", { remedy });
  }
  return slot === "text" || slot === "content" ? printed(plain, slot) : plain;
}

/** Other text is left for layout to judge. */
function counted(value: unknown, context: Context): unknown {
  const read = (item: unknown): unknown => {
    if (textOf(item) === undefined) return item;
    return isBlank(item) ? null : (asDecimal(item, context) ?? item);
  };
  return s.isSequence(value) ? Array.from(itemsOf(value, context), read) : read(value);
}

function digitsOf(cell: Cell, context: Context): string {
  const amount = asDecimal(cell, context);
  if (!amount) return cell.text;
  const readings = Object.values(readNumber(cell.text) ?? {});
  return readings.find((digits) => digits && !digits.includes("e") && amount.eq(digits)) ?? amount.toFixed();
}

function printed(value: unknown, slot: "text" | "content"): unknown {
  if (Array.isArray(value)) return value.map((item) => printed(item, slot));
  if (typeof value === "boolean") return String(value);
  // JavaScript would print a very large or small number with an exponent.
  return typeof value === "number" && (slot === "text" || String(value).includes("e")) ? toText(value) : value;
}

export function checkedLink(link: unknown): unknown {
  if (isBlank(link)) return undefined;
  // This is the style named `link`. Data never gives an object.
  if (s.isRecord(link)) return link;
  if (typeof link === "string" && isAllowedLink(link)) return link.trim();
  throw new PlatenError("invalid-value", `${describe(link)} is not a link that a template may make.`, {
    remedy: LINK_REMEDY,
  });
}

/** Markup in the template was parsed before any data was known. What is left for layout to parse has to be a file. */
export function checkMarkup({ type, text, src }: Readonly<Record<string, unknown>>): void {
  if (!isMarkup(type)) return;
  if (text === undefined && typeof src === "string" && !/^data:/i.test(src)) return;
  throw new PlatenError("invalid-template", "data is never read as markup.", {
    remedy: `Write \`type: ${type}\` with one string as \`text\`, or with the name of a file as \`src\`.`,
  });
}
