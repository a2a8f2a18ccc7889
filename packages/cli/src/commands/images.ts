import { join } from "node:path";
import type { ListedImage } from "@platen/edit";
import { PlatenError } from "@platen/platen";
import { type Command, Option } from "commander";
import { checkSingle, eachInput, FILES_HELP, filesIn, type InputFlags, pageList, readingCommand } from "../inputs.ts";
import { checkFolder, type NamedFile, printPaths, stemOf, writeFiles } from "../output-files.ts";
import { dropSignaturesOption, openPdf, savePdf } from "../pdf-file.ts";
import { printJson, printNote, printTable } from "../print.ts";

interface Flags extends InputFlags {
  readonly output?: string;
  readonly json?: boolean;
  readonly png?: boolean;
  readonly remove?: boolean;
  readonly dropSignatures?: boolean;
}

export function imagesCommand(): Command {
  const examples = ["brochure.pdf", "brochure.pdf -o pictures", "brochure.pdf --remove -o plain.pdf"];
  return readingCommand("images", "List, extract or remove the images of PDFs.", examples)
    .argument("<files...>", FILES_HELP)
    .addOption(new Option("--json", "print the list as JSON").conflicts("output"))
    .option("-o, --output <path>", "the folder to extract them to; with --remove, the PDF to write")
    .option("--png", "convert JPEG, JPEG 2000 and JBIG2 to PNG too, which needs PDFium")
    .addOption(new Option("--remove", "remove all images; text in bitmap fonts stays").conflicts(["pages", "png"]))
    .addOption(dropSignaturesOption())
    .action(run);
}

async function run(names: string[], flags: Flags): Promise<void> {
  const { output } = flags;
  if (output === undefined && (flags.remove || flags.png)) {
    const remedy = flags.remove ? "Name the PDF to write with -o." : "Name a folder with -o.";
    throw new PlatenError("invalid-value", "there is nowhere to put the result.", { remedy });
  }
  if (output === undefined) return list(names, flags);
  if (flags.remove) return remove(names, { ...flags, output });
  checkFolder(output);
  printPaths(await writeFiles(filesOf(names, output, flags), filesIn(names)));
}

async function list(names: readonly string[], flags: Flags): Promise<void> {
  const { listImages } = await import("@platen/edit");
  const [described, rows]: [object[], string[][]] = [[], []];
  for await (const { file, pages } of eachInput(names, flags)) {
    for (const image of await listImages(pages)) {
      const { stream, extract, mask, placements, ...format } = image;
      const places = placements.map((place) => ({ ...place, page: place.page.index + 1 }));
      described.push({ file, ...format, masked: mask !== undefined, bytes: stream.data.length, placements: places });
      rows.push([file, ...cellsOf(image)]);
    }
  }
  const table = [["File", "Pages", "Pixels", "Colour", "Bits", "Filter", "Mask", "DPI", "Bytes"], ...rows];
  if (flags.json) printJson(described);
  else if (rows.length > 0) printTable(table.map((row) => row.slice(names.length > 1 ? 0 : 1)));
  else printNote("There are no images here.");
}

function cellsOf(image: ListedImage): string[] {
  return [
    pageList(image.placements.map(({ page }) => page)),
    `${image.width} × ${image.height}`,
    image.stencil ? "stencil" : (image.colorSpace ?? "-"),
    String(image.bitsPerComponent),
    image.filter?.replace(/Decode$/, "") ?? "none",
    image.mask ? "yes" : "no",
    [...new Set(image.placements[0]!.dpi)].join(" × "),
    String(image.stream.data.length),
  ];
}

/** No part of a name comes from the PDF. */
async function* filesOf(names: readonly string[], folder: string, flags: Flags): AsyncGenerator<NamedFile> {
  const { listImages } = await import("@platen/edit");
  for await (const { file, pages } of eachInput(names, flags)) {
    const images = await listImages(pages);
    if (images.length === 0) printNote(`${file} has no images.`);
    for (const [index, image] of images.entries()) {
      const number = String(index + 1).padStart(String(images.length).length, "0");
      const path = join(folder, `${stemOf(file)}-${number}-page-${image.placements[0]!.page.index + 1}`);
      const { data, extension } = await image.extract({ png: flags.png });
      yield [`${path}.${extension}`, data];
      const apart = !flags.png && (extension !== "png" || /DCT|JPX|JBIG2/.test(image.mask?.filter ?? ""));
      const mask = apart ? await image.mask?.extract() : undefined;
      if (mask) yield [`${path}-mask.${mask.extension}`, mask.data];
    }
  }
}

async function remove(names: readonly string[], flags: Flags & { readonly output: string }): Promise<void> {
  const { removeImages } = await import("@platen/edit");
  checkSingle(names, "--remove");
  const document = await openPdf(names[0]!, flags);
  removeImages(document);
  await savePdf(document, flags);
}
