import {
  checkDocument,
  dict,
  LARGEST_SIDE,
  name,
  type PdfDocument,
  type PdfPage,
  record,
  type Size,
} from "@platen/core";
import { EPSILON, type Extension, fitWhole, lengths, type Painter, s, snugWidth, watermarkLayer } from "@platen/layout";
import { pagesOf } from "../pages/page-range.ts";
import { STAMP_POSITIONS, type StampContent, type StampOptions, type StampPosition } from "./stamp.ts";
import { TYPESET_KEYS, Typesetter } from "./typesetter.ts";

const optionsSchema = s.record({
  ...TYPESET_KEYS,
  pages: s.optional(s.unchecked("a page range")),
  position: s.optional(s.oneOf(...STAMP_POSITIONS)),
  margin: s.optional(lengths.absoluteLength(0, LARGEST_SIDE)),
  opacity: s.optional(s.number(0, 1)),
  under: s.optional(s.boolean),
});

const DEFAULT_MARGIN = 36;
/** A stamp is not part of what a tagged document says (ISO 32000-2, 14.8.2.2). */
const ARTIFACT = dict({ Type: name("Pagination") });

type Mark = (painter: Painter) => void;

/** Stamps all the pages or, after an error, none. */
export async function stampPages(
  document: PdfDocument,
  content: StampContent,
  options: StampOptions,
  extensions: readonly Extension[],
): Promise<void> {
  checkDocument(document);
  const { position, margin = DEFAULT_MARGIN, opacity, under } = optionsSchema.parse(options, "options");
  const pages = new Map(pagesOf(document, options.pages, "options.pages").map((page) => [page.ref.id, page]));
  const typesetter = await Typesetter.open(document, options, extensions);
  const fixed = await rereadable(content);
  const bySize = new Map<string, Mark>();
  const markFor = async ({ index, width, height }: PdfPage): Promise<Mark> => {
    const size = { width, height };
    if (typeof content === "function") {
      const nodes = await content({ page: index + 1, pages: document.pages.length, ...size });
      return layOut(typesetter, nodes, size, position, margin);
    }
    const key = `${width} ${height}`;
    if (!bySize.has(key)) bySize.set(key, await layOut(typesetter, fixed, size, position, margin));
    return bySize.get(key)!;
  };

  const stop = record(document);
  try {
    typesetter.closePages();
    for (const page of pages.values()) {
      options.signal?.throwIfAborted();
      const mark = await markFor(page);
      const draw = (painter: Painter): void => {
        const canvas = painter.decoration().beginMarkedContent("Artifact", ARTIFACT);
        if (opacity !== undefined) canvas.opacity(opacity);
        mark(painter);
      };
      typesetter.paint(page, draw, under);
    }
    await typesetter.finish();
    stop();
  } catch (error) {
    stop().undo();
    throw error;
  }
}

/** Pages of several sizes each need the content from its start. */
async function rereadable(content: unknown): Promise<unknown> {
  if (!s.isSequence(content)) return content;
  const nodes: unknown[] = [];
  for await (const node of content) nodes.push(node);
  return nodes;
}

async function layOut(
  typesetter: Typesetter,
  content: unknown,
  page: Size,
  position: StampPosition | undefined,
  margin: number,
): Promise<Mark> {
  const { builder } = typesetter;
  if (position === "diagonal") {
    const layer = await watermarkLayer(content, page, "content", builder);
    return (painter) => layer?.(painter, painter.bounds);
  }
  const room = { width: Math.max(1, page.width - 2 * margin), height: page.height - 2 * margin };
  const box = await typesetter.box(content);
  const fragment = fitWhole(box, position ? snugWidth(box, room.width) : room.width, room.height, "content");
  const share = (start: string, end: string): number =>
    !position || position.includes(start) ? 0 : position.includes(end) ? 1 : 0.5;
  // Content may reach into the far margin, and not off the page.
  if (fragment.height > page.height - margin + EPSILON) {
    const remedy = "A stamp is never split: shorten it, or make the margin smaller.";
    builder.diagnostics.misfit("content", "height", fragment.height, page.height - margin, remedy);
  }
  const x = margin + (room.width - fragment.width) * share("left", "right");
  const y = margin + (room.height - fragment.height) * share("top", "bottom");
  return (painter) => fragment.draw(painter, x, y);
}
