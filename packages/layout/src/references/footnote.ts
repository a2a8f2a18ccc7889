import type { Box } from "../box.ts";
import { MarkedBox, markerBox } from "../boxes/marked.ts";
import { StyledBox } from "../boxes/styled-box.ts";
import { TaggedBox } from "../boxes/wrapper.ts";
import type { Builder } from "../builder.ts";
import { isRecord } from "../definition/schema.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import { inLanguage } from "../style/text-style.ts";
import { formatNumber } from "./number-format.ts";

export interface BuiltFootnote {
  /** Its mark in the text, and the anchor that this links to. */
  readonly label: string;
  readonly id: string;
  readonly box: Box;
}

/** In ems. */
const GUTTER = 1.6;
const GAP = 0.45;

/** A note takes its style from the document rather than from the text that refers to it. */
export function buildFootnote(
  content: unknown,
  mark: string | undefined,
  path: string,
  lang: string | undefined,
  builder: Builder,
): Eventually<BuiltFootnote> {
  const { styles, counters, setup, references, diagnostics } = builder;
  const label = mark || formatNumber(counters.next("footnote"), setup.footnoteNumbers ?? "decimal");
  const id = `note:${++builder.footnotes}`;
  references.declare(id, path);
  const { text, box: style } = styles.compute(["footnote"], undefined, path, inLanguage(builder.rootStyle, lang));
  const gutter = { width: GUTTER * text.fontSize, gap: GAP * text.fontSize, onRight: style.mirrored };
  const marker = markerBox(label, styles.compute(["listMarker"], undefined, path, text).text, { path, builder });
  return andThen(marker, (markerBuilt) =>
    andThen(
      builder.apart(path, () => builder.content(asBlocks(content), path, text)),
      (body) => {
        const note = new TaggedBox(new MarkedBox(markerBuilt, body, gutter), { role: "Note", id, lang });
        return { label, id, box: new StyledBox(note, style, { path, id, diagnostics, hug: undefined }) };
      },
    ),
  );
}

/** A note is often written like the text around it, as runs with no node. */
function asBlocks(content: unknown): unknown {
  const isRun = (part: unknown): boolean => isRecord(part) && !("type" in part);
  return [content].flat().some(isRun) ? { type: "text", text: content } : content;
}
