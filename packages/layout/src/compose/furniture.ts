import { dict, name, type PdfDict, PlatenError, type Size } from "@platen/core";
import { EPSILON, type Fragment } from "../box.ts";
import { scaled } from "../boxes/shrink.ts";
import type { Builder } from "../builder.ts";
import type { PagePlace } from "../definition/pages.ts";
import { fitWhole } from "../flow/whole.ts";
import type { HeadingEntry } from "../references/references.ts";

export const PAGINATION = {
  header: dict({ Type: name("Pagination"), Subtype: name("Header") }),
  footer: dict({ Type: name("Pagination"), Subtype: name("Footer") }),
  watermark: dict({ Type: name("Pagination"), Subtype: name("Watermark") }),
} satisfies Record<string, PdfDict>;

/** The running titles by level, from 1. */
export type Titles = readonly (string | undefined)[];

/** The titles in force after `headings`. A heading ends those below its level. */
export function titlesAfter(before: Titles, headings: readonly HeadingEntry[]): Titles {
  return headings.reduce<Titles>(
    (titles, { level, title }) =>
      Array.from({ length: level }, (_, index) => (index === level - 1 ? title : titles[index])),
    before,
  );
}

/** The titles that a page shows: of each level its first heading, or else the one in force. */
export function titlesOn(before: Titles, headings: readonly HeadingEntry[]): Titles {
  const after = titlesAfter(before, headings);
  return Array.from(
    { length: 6 },
    (_, index) => headings.find(({ level }) => level === index + 1)?.title ?? after[index],
  );
}

/** A header or footer. Unless it is a function or shows a running title, it is laid out once for all its pages. */
export class Furniture {
  readonly kind: "header" | "footer";
  /** Whether it shows a running title, and so has to wait for the content of its page. */
  titled: boolean = false;
  readonly #content: unknown;
  readonly #path: string;
  readonly #builder: Builder;
  #fixed: Fragment | undefined;

  constructor(kind: "header" | "footer", content: unknown, path: string, builder: Builder) {
    this.kind = kind;
    this.#content = content;
    this.#path = path;
    this.#builder = builder;
  }

  get varies(): boolean {
    return this.titled || typeof this.#content === "function";
  }

  async layOut(room: Size, place: PagePlace, titles: Titles): Promise<Fragment | undefined> {
    if (this.#fixed) return this.#fixed;
    const content =
      typeof this.#content === "function" ? this.#content(withoutTotal(place, this.#path)) : this.#content;
    if ((content ?? false) === false) return undefined;
    const builder = this.#builder;
    const path = this.#path;
    const { text } = builder.styles.compute(
      [this.kind === "header" ? "pageHeader" : "pageFooter"],
      undefined,
      path,
      builder.rootStyle,
    );
    builder.titles = (level) => {
      this.titled = true;
      return titles[level - 1] ?? "";
    };
    const box = await builder.apart(path, () => builder.content(content, path, text));
    builder.titles = undefined;
    const fragment = fitWhole(box, room.width, room.height, path);
    if (!this.varies) this.#fixed = fragment;
    return fragment;
  }

  /** With the titles of a page that is full. If one of them makes it taller than was planned, it is scaled to fit. */
  async retitled(planned: Fragment, room: Size, place: PagePlace, titles: Titles): Promise<Fragment | undefined> {
    for (let scale = 1; ; scale *= 0.9) {
      const fragment = await this.layOut({ ...room, width: room.width / scale }, place, titles);
      if (!fragment || fragment.height * scale <= planned.height + EPSILON || scale < 0.1) {
        return fragment && scale < 1 ? scaled(fragment, scale) : fragment;
      }
    }
  }
}

/** The total is not known yet, and a function that asked for it would print "of undefined". */
function withoutTotal(place: PagePlace, path: string): PagePlace {
  const get = (): never => {
    throw new PlatenError("invalid-value", "the number of pages is not known when this function is called.", {
      path,
      remedy: 'Use a field: `{ type: "text", text: ["Page ", { field: "page" }, " of ", { field: "pages" }] }`.',
    });
  };
  return Object.defineProperties({ ...place }, { pages: { get }, pageCount: { get }, totalPages: { get } });
}
