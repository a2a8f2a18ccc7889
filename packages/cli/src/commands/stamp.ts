import { dirname } from "node:path";
import type { StampContent, StampOptions, StampPosition } from "@platen/edit";
import { Composer, type Content, PlatenError } from "@platen/platen";
import { Command, Option } from "commander";
import { fallbackFonts, rethrowForFonts } from "../fallback-fonts.ts";
import { fontFolders } from "../font-folders.ts";
import { lengthValue, numberValue } from "../option-values.ts";
import { chosenPages, fileAndRange, PAGE_RANGE_HELP, pagesOption } from "../page-range.ts";
import {
  dropSignaturesOption,
  incrementalOption,
  type OpenFlags,
  openPdf,
  outputOption,
  passwordOption,
  type SaveFlags,
  savePdf,
} from "../pdf-file.ts";
import { printWarning } from "../print.ts";
import { readJson } from "../read-json.ts";
import { fontFolderOption, fontOption, lenientOption } from "../shared-options.ts";

interface Flags extends OpenFlags, SaveFlags {
  readonly text?: string;
  readonly image?: string;
  readonly pdf?: string;
  readonly content?: string;
  readonly pages?: string;
  readonly position?: StampPosition;
  readonly margin?: number | string;
  readonly width?: number | string;
  readonly fontFamily?: string;
  readonly font?: readonly string[];
  readonly fontFolder?: readonly string[];
  readonly lenient?: boolean;
  readonly fontSize?: number;
  readonly color?: string;
  readonly opacity?: number;
  readonly under?: boolean;
}

/** What to draw, and the options that suit it unless flags give others. */
type Stamp = readonly [content: StampContent, defaults: StampOptions];

const EXAMPLES = `
Examples:
  platen stamp report.pdf --text DRAFT -o draft.pdf
  platen stamp report.pdf --text "Page {page} of {pages}" --position bottom --margin 18 -p 2- -o numbered.pdf
  platen stamp invoice.pdf --pdf letterhead.pdf --under -o letter.pdf`;

export function stampCommand(): Command {
  return new Command("stamp")
    .description("Draw text, an image, pages of another PDF or any nodes on the pages of a PDF.")
    .argument("<file>", "the PDF, or - for standard input")
    .addOption(outputOption())
    .addOption(
      new Option("--text <text>", "{page} and {pages} stand for numbers").conflicts(["image", "pdf", "content"]),
    )
    .addOption(new Option("--image <file>", "a picture").conflicts(["pdf", "content"]))
    .addOption(new Option("--pdf <file[:range]>", "its pages in turn, and then the last again").conflicts("content"))
    .option("--content <file>", "JSON: nodes, or an object with content, fonts and styles")
    .addOption(pagesOption("the pages to stamp (default: all)"))
    .option("--position <place>", "top-left, top, top-right, left, center and so on; or diagonal, the default for text")
    .option("--margin <length>", "from the visible edges (default: 36, or 0 for a PDF)", lengthValue)
    .option("--width <length>", "of the image or PDF page", lengthValue)
    .option("--font-family <name>", "of the text: an installed font, or one in a --font-folder")
    .option("--font-size <points>", "of the text", numberValue)
    .option("--color <color>", "of the text")
    .option("--opacity <share>", "from 0 to 1", numberValue)
    .option("--under", "draw beneath the content of the pages")
    .addOption(fontOption().conflicts(["image", "pdf", "content"]))
    .addOption(fontFolderOption())
    .addOption(lenientOption())
    .addOption(passwordOption())
    .addOption(incrementalOption())
    .addOption(dropSignaturesOption())
    .addHelpText("after", `${PAGE_RANGE_HELP}\n${EXAMPLES}`)
    .action(run);
}

async function run(argument: string, flags: Flags): Promise<void> {
  const { stampWith } = await import("@platen/edit");
  const { file, range } = fileAndRange(argument);
  const document = await openPdf(file, flags);
  const pages = await chosenPages(document, flags.pages ?? range, file);
  const [content, defaults] = await stampOf(flags);
  const { position = defaults.position, margin = defaults.margin, opacity, under, lenient } = flags;
  const options = { ...defaults, pages, position, margin, opacity, under, lenient, limits: flags.limit };
  await stampWith(
    document,
    content,
    { ...options, fontFolders: fontFolders(flags.fontFolder), onWarning: printWarning },
    Composer.extensions,
  ).catch(flags.text === undefined ? undefined : rethrowForFonts);
  await savePdf(document, flags);
}

async function stampOf(flags: Flags): Promise<Stamp> {
  const { text, image, pdf, content, width } = flags;
  if (text !== undefined) return textStamp(text, flags);
  if (image !== undefined) return [{ type: "image", src: image, width, alt: "" }, { position: "center" }];
  if (pdf !== undefined) return pdfStamp(pdf, flags);
  if (content !== undefined) return nodeStamp(content, flags);
  throw new PlatenError("invalid-value", "there is nothing to stamp.", {
    remedy: "Give --text, --image, --pdf or --content.",
  });
}

function textStamp(text: string, { position = "diagonal", font = [], fontFamily, fontSize, color }: Flags): Stamp {
  const families = [fontFamily ?? [], font].flat();
  const style = { fontFamily: families.length > 0 ? families : undefined, fontSize, color };
  const numbered = (page: number, pages: number): string =>
    text.replaceAll("{page}", `${page}`).replaceAll("{pages}", `${pages}`);
  const textAlign = position.endsWith("left") ? "left" : position.endsWith("right") ? "right" : "center";
  return [
    ({ page, pages }) => numbered(page, pages),
    {
      position,
      fonts: fallbackFonts(font),
      styles: position === "diagonal" ? { watermark: style } : { base: { ...style, textAlign } },
    },
  ];
}

async function pdfStamp(argument: string, flags: Flags): Promise<Stamp> {
  const { file, range } = fileAndRange(argument);
  const src = await openPdf(file, flags);
  const numbers = (await chosenPages(src, range, file)).map(({ index }) => index + 1);
  let turn = 0;
  return [
    () => ({ type: "pdfPage", src, page: numbers[turn++] ?? numbers.at(-1), width: flags.width, alt: "" }),
    { position: "center", margin: 0 },
  ];
}

/** Paths in the file start from its own folder. */
async function nodeStamp(file: string, flags: Flags): Promise<Stamp> {
  const value = await readJson(file, flags);
  const isSetup = typeof value === "object" && value !== null && "content" in value && !("type" in value);
  const { content, ...setup } = isSetup ? value : { content: value };
  return [content as Content, { ...setup, baseDir: dirname(file) }];
}
