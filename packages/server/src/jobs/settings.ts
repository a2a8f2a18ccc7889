import { s, values } from "@platen/layout";
import type { JobSettings } from "./job.ts";

export const SETTING_KEYS = {
  lenient: s.optional(s.boolean),
  decimal: s.optional(s.oneOf(".", ",")),
  dateOrder: s.optional(s.oneOf("dmy", "mdy", "ymd")),
  now: s.optional(values.date),
} satisfies s.KeysOf<JobSettings>;
