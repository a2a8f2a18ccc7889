// Follows the links of a page within the repository.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { fromRoot } from "../fixtures.ts";
import { textOf, withoutBlocks } from "./pages.ts";

/** Each as a path from the root, with any anchor. */
export function linksOf(page: string, text = textOf(page)): string[] {
  const prose = withoutBlocks(text).replace(/`[^`\n]*`/g, "");
  return Array.from(prose.matchAll(/(?:\]\(|(?:src|href)=")(?!\w+:)([^)"]+)/g), ([, link]) =>
    link.startsWith("#") ? page + link : posix.join(posix.dirname(page), link),
  );
}

export function leadsSomewhere(link: string): boolean {
  const [path, anchor] = link.split("#");
  return existsSync(fromRoot(path)) && (anchor === undefined || anchorsOf(path).includes(anchor));
}

/** As GitHub names the headings. */
function anchorsOf(page: string): string[] {
  const slugs = Array.from(withoutBlocks(textOf(page)).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}
