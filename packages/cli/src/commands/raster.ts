import { dirname, join } from "node:path";
import { PlatenError } from "@platen/platen";
import { type Command, Option } from "commander";
import { eachInput, FILES_HELP, filesIn, type Input, type InputFlags, readingCommand } from "../inputs.ts";
import { numberValue } from "../option-values.ts";
import { writeOutput } from "../output-file.ts";
import { printPaths, stemOf, writeFiles } from "../output-files.ts";

interface Flags extends InputFlags {
  readonly output?: string;
  readonly dpi?: number;
  readonly width?: number;
  readonly height?: number;
  readonly transparent?: boolean;
  readonly annotations: boolean;
}

const NUMBER = /%(?:0(\d))?d/g;

export function rasterCommand(): Command {
  const examples = ["report.pdf -p 1 --width 400 -o cover.png", "report.pdf --dpi 300 -o pages/page-%03d.png"];
  return readingCommand("raster", "Draw pages as PNG files. This needs the package @hyzyla/pdfium.", examples)
    .argument("<files...>", FILES_HELP)
    .option("-o, --output <pattern>", "a folder, a name in which %d or %03d is the page, or - (default: FILE-%d.png)")
    .addOption(
      new Option("--dpi <number>", "pixels to the inch (default: 150)")
        .argParser(numberValue)
        .conflicts(["width", "height"]),
    )
    .option("--width <pixels>", "the most that a picture is wide", numberValue)
    .option("--height <pixels>", "the most that a picture is high", numberValue)
    .option("--transparent", "leave the paper clear")
    .option("--no-annotations", "leave out annotations and form fields")
    .action(run);
}

async function run(names: string[], flags: Flags): Promise<void> {
  const pictures = picturesOf(names, flags);
  if (flags.output !== "-") return printPaths(await writeFiles(pictures, filesIn(names)));
  for await (const [, data] of pictures) await writeOutput("-", [], () => [data]);
}

async function* picturesOf(names: readonly string[], flags: Flags): AsyncGenerator<[string, Uint8Array]> {
  const { rasterize } = await import("@platen/edit");
  const { output, dpi, width, height, transparent, annotations } = flags;
  for await (const input of eachInput(names, flags)) {
    const single = names.length === 1 && input.pages.length === 1;
    if (output === "-" && !single) {
      const remedy = "Choose one page with -p, or give -o a folder.";
      throw new PlatenError("invalid-value", "several pictures cannot go to standard output.", { remedy });
    }
    for (const page of input.pages) {
      const picture = await rasterize(page, { dpi, width, height, transparent, annotations });
      yield [pathOf(input, page.index + 1, output, single), picture];
    }
  }
}

/** Numbers are padded so that the files sort in the order of the pages. */
function pathOf({ file, document }: Input, page: number, output: string | undefined, single: boolean): string {
  const padded = (digits: number): string => String(page).padStart(digits, "0");
  const number = padded(String(document.pages.length).length);
  if (output?.match(NUMBER)) return output.replace(NUMBER, (_, digits: string = "1") => padded(Number(digits)));
  if (output && /\.png$/i.test(output)) return single ? output : output.replace(/\.png$/i, `-${number}$&`);
  return join(output ?? dirname(file), `${stemOf(file)}-${number}.png`);
}
