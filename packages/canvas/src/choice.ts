import { PlatenError, suggest } from "@platen/core";

/** What PDF writes for one of a few named choices. `what` completes "… is not". */
export function chosen<Choice extends string, Value>(
  choices: Readonly<Record<Choice, Value>>,
  choice: Choice,
  what: string,
): Value {
  if (Object.hasOwn(choices, choice)) return choices[choice];
  throw new PlatenError("invalid-value", `"${choice}" is not ${what}.`, {
    remedy: suggest(String(choice), Object.keys(choices)),
  });
}

export const BLEND_MODES = {
  normal: "Normal",
  multiply: "Multiply",
  screen: "Screen",
  overlay: "Overlay",
  darken: "Darken",
  lighten: "Lighten",
  "color-dodge": "ColorDodge",
  "color-burn": "ColorBurn",
  "hard-light": "HardLight",
  "soft-light": "SoftLight",
  difference: "Difference",
  exclusion: "Exclusion",
  hue: "Hue",
  saturation: "Saturation",
  color: "Color",
  luminosity: "Luminosity",
} as const;

/** As CSS names them. */
export type BlendMode = keyof typeof BLEND_MODES;

export const RENDERING_INTENTS = {
  perceptual: "Perceptual",
  saturation: "Saturation",
  "relative-colorimetric": "RelativeColorimetric",
  "absolute-colorimetric": "AbsoluteColorimetric",
} as const;

/** How colours that a device cannot show are brought into its range. */
export type RenderingIntent = keyof typeof RENDERING_INTENTS;
