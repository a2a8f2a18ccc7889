// Nodes that show a drawing: made by a function, or stored once as a stamp.
import type { Form, Tag } from "@platen/canvas";
import { dict, name, PdfRef, PlatenError, type Size, suggest } from "@platen/core";
import { type Bounds, type Box, EPSILON, type Fit, type Fragment, type Region, type Widths } from "../box.ts";
import type { Builder } from "../builder.ts";
import type { CanvasNode, Drawing, StampNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { fitWhole } from "../flow/whole.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import type { Meaning } from "../paint/figure.ts";
import { formOf } from "../paint/form.ts";
import type { Painter } from "../paint/painter.ts";
import { positiveLength } from "../style/length.ts";
import { alignShare } from "../style/text-style.ts";
import { runDrawing } from "./layer.ts";

const alt = s.optional(s.string);

export const canvas: NodeType = nodeType({
  keys: {
    draw: s.callback<Drawing>(),
    width: s.optional(positiveLength),
    height: positiveLength,
    alt,
  } satisfies NodeKeys<CanvasNode>,
  styles: () => ["image"],
  declared: ({ width, height }) => ({ ...(width && { width }), height }),
  hug: alignShare,
  build: (node, { path, style }): Box<0> => ({
    start: 0,
    widths: () => ({ least: 0, natural: 0 }),
    fit: (_, { width, height }) => ({
      kind: "complete",
      fragment: figure({ width, height }, { alt: node.alt, lang: style.text.lang }, (painter, area) =>
        runDrawing(node.draw, painter, area, `${path}.draw`),
      ),
    }),
  }),
});

const form = s.schema(
  "the name of a stamp, or a form from `composer.stamp`",
  (value): value is Form => s.isRecord(value) && value.ref instanceof PdfRef,
  (value) => value,
);

export const stamp: NodeType = nodeType({
  keys: { src: s.either(s.string, form), alt } satisfies NodeKeys<StampNode>,
  styles: () => ["image"],
  hug: alignShare,
  build({ src, alt: description }, context) {
    if (typeof src !== "string") {
      const widths = { least: src.width, natural: src.width };
      return new StampBox({ widths: () => widths, formFor: () => src }, description, "Figure", context);
    }
    return andThen(
      namedStamp(src, context),
      (source) => new StampBox(source, description, description ? "Figure" : "P", context),
    );
  },
});

/** A drawing as one element. An empty `alt` marks it as decoration. */
function figure(
  { width, height }: Size,
  { alt: description, lang }: Meaning,
  paint: (painter: Painter, area: Bounds) => void,
  role: string = "Figure",
): Fragment {
  const draw = (painter: Painter, x: number, y: number): void => {
    const area = { x, y, width, height };
    if (description === "") {
      painter.artifact(() => paint(painter, area));
      return;
    }
    const BBox = [x, painter.flip(y + height), x + width, painter.flip(y)].map(Math.round);
    const tag: Tag = {
      role,
      alt: description,
      lang,
      attributes: role === "Figure" ? dict({ O: name("Layout"), BBox }) : undefined,
    };
    painter.enter(tag, tag);
    paint(painter, area);
    painter.leave(tag, true);
  };
  return { width, height, rigid: true, draw };
}

interface StampSource {
  widths(): Widths;
  formFor(region: Region): Form;
}

const sources = new WeakMap<Builder, Map<string, StampSource | "building">>();

/** The content of a stamp is built once, and drawn once for each width that it is shown in. */
function namedStamp(key: string, { path, builder }: NodeContext): Eventually<StampSource> {
  const known = sources.get(builder) ?? new Map<string, StampSource | "building">();
  sources.set(builder, known);
  const source = known.get(key);
  if (typeof source === "object") return source;
  const stamps = builder.setup.stamps ?? new Map<string, unknown>();
  if (source || !stamps.has(key)) {
    throw new PlatenError(
      "invalid-value",
      source ? `the stamp "${key}" holds itself.` : `there is no stamp named "${key}".`,
      {
        path: `${path}.src`,
        remedy: source
          ? "Remove it from its own content."
          : `${suggest(key, stamps.keys())} Stamps are defined in \`stamps\`.`,
      },
    );
  }
  known.set(key, "building");
  const at = `stamps.${key}`;
  return andThen(
    builder.apart(at, () => builder.content(stamps.get(key), at, builder.rootStyle)),
    (box) => {
      const forms = new Map<number, Form>();
      const formFor = ({ width, fullHeight }: Region): Form => {
        if (!forms.has(width))
          forms.set(width, formOf(fitWhole(box, width, fullHeight, at), builder.document, builder.references));
        return forms.get(width)!;
      };
      const built = { widths: () => box.widths(), formFor };
      known.set(key, built);
      return built;
    },
  );
}

class StampBox implements Box<0> {
  readonly start = 0;
  readonly #source: StampSource;
  readonly #alt: string | undefined;
  readonly #role: string;
  readonly #context: NodeContext;

  constructor(source: StampSource, description: string | undefined, role: string, context: NodeContext) {
    this.#source = source;
    this.#alt = description;
    this.#role = role;
    this.#context = context;
  }

  widths(): Widths {
    return this.#source.widths();
  }

  fit(_cursor: 0, region: Region): Fit<0> {
    const { path, builder } = this.#context;
    const drawn = this.#source.formFor(region);
    if (drawn.width > region.width + EPSILON) {
      builder.diagnostics.misfit(
        path,
        "width",
        drawn.width,
        region.width,
        'Give it more room, or set `overflow: "shrink"`.',
      );
    }
    if (drawn.height > region.height + EPSILON && !region.force) return { kind: "none", needs: drawn };
    const paint = (painter: Painter, { x, y, height }: Bounds): unknown =>
      painter.content().form(drawn, x, painter.flip(y + height));
    const meaning = { alt: this.#alt, lang: this.#context.style.text.lang };
    return { kind: "complete", fragment: figure(drawn, meaning, paint, this.#role) };
  }
}
