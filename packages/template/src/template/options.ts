import { type AllLimits, type Limits, limitsOf, type PlatenError } from "@platen/core";
import { type ResourceOptions, s, values } from "@platen/layout";
import { extensionsSchema, type VersaDokExtensions } from "../markup/versadok/extensions.ts";
import type { ContextSetup } from "../values/context.ts";
import type { DateOrder } from "../values/written-date.ts";

const TEMPLATE_FORMATS = ["yaml", "json", "markdown", "versadok"] as const;
/** The languages that a template can be written in. */
export type TemplateFormat = (typeof TEMPLATE_FORMATS)[number];

/** How the file of a template is compiled. */
export interface LoadTemplateOptions extends Pick<ResourceOptions, "loadResource"> {
  /** By default the extension tells. Without one, the text is JSON if it starts with `{`, and else YAML. */
  readonly format?: TemplateFormat;
  /** The path of a theme that is laid over the template's own themes. Its folder may be read too. */
  readonly theme?: string | URL;
  /** Leaves `{{ … }}` as text in the template's own file, its front matter aside. */
  readonly literal?: boolean;
  /** Of markup that is neither Unicode nor Windows-1252. */
  readonly encoding?: string;
  /** Extensions of VersaDok, by name. */
  readonly extensions?: VersaDokExtensions;
  readonly limits?: Limits;
  /** Hears of what markup holds that a PDF cannot, such as a link to a neighbouring file. */
  readonly onWarning?: (warning: PlatenError) => void;
}

/** How a template that is no file is compiled. */
export interface CompileTemplateOptions extends LoadTemplateOptions {
  /** What messages call the template. */
  readonly name?: string;
  /** The folder that the template may read. Without one, it reads no files. */
  readonly baseDir?: string | URL;
}

/** How the values of data are read. */
export interface BindOptions {
  /** Settles numbers such as "1,234". */
  readonly decimal?: "." | ",";
  /** Settles dates such as "03/04/2026". */
  readonly dateOrder?: DateOrder;
  /** What `'now'` stands for. */
  readonly now?: Date | string;
  /** Laid over those that the template was loaded with. */
  readonly limits?: Limits;
  readonly onWarning?: (warning: PlatenError) => void;
}

const place = s.optional(s.schema("a path or a URL", (value) => s.isString(value) || value instanceof URL, String));

export const compileOptionsSchema: s.Schema<unknown> = s.record({
  format: s.optional(s.oneOf(...TEMPLATE_FORMATS)),
  theme: place,
  literal: s.optional(s.boolean),
  encoding: s.optional(s.string),
  extensions: extensionsSchema,
  limits: s.limits,
  onWarning: s.optional(s.callback()),
  loadResource: s.optional(s.callback()),
  name: s.optional(s.string),
  baseDir: place,
} satisfies s.KeysOf<CompileTemplateOptions>);

const bindOptionsSchema = s.record({
  decimal: s.optional(s.oneOf(".", ",")),
  dateOrder: s.optional(s.oneOf("dmy", "mdy", "ymd")),
  now: s.optional(values.date),
  limits: s.limits,
  onWarning: s.optional(s.callback<(warning: PlatenError) => void>()),
} satisfies s.KeysOf<BindOptions>);

export function setupOf(options: BindOptions, base?: AllLimits): Omit<ContextSetup, "format"> {
  const { now = new Date(), onWarning, limits, ...conventions } = bindOptionsSchema.parse(options, "options");
  return { limits: limitsOf(limits, base), conventions, now, onWarning, spent: new WeakSet() };
}

/** A list binds as `rows`. */
export function namesOf(data: unknown): unknown {
  if (data === undefined || data === null) return {};
  if (s.isRecord(data) || data instanceof Map) return data;
  if (s.isSequence(data)) return { rows: data };
  throw s.wrongValue(data, "data", "an object, or a list of records");
}
