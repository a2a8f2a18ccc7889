import type { ColorInput } from "@platen/canvas";
import type { NumberFormat } from "../references/number-format.ts";
import type { LengthInput, SidesInput } from "./length.ts";
import type { TypographyProperties } from "./typography.ts";

/** The name of a style, a style, or several that apply in turn. Empty items are skipped. */
export type StyleInput = string | Style | readonly (string | Style | null | undefined | false)[];

/** A style in `styles`. */
export interface NamedStyle extends Style {
  /** The style, or styles, that this one starts from. */
  readonly base?: string | readonly string[];
}

/** Properties with the names, values and shorthands of CSS. Those of text inherit. */
export interface Style extends TextProperties, BoxProperties {}

/** These inherit. */
export interface TextProperties extends TypographyProperties {
  /** A family, or a fallback list. The bundled family always comes last. */
  readonly fontFamily?: string | readonly string[];
  readonly fontSize?: LengthInput;
  readonly fontWeight?: "normal" | "bold" | number;
  readonly fontStyle?: "normal" | "italic" | "oblique";
  readonly color?: ColorInput;
  /** A bare number is a factor of the font size. */
  readonly lineHeight?: LengthInput;
  /** `decimal` lines up the decimal signs in a column of a table. */
  readonly textAlign?: "left" | "center" | "right" | "justify" | "start" | "end" | "decimal";
  /** Where tabs lead. With none, a tab is a space. */
  readonly tabStops?: readonly (LengthInput | TabStop)[];
  /** With `nowrap`, lines end only where the text says so. */
  readonly whiteSpace?: "normal" | "nowrap";
  /** With `ellipsis`, text that is too long for a `nowrap` line or a box of limited height is cut short. */
  readonly textOverflow?: "error" | "ellipsis";
  /** The most lines of a paragraph. A longer one ends in an ellipsis. */
  readonly lineClamp?: number | "none";
  /** Of the first line. */
  readonly textIndent?: LengthInput;
  readonly textDecoration?: "none" | "underline" | "line-through" | "underline line-through";
  readonly letterSpacing?: LengthInput;
  readonly wordSpacing?: LengthInput;
  /** The fewest lines of a paragraph at the bottom of a page. The default is 2. */
  readonly orphans?: number;
  /** The fewest lines of a paragraph at the top of a page. The default is 2. */
  readonly widows?: number;
}

/** How a border is drawn. */
export type BorderStyle = "solid" | "dashed" | "dotted" | "none";

/** A width, or width, style and colour as in CSS: `"0.5pt dashed #888"`. What is left out stays as it was. */
export type BorderInput = LengthInput;

type Side = "Top" | "Right" | "Bottom" | "Left";
type PerSide<Name extends string, Suffix extends string, Value> = {
  readonly [Key in `${Name}${Side}${Suffix}`]?: Value;
};

/** `left` and `right` go on to the next even or odd page. */
export type BreakRule = "auto" | "avoid" | "page" | "column" | "left" | "right";

/** A place that a tab leads to. */
export interface TabStop {
  /** From the left of the text. A percentage is of its width. */
  readonly position: LengthInput;
  readonly align?: "left" | "center" | "right" | "decimal";
  readonly leader?: "dotted" | "dashed" | "solid";
}

/** These do not inherit. */
export interface BoxProperties
  extends PerSide<"margin", "", LengthInput>,
    PerSide<"padding", "", LengthInput>,
    PerSide<"border", "", BorderInput>,
    PerSide<"border", "Width", LengthInput>,
    PerSide<"border", "Style", BorderStyle>,
    PerSide<"border", "Color", ColorInput> {
  /** Left and right may be `"auto"`. Neighbours' vertical margins collapse. */
  readonly margin?: SidesInput;
  /** On the left and right, or the other way round with `direction: "rtl"`. */
  readonly marginInlineStart?: LengthInput;
  readonly marginInlineEnd?: LengthInput;
  readonly paddingInlineStart?: LengthInput;
  readonly paddingInlineEnd?: LengthInput;
  /** Like `marginTop`, but only between neighbours: it vanishes at the edge of a page, cell or padded box. */
  readonly spaceBefore?: LengthInput;
  readonly spaceAfter?: LengthInput;
  readonly padding?: SidesInput;
  readonly border?: BorderInput;
  readonly borderWidth?: SidesInput;
  readonly borderStyle?: BorderStyle | readonly BorderStyle[];
  readonly borderColor?: ColorInput | readonly ColorInput[];
  /** One to four radii, from the top left corner clockwise. */
  readonly borderRadius?: SidesInput;
  /** A colour, or a gradient as for `backgroundImage`. */
  readonly background?: ColorInput;
  readonly backgroundColor?: ColorInput;
  /** A gradient as in CSS, such as `"linear-gradient(to right, navy, teal)"`, over the colour; or `"none"`. */
  readonly backgroundImage?: string;
  /** Sizes include padding and border. */
  readonly width?: LengthInput;
  readonly minWidth?: LengthInput;
  readonly maxWidth?: LengthInput;
  readonly height?: LengthInput;
  readonly minHeight?: LengthInput;
  readonly maxHeight?: LengthInput;
  /** Between the children of a stack or row. In a stack it replaces their default spacing. */
  readonly gap?: LengthInput;
  /** Where the children of a row stand. By default they are stretched to the same height. */
  readonly alignItems?: "stretch" | "start" | "center" | "end" | "flex-start" | "flex-end" | "baseline";
  /** `super` and `sub` are for runs of text; the others for cells and boxes taller than their content. */
  readonly verticalAlign?: "baseline" | "super" | "sub" | "top" | "middle" | "bottom";
  /** How an image fills a box whose width and height are both given. */
  readonly objectFit?: "fill" | "contain" | "cover" | "none" | "scale-down";
  /** Where an image stands in a box that it does not fill exactly, such as `"left top"`. By default, in the middle. */
  readonly objectPosition?: string;
  /** What happens to content that is too large for the box: an error, by default, or it is dropped, or scaled down. */
  readonly overflow?: "error" | "hidden" | "shrink";
  /** Text runs round a `left` or `right` float. `bottom` pins the box to the foot of its page. */
  readonly float?: "none" | "left" | "right" | "bottom";
  readonly clear?: "none" | "left" | "right" | "both";
  /** An `absolute` box is placed from the edges of the page, or of the nearest `relative` box around it. */
  readonly position?: "static" | "relative" | "absolute";
  readonly top?: LengthInput;
  readonly right?: LengthInput;
  readonly bottom?: LengthInput;
  readonly left?: LengthInput;
  /** With `both`, what follows an absolute box on its page keeps clear of it. */
  readonly wrapFlow?: "auto" | "both";
  /** Degrees clockwise. The box takes the room that it covers when turned. */
  readonly rotate?: number | `${number}deg`;
  readonly listStyleType?: NumberFormat | "disc" | "circle" | "square" | "none";
  /** A line between columns, written like a border. */
  readonly columnRule?: BorderInput;
  readonly breakBefore?: BreakRule;
  readonly breakAfter?: BreakRule;
  readonly breakInside?: "auto" | "avoid";
}
