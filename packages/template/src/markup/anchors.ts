import { type Element, walk, wordsOf } from "./element.ts";

/** The ids of one text. A heading has the one that GitHub gives it, but only if a link asks for it. */
export class Anchors {
  readonly #owners = new Map<string, Element>();
  readonly #ids = new Map<Element, string>();

  constructor(root: Element) {
    const all = [...walk(root)];
    for (const [{ attributes }, block] of all) {
      const id = attributes?.get("id");
      if (!id || this.#owners.has(id)) continue;
      this.#owners.set(id, block);
      if (!this.#ids.has(block)) this.#ids.set(block, id);
    }
    const uses = new Map<string, number>();
    for (const [heading] of all.filter(([{ kind }]) => kind === "heading")) {
      const slug = slugOf(wordsOf(heading.children));
      const count = uses.get(slug) ?? 0;
      uses.set(slug, count + 1);
      const id = count === 0 ? slug : `${slug}-${count}`;
      if (id && !this.#owners.has(id)) this.#owners.set(id, heading);
    }
    // A link may come after the block that it leads to, so every link is heard before any block is mapped.
    for (const [{ kind, text }] of all) {
      if ((kind === "link" && text.startsWith("#")) || kind === "inlineExtension") this.resolve(text.replace(/^#/, ""));
    }
  }

  idOf(block: Element): string | undefined {
    return this.#ids.get(block);
  }

  /** The id that a link to `name` leads to, if it is in this text. */
  resolve(name: string): string | undefined {
    const spelling = [name, decoded(name), decoded(name).toLowerCase()].find((key) => this.#owners.has(key));
    if (spelling === undefined) return undefined;
    const owner = this.#owners.get(spelling)!;
    if (!this.#ids.has(owner)) this.#ids.set(owner, spelling);
    return this.#ids.get(owner);
  }
}

function slugOf(title: string): string {
  return title
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, "")
    .replace(/\s/g, "-");
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
