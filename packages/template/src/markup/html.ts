// The HTML that people write in Markdown for want of a syntax of its own.
import { type Element, element, type Warn } from "./element.ts";

const PAIRS: ReadonlyMap<string, Element["kind"]> = new Map([
  ...["b", "strong"].map((name) => [name, "strong"] as const),
  ...["i", "em", "cite", "var"].map((name) => [name, "emphasis"] as const),
  ...["s", "del", "strike"].map((name) => [name, "strikethrough"] as const),
  ...["code", "kbd", "samp", "tt"].map((name) => [name, "code"] as const),
  ["sup", "superscript"],
  ["sub", "subscript"],
  ["a", "link"],
]);

/** Anything else in angle brackets, such as `<name>`, is more likely meant as text. */
const PASSED_OVER =
  /^(?:p|div|span|center|section|details|summary|figure|figcaption|picture|source|small|u|ins|mark|abbr|font|hr|h[1-6]|[uod]l|li|d[td]|table|t[rdh]|thead|tbody|blockquote|pre)$/;

export interface Tag {
  readonly opens?: string;
  readonly closes?: string;
  readonly element?: Element;
}

export function readTag(html: string, line: number, decode: (text: string) => string, warn: Warn): Tag {
  if (html.startsWith("<!--")) return {};
  const [, slash, written = ""] = /^<(\/?)([\w-]+)/.exec(html) ?? [];
  const name = written.toLowerCase();
  const attribute = (key: string): string => {
    const [, ...spellings] = new RegExp(`\\s${key}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i").exec(html) ?? [];
    return decode(spellings.join(""));
  };
  const kind = PAIRS.get(name);
  if (kind) return slash ? { closes: name } : { opens: name, element: element(kind, line, attribute("href")) };
  if (name === "br") return { element: element("text", line, "\n") };
  if (name === "img") {
    const sizes = ["width", "height"].map((key) => [key, attribute(key).replace(/^\d+$/, "$&px")] as const);
    const image = element("image", line, attribute("src"), [element("text", line, attribute("alt"))]);
    return { element: { ...image, attributes: new Map(sizes.filter(([, size]) => size)) } };
  }
  if (!PASSED_OVER.test(name)) return { element: element("text", line, html) };
  if (!slash) warn(line, `the HTML tag <${name}> has no effect; its text is kept.`, "Write it in Markdown.");
  return {};
}

/** Without what a browser would not show either. */
export function withoutHiddenHtml(html: string): string {
  return html.replace(/<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1>|$)/gis, "");
}
