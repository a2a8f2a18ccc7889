// The pages of docs/api.
import type { Article, Member } from "./articles.ts";
import { PAGES, type Page } from "./contents.ts";
import { anchorsOf, code, GENERATED, table } from "./markdown.ts";

interface Topic {
  readonly title: string;
  readonly articles: readonly Article[];
}

type Linker = (article: Article) => string;

/** The interfaces that declare the style properties which inherit. */
const INHERITED_STYLES: readonly (string | undefined)[] = ["TextProperties", "TypographyProperties"];
const LONGEST_LINE = 110;

/** The text of each file, by its name. */
export function referenceOf(articles: readonly Article[]): Map<string, string> {
  const arranged = arrange(articles);
  const places = new Map([...arranged].flatMap(([page, topics]) => placesOn(page, topics)));
  const types = new Map(articles.filter(({ kind }) => kind !== "function").map((type) => [type.name, type]));
  const files = new Map([["README.md", indexPage()]]);
  for (const [page, topics] of arranged) {
    const link: Linker = (article) => `[${code(article.name)}](${places.get(article)!.replace(`${page.file}#`, "#")})`;
    const writer = new PageWriter(link, types);
    files.set(page.file, writer.page(page, topics));
  }
  return files;
}

/** The names that an article's types are written with. */
export function namesIn({ signature, members }: Article): Set<string> {
  const texts = [signature, ...members.map(({ label, type }) => type ?? label)];
  return new Set(texts.flatMap((text) => text?.replace(/"[^"]*"/g, "").match(/\b[A-Z]\w*\b(?!\??:)/g) ?? []));
}

function arrange(articles: readonly Article[]): Map<Page, Topic[]> {
  const left = new Set(articles.toSorted((a, b) => rankOf(a) - rankOf(b)));
  const take = (entry: string, pattern: RegExp): Article[] =>
    [...left]
      .filter(({ exports, module, name }) => exports[0]!.entry === entry && pattern.test(`${module}:${name}`))
      .filter((article) => left.delete(article));
  const arranged = PAGES.map((page): [Page, Topic[]] => {
    const topics = Object.entries(page.topics).map(([title, pattern]) => ({
      title,
      articles: take(page.entry, pattern),
    }));
    return [page, topics.filter((topic) => topic.articles.length > 0)];
  });
  if (left.size === 0) return new Map(arranged);
  throw new Error(`scripts/api/contents.ts has no place for ${[...left].map(({ name }) => name).join(", ")}.`);
}

/** What is called or written comes before the types that support it. */
function rankOf({ kind, name }: Article): number {
  if (kind === "function") return 0;
  return kind === "class" || /^(Definition|DocumentSetup|Style|\w*Node)$/.test(name) ? 1 : 2;
}

function placesOn({ file, title }: Page, topics: readonly Topic[]): [article: Article, place: string][] {
  const headings = [title, ...topics.flatMap((topic) => [topic.title, ...topic.articles])];
  const anchors = anchorsOf(headings.map((heading) => (typeof heading === "string" ? heading : heading.name)));
  return headings.flatMap((heading, index) =>
    typeof heading === "string" ? [] : [[heading, `${file}#${anchors[index]}`] as [Article, string]],
  );
}

function indexPage(): string {
  const pages = PAGES.toSorted((a, b) => Number(b.title === "platen") - Number(a.title === "platen"));
  const rows = pages.map(({ file, title, entry, summary }) => [`[${title}](${file})`, code(entry), summary]);
  const conventions = [
    "- Lengths are in points. Layout measures from the top left of a page; canvases and existing files from the bottom left.",
    "- Pages count from 1. Only an index, as in `document.pages.at(0)`, counts from 0.",
    "- `signal` aborts with its reason, `onWarning` hears of what was repaired or dropped, and `limits` bounds the input.",
    "- Every error is a [`PlatenError`](platen.md#platenerror).",
    "- A key with `?` may be left out.",
  ];
  const parts = [GENERATED, "# API reference", table(["Page", "Import from", "Holds"], rows)];
  const commands = "The commands are under [The command line](../command-line.md).";
  return `${[...parts, commands, "## Conventions", conventions.join("\n")].join("\n\n")}\n`;
}

class PageWriter {
  readonly #link: Linker;
  readonly #types: ReadonlyMap<string, Article>;

  constructor(link: Linker, types: ReadonlyMap<string, Article>) {
    this.#link = link;
    this.#types = types;
  }

  page({ title, entry, summary }: Page, topics: readonly Topic[]): string {
    const overview = topics.map((topic) => [topic.title, this.#highlights(topic)]);
    const parts = [
      GENERATED,
      `# ${title}`,
      `${summary} Import from ${code(entry)}. [All pages](README.md).`,
      table(["Topic", "Start with"], overview),
      ...topics.flatMap((topic) => [
        `## ${topic.title}`,
        ...topic.articles.flatMap((article) => this.#article(article)),
      ]),
    ];
    return `${parts.join("\n\n")}\n`;
  }

  #linksTo(names: readonly string[]): string[] {
    return names.flatMap((name) => this.#types.get(name) ?? []).map(this.#link);
  }

  #highlights({ articles }: Topic): string {
    const main = articles.filter((article) => rankOf(article) < 2);
    return (main.length > 0 ? main : articles).map(this.#link).join(", ");
  }

  #article(article: Article): string[] {
    const { name, doc, signature, computed, bases } = article;
    const others = this.#linksTo([...namesIn(article)].filter((other) => other !== name));
    return [
      `### ${name}`,
      doc,
      signature && !computed ? `\`\`\`ts\n${wrapped(signature)}\n\`\`\`` : "",
      ...this.#members(article),
      bases.length > 0 ? `It also has all of ${this.#linksTo(bases).join(" and ")}.` : "",
      others.length > 0 && name !== "NodeTypes" ? `See ${others.join(", ")}.` : "",
    ].filter(Boolean);
  }

  #members({ name, kind, members }: Article): string[] {
    if (name === "NodeTypes") {
      const rows = members.map(({ label, type = "" }) => [
        code(label),
        ...this.#linksTo([type]),
        this.#types.get(type)!.doc,
      ]);
      return [table(["`type`", "Keys", "What it is"], rows)];
    }
    if (name === "Style") {
      const inherits = ({ owner }: Member): boolean => INHERITED_STYLES.includes(owner);
      const others = members.filter((member) => !inherits(member));
      return [
        "These inherit:",
        keyTable("Property", members.filter(inherits)),
        "These do not:",
        keyTable("Property", others),
      ];
    }
    const methods = members.filter(({ type }) => type === undefined).map(({ label, doc }) => [code(label), doc]);
    const keys = members.filter(({ type }) => type !== undefined);
    return [keyTable(kind === "class" ? "Property" : "Key", keys), table(["Call", "What it does"], methods)];
  }
}

function keyTable(heading: string, members: readonly Member[]): string {
  const rows = members.map(({ label, type = "", doc }) => [code(label), code(type), doc]);
  return table([heading, "Type", "Meaning"], rows);
}

/** Breaks a long signature before a choice of a union, or after a parameter. */
function wrapped(signature: string): string {
  const lines = [""];
  for (const piece of signature.split(/(?= \| )|(?<=,)(?= \w+\??:)/)) {
    if (lines.at(-1) && lines.at(-1)!.length + piece.length > LONGEST_LINE) lines.push(` ${piece}`);
    else lines[lines.length - 1] += piece;
  }
  return lines.join("\n");
}
