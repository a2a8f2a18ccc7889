import { type Limits, limitsOf } from "@platen/core";
import { type Definition, s } from "@platen/layout";
import { bytesInMemory } from "../source/bytes.ts";
import { decodeText } from "../source/decode.ts";
import { parseJsonValue } from "../source/json.ts";
import { TEMPLATE_KEYS } from "./keywords.ts";

const DIRECTIVE = /"(?:each|if|partial|let)"\s*:/;

/** The definition in a JSON file, or `undefined` if the file is not JSON or has anything of a template. */
export function plainDefinition(
  bytes: Uint8Array,
  name: string,
  literal: boolean,
  limits?: Limits,
): Definition | undefined {
  const text = jsonText(bytes, name);
  if (!/^\s*(?:\{|\/[/*])/.test(text) || DIRECTIVE.test(text) || (!literal && text.includes("{{"))) return undefined;
  const value = parseJsonValue(text, name, limitsOf(limits));
  if (!s.isRecord(value)) return undefined;
  const { $schema: _, ...definition } = value;
  return TEMPLATE_KEYS.some((key) => key in definition) ? undefined : definition;
}

export function parseJsonFile(bytes: Uint8Array, name: string, limits?: Limits): unknown {
  return parseJsonValue(jsonText(bytes, name), name, limitsOf(limits));
}

function jsonText(bytes: Uint8Array, name: string): string {
  return decodeText(bytesInMemory(bytes, name), { code: "invalid-json", legacy: false });
}
