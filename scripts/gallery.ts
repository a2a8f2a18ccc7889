// Draws the pictures in docs/images. ImageMagick gives each a palette, and an edge that shows on a white page.
import { execFileSync } from "node:child_process";
import { draw, PICTURES } from "./gallery-pictures.ts";

const EDGE = ["-shave", "1x1", "-bordercolor", "#c9ced6", "-border", "1"];
const PALETTE = ["+dither", "-colors", "128", "-strip", "-define", "png:compression-level=9"];

for (const picture of PICTURES) {
  const file = `docs/images/${picture.name}.png`;
  execFileSync("convert", ["png:-", ...EDGE, ...PALETTE, `png8:${file}`], { input: await draw(picture) });
  console.log(file);
}
