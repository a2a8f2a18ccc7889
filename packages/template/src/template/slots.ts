// What data may become under each key of a definition.
import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { isAllowedLink, LINK_REMEDY } from "../links.ts";
import type { Context } from "../values/context.ts";
import { toPlain } from "../values/plain.ts";
import { describe, isBlank, toText } from "../values/text.ts";
import { isMarkup } from "./keywords.ts";

export type Slot =
  /** Single values, and lists of them. */
  | "plain"
  /** The same, as it is printed. A long list here is bound as layout reads it. */
  | "content"
  /** The same, with numbers as strings, because the key takes nothing else. */
  | "text"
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
  ["type", "fixed"],
]);

/** Keys of the definition itself that take records. */
const RECORD_KEYS: readonly string[] = ["einvoice"];

export function slotUnder(outer: Slot | "top", key: string): Slot {
  if (outer === "data" || outer === "records") return outer;
  return outer === "top" && RECORD_KEYS.includes(key) ? "records" : (SLOTS.get(key) ?? "plain");
}

/** The value of an expression that is a whole string. */
export function fill(slot: Slot, value: unknown, context: Context): unknown {
  if (slot === "data") return value;
  const plain = toPlain(value, context, slot === "records");
  if (s.isRecord(plain) && "src" in plain) {
    const remedy = "Write `src` in the template, with an expression as its value.";
    throw new PlatenError("invalid-data", "data cannot bring a `src` of its own.", { remedy });
  }
  return slot === "text" || slot === "content" ? printed(plain, slot) : plain;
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
