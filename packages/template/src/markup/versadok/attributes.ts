const TOKEN = /([^\s.#}=]+)=(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|(\S+))(?!\S)|([#.])([^\s.#}]+)(?!\S)|\S+/gs;

/** Adds to `attributes` what a list such as `#id .class key="value"` sets. Other tokens are references, which have no effect. */
export function readAttributes(text: string, attributes: Map<string, string> = new Map()): Map<string, string> {
  for (const [, key, double, single, bare, mark, name] of text.matchAll(TOKEN)) {
    const value =
      double?.replace(/\\(["}])/g, "$1") ?? single?.replace(/\\(['}])/g, "$1") ?? bare?.replaceAll("\\}", "}");
    if (key !== undefined) attributes.set(key, value!);
    if (mark === "#") attributes.set("id", name!);
    if (mark === ".") attributes.set("class", `${attributes.get("class") ?? ""} ${name}`.trim());
  }
  return attributes;
}
