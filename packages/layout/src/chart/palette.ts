import { type Color, gray, rgb, toColor, toRgb } from "@platen/canvas";

/** Okabe and Ito's colours, which stay apart with any common colour blindness; slate stands in for their black. */
const PALETTE: readonly string[] = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#55606e",
  "#f0e442",
];

/** Once the palette runs out it comes again lighter, and then darker. */
export function paletteColor(index: number, origin: string): Color {
  const round = Math.floor(index / PALETTE.length) % 3;
  const [red = 0, green = 0, blue = 0] = toColor(PALETTE[index % PALETTE.length]!).components.map((level) =>
    round === 0 ? level : round === 1 ? 0.55 + 0.45 * level : 0.55 * level,
  );
  return { ...rgb(red, green, blue), origin };
}

/** Lines and lesser text are the text's own colour, faded, so that they suit any background. */
export function faded(color: Color, alpha: number): Color {
  return { ...color, alpha: color.alpha * alpha };
}

export const WHITE: Color = gray(1);
export const NEAR_BLACK: Color = gray(0.08);

/** Whether white text has more contrast on this colour than black has. */
export function isDark(color: Color): boolean {
  const [red = 0, green = 0, blue = 0] = toRgb(color).components.map((level) => (1 - color.alpha * (1 - level)) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.2;
}
