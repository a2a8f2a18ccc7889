// The pictures of docs/gallery.md: a page of each example and each starter.
import { readdirSync } from "node:fs";
import { PdfDocument } from "platen";
import { rasterize } from "platen/edit";
import { loadTemplate, readData } from "platen/template";
import { EXAMPLE_NAMES, renderExample } from "../examples/index.ts";

const STARTERS = new URL("../starters/", import.meta.url);
const WIDTH = 560;

/** The index of the page that shows most, where that is not the first. */
const BEST_PAGE: Readonly<Record<string, number>> = { report: 1, "starter-report": 1 };

export interface GalleryPicture {
  /** Of its file in docs/images. */
  readonly name: string;
  /** Of its source, from the root of the repository. */
  readonly folder: string;
  render(): Promise<Uint8Array>;
}

export const PICTURES: readonly GalleryPicture[] = [
  ...EXAMPLE_NAMES.map((name) => ({ name, folder: `examples/${name}`, render: () => renderExample(name) })),
  ...readdirSync(STARTERS).map((name) => ({
    name: `starter-${name}`,
    folder: `starters/${name}`,
    render: () => renderStarter(new URL(`${name}/`, STARTERS)),
  })),
];

export async function draw({ name, render }: GalleryPicture): Promise<Uint8Array> {
  const document = await PdfDocument.open(await render());
  return rasterize(document.pages.at(BEST_PAGE[name] ?? 0), { width: WIDTH });
}

async function renderStarter(folder: URL): Promise<Uint8Array> {
  const data = readdirSync(folder).find((file) => file.startsWith("data."))!;
  const template = await loadTemplate(new URL("template.yaml", folder));
  return template.render(await readData(new URL(data, folder)));
}
