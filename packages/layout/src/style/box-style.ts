import type { BoxGradient, Color } from "@platen/canvas";
import type { Edge } from "../box.ts";
import { type DeclaredLength, type Length, resolve, type Sides, withFontSize } from "./length.ts";
import type { Declared } from "./properties.ts";
import type { BorderStyle } from "./style.ts";
import { isMirrored, type TextStyle } from "./text-style.ts";

export interface Border {
  readonly width: number;
  readonly style: BorderStyle;
  readonly color: Color;
}

/** The properties that do not inherit. Only percentages are left to resolve. */
export interface BoxStyle {
  readonly before: Edge;
  readonly after: Edge;
  readonly keepTogether: boolean;
  readonly marginLeft: Length | "auto";
  readonly marginRight: Length | "auto";
  readonly padding: Sides<Length>;
  readonly border: Sides<Border | undefined>;
  readonly radius: Sides<Length> | undefined;
  readonly background: Color | undefined;
  readonly gradient: BoxGradient | undefined;
  readonly width: Length | undefined;
  readonly minWidth: Length | undefined;
  readonly maxWidth: Length | undefined;
  readonly height: Length | undefined;
  readonly minHeight: Length | undefined;
  readonly maxHeight: Length | undefined;
  readonly gap: Length | undefined;
  /** How much of the free height goes above the content. */
  readonly verticalShare: number;
  /** Whether it has no fill, border or height, so that its edges cannot be seen. */
  readonly plain: boolean;
  /** Whether it stands on the right where it is narrower than its room. */
  readonly mirrored: boolean;
  /** The rest, for the box types that read it. */
  readonly declared: Declared;
}

export function computeBox(declared: Declared, text: TextStyle): BoxStyle {
  const { fontSize, color } = text;
  const mirrored = isMirrored(text);
  const d = withPhysicalSides(declared, mirrored);
  const size = (value: DeclaredLength | "auto" | "none" | undefined): Length | undefined =>
    value === undefined || typeof value === "string" ? undefined : withFontSize(value, fontSize);
  const side = (value: DeclaredLength | undefined): Length => size(value) ?? 0;
  const border = (width: number = 0, style: BorderStyle = "solid", own: Color = color): Border | undefined =>
    width > 0 && style !== "none" ? { width, style, color: own } : undefined;
  // A margin that is given replaces the default spacing on its side, even if it is 0.
  const edge = (
    margin: Declared["marginTop"],
    space: DeclaredLength | undefined,
    rule: Edge["rule"] = "auto",
  ): Edge => ({
    margin: size(margin) ?? 0,
    space: margin === undefined ? resolve(side(space), fontSize) : 0,
    rule,
  });
  const radius = d.borderRadius;
  const ruled = d.borderTopWidth || d.borderRightWidth || d.borderBottomWidth || d.borderLeftWidth;
  return {
    before: edge(d.marginTop, d.spaceBefore, d.breakBefore),
    after: edge(d.marginBottom, d.spaceAfter, d.breakAfter),
    keepTogether: d.breakInside === "avoid" || (d.breakInside === undefined && (d.float ?? "none") !== "none"),
    marginLeft: d.marginLeft === "auto" ? "auto" : side(d.marginLeft),
    marginRight: d.marginRight === "auto" ? "auto" : side(d.marginRight),
    padding: [side(d.paddingTop), side(d.paddingRight), side(d.paddingBottom), side(d.paddingLeft)],
    border: [
      border(d.borderTopWidth, d.borderTopStyle, d.borderTopColor),
      border(d.borderRightWidth, d.borderRightStyle, d.borderRightColor),
      border(d.borderBottomWidth, d.borderBottomStyle, d.borderBottomColor),
      border(d.borderLeftWidth, d.borderLeftStyle, d.borderLeftColor),
    ],
    radius: radius && [side(radius[0]), side(radius[1]), side(radius[2]), side(radius[3])],
    background: d.backgroundColor?.alpha === 0 ? undefined : d.backgroundColor,
    gradient: d.backgroundImage === "none" ? undefined : d.backgroundImage,
    width: size(d.width),
    minWidth: size(d.minWidth),
    maxWidth: size(d.maxWidth),
    height: size(d.height),
    minHeight: size(d.minHeight),
    maxHeight: size(d.maxHeight),
    gap: size(d.gap),
    verticalShare: d.verticalAlign === "middle" ? 0.5 : d.verticalAlign === "bottom" ? 1 : 0,
    plain:
      !ruled && !d.backgroundColor && !d.backgroundImage && size(d.height ?? d.minHeight ?? d.maxHeight) === undefined,
    mirrored,
    declared,
  };
}

/** Where a side is given both ways, the one that was declared later counts. */
function withPhysicalSides(declared: Declared, mirrored: boolean): Declared {
  const { marginInlineStart, marginInlineEnd, paddingInlineStart, paddingInlineEnd } = declared;
  if ((marginInlineStart ?? marginInlineEnd ?? paddingInlineStart ?? paddingInlineEnd) === undefined) return declared;
  const physical = (key: string): string =>
    key.replace("InlineStart", mirrored ? "Right" : "Left").replace("InlineEnd", mirrored ? "Left" : "Right");
  return Object.fromEntries(Object.entries(declared).map(([key, value]) => [physical(key), value]));
}

/** From the outer edge to the content. Table cells share their borders, so they count half of each. */
export function insetsOf({ padding, border }: BoxStyle, width: number, borderShare: number = 1): Sides<number> {
  const inset = (side: 0 | 1 | 2 | 3): number =>
    resolve(padding[side], width) + (border[side]?.width ?? 0) * borderShare;
  return [inset(0), inset(1), inset(2), inset(3)];
}
