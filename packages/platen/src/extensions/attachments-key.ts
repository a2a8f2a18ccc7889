import { getAttachments, located, PlatenError, RELATIONSHIPS } from "@platen/core";
import { type Builder, loadBytes, type SetupKey, s, values } from "@platen/layout";
import type { AttachmentSetup } from "./files.ts";

const KEYS = {
  name: s.optional(s.schema('a file name, such as "data.csv"', s.isString, (name) => name || undefined)),
  src: s.optional(values.source),
  data: s.optional(s.either(s.string, values.source)),
  description: s.optional(s.string),
  mimeType: s.optional(
    s.schema('a media type, such as "text/csv"', s.isString, (type) =>
      /^[\w.+-]+\/[\w.+-]+$/.test(type) ? type : undefined,
    ),
  ),
  relationship: s.optional(s.oneOf(...RELATIONSHIPS)),
  created: s.optional(values.date),
  modified: s.optional(values.date),
} satisfies s.KeysOf<AttachmentSetup>;

type Parsed = s.Parsed<typeof KEYS>;

export const attachmentsKey: SetupKey<Parsed[]> = {
  schema: s.array(s.record(KEYS)),
  async start(files, builder): Promise<undefined> {
    for (const [index, file] of files.entries()) {
      await attach(file, builder).catch((error: unknown) => {
        throw located(error, `attachments[${index}]`);
      });
    }
  },
};

async function attach({ src, data, ...details }: Parsed, { document, options }: Builder): Promise<void> {
  if ((src === undefined) === (data === undefined)) {
    throw new PlatenError("invalid-value", "an attachment needs either `src` or `data`.", {
      remedy: "Give a path, a data URL or bytes as `src`, or the text itself as `data`.",
    });
  }
  const name = details.name ?? nameIn(src);
  if (!name)
    throw new PlatenError("invalid-value", "the attachment has no name.", {
      remedy: 'Add a `name`, such as "data.csv".',
    });
  const modified = details.modified ?? document.info.created;
  getAttachments(document).add({ ...details, name, modified, data: data ?? (await loadBytes(src!, options)) });
}

function nameIn(src: Parsed["src"]): string | undefined {
  if (typeof src !== "string" || /^data:/i.test(src)) return undefined;
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(src) || !URL.canParse(src)) return src.split(/[\\/]/).at(-1);
  const last = new URL(src).pathname.split("/").at(-1)!;
  return new URLSearchParams(`name=${last.replace(/[+&]/g, encodeURIComponent)}`).get("name")!;
}
