import { checkOptions, type PdfPage, type Rectangle } from "@platen/core";
import { rounded, roundedRectangle } from "../content/geometry.ts";
import { CONTENT_OPTION_TYPES, interpretContent, type ReadContentOptions } from "../content/interpret.ts";
import type { ContentContext, PaintedPath, PathSegment } from "../content/visitor.ts";

/** Plain data. Lengths are points as they are seen, and a pattern has no `color`. */
export interface PagePath {
  readonly segments: readonly PathSegment[];
  readonly rectangle: Rectangle;
  readonly fill?: {
    readonly color: string | undefined;
    readonly opacity: number;
    readonly rule: "nonzero" | "evenodd";
  };
  readonly stroke?: {
    readonly color: string | undefined;
    readonly opacity: number;
    readonly width: number;
    readonly dash: readonly number[];
  };
}

/** The paths that a page fills or strokes, in the order of drawing. */
export async function extractPaths(page: PdfPage, options: ReadContentOptions = {}): Promise<PagePath[]> {
  checkOptions(options, "options", CONTENT_OPTION_TYPES);
  const paths: PagePath[] = [];
  const path = (painted: PaintedPath, context: ContentContext): void => {
    if (painted.fill || painted.stroke) paths.push(describe(painted, context));
  };
  await interpretContent(page, { path }, options);
  return paths;
}

function describe({ segments, rectangle, fill, stroke }: PaintedPath, { state }: ContentContext): PagePath {
  const [a, b, c, d] = state.matrix;
  const seen = (length: number): number => rounded(length * Math.sqrt(Math.abs(a * d - b * c)));
  const line = { opacity: state.strokeOpacity, width: seen(state.lineWidth), dash: state.dash.map(seen) };
  return {
    segments: segments.map(([kind, ...numbers]) => [kind, ...numbers.map(rounded)] as unknown as PathSegment),
    rectangle: roundedRectangle(rectangle),
    ...(fill && { fill: { color: state.fill.hex, opacity: state.fillOpacity, rule: fill } }),
    ...(stroke && { stroke: { color: state.stroke.hex, ...line } }),
  };
}
