import type { Box } from "../box.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import type { CommonKeys, NodeContext } from "../node-type.ts";
import type { BoxStyle } from "../style/box-style.ts";
import { AbsoluteBox } from "./absolute.ts";
import { FloatBox } from "./float.ts";
import { buildLayer, type Layer } from "./layer.ts";
import { RotatedBox } from "./rotated.ts";
import { ShrinkBox } from "./shrink.ts";
import { StyledBox } from "./styled-box.ts";

export const isApart = ({ declared }: BoxStyle): boolean => declared.position === "absolute";

/** Puts around a node's content all that any node can have: the box model, layers, a turn, and a place of its own. */
export function dress(content: Box, node: CommonKeys, context: NodeContext, hug: number | undefined): Eventually<Box> {
  const { path, style, builder } = context;
  const { float = "none", rotate, overflow } = style.box.declared;
  const floats = float === "left" || float === "right";
  const finish = ([underlay, overlay]: readonly (Layer | undefined)[] = []): Box => {
    const styled = new StyledBox(overflow === "shrink" ? new ShrinkBox(content, style.box) : content, style.box, {
      path,
      id: node.id,
      diagnostics: builder.diagnostics,
      hug,
      placed: floats || isApart(style.box) || Boolean(rotate),
      clips: overflow === "hidden" || style.text.ellipsis,
      underlay,
      overlay,
    });
    const turned = rotate ? new RotatedBox(styled, rotate, context) : styled;
    if (isApart(style.box)) return new AbsoluteBox(turned, context);
    return floats ? new FloatBox(turned, float, style) : turned;
  };
  if (node.underlay === undefined && node.overlay === undefined) return finish();
  const layers = inOrder(["underlay", "overlay"] as const, (key) =>
    buildLayer(node[key], `${path}.${key}`, style.text, builder),
  );
  return andThen(layers, finish);
}
