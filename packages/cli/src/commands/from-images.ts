import type { Paper } from "@platen/edit";
import { Command, Option } from "commander";
import type { LimitFlags } from "../limit-flag.ts";
import { lengthValue, paperValue } from "../option-values.ts";
import { outputOption, type SaveFlags, savePdf } from "../pdf-file.ts";
import { printWarning } from "../print.ts";

interface Flags extends SaveFlags, LimitFlags {
  readonly size?: Paper;
  readonly orientation?: "portrait" | "landscape";
  readonly margin?: number | string;
  readonly title?: string;
}

export function fromImagesCommand(): Command {
  return new Command("from-images")
    .description("Make a PDF with a page for each image.")
    .argument("<images...>", "JPEG, PNG, JPEG 2000, WebP, GIF or SVG files, in order")
    .addOption(outputOption())
    .option("--size <paper>", "such as A4 or 100x150mm (default: each page is as large as its image)", paperValue)
    .addOption(
      new Option("--orientation <way>", "of the paper (default: to suit each image)").choices([
        "portrait",
        "landscape",
      ]),
    )
    .option("--margin <length>", "around each image", lengthValue)
    .option("--title <title>", "of the document")
    .addHelpText("after", "\nExample:\n  platen from-images scan-1.jpg scan-2.jpg --size A4 -o scans.pdf")
    .action(run);
}

async function run(images: readonly string[], flags: Flags): Promise<void> {
  const { fromImages } = await import("@platen/edit");
  const { size, orientation, margin, title, limit: limits } = flags;
  const document = await fromImages(images, { size, orientation, margin, limits, onWarning: printWarning });
  document.info.title = title;
  await savePdf(document, flags, {}, images);
}
