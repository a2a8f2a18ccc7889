import { s } from "@platen/layout";

/** What an element such as `<thead>` gives its parent. */
export class Group {
  readonly name: string;
  readonly children: unknown[];

  constructor(name: string, children: unknown[]) {
    this.name = name;
    this.children = children;
  }
}

/** Arrays are flattened and truth values dropped. Any other iterable stays as it is, to be read as layout needs it. */
export function flatten(children: unknown): unknown[] {
  return [children].flat(Infinity).filter((child) => typeof child !== "boolean");
}

const isPresent = (child: unknown): boolean => child !== null && child !== undefined;
const isText = (child: unknown): boolean => ["string", "number", "bigint"].includes(typeof child);
const isRun = (child: unknown): boolean => s.isRecord(child) && !("type" in child);

export function present(children: unknown): unknown[] {
  return flatten(children).filter(isPresent);
}

/** JSX hands over `Total: {sum}` in two pieces, which are one string again here. */
export function inline(children: unknown): unknown {
  const parts: unknown[] = [];
  for (const child of present(children).flatMap((part) => (isIterable(part) ? present([...part]) : [part]))) {
    if (isText(child) && isText(parts.at(-1))) parts.push(`${parts.pop()}${child}`);
    else parts.push(child);
  }
  return parts.length === 1 && isText(parts[0]) ? parts[0] : parts;
}

/** As in HTML, neighbouring strings and runs are one paragraph. */
export function blocks(children: unknown): unknown {
  const stretches: unknown[] = [];
  for (const child of present(children)) {
    const last = stretches.at(-1);
    if (!isText(child) && !isRun(child)) stretches.push(child);
    else if (Array.isArray(last)) last.push(child);
    else stretches.push([child]);
  }
  const nodes = stretches.map((stretch) => (Array.isArray(stretch) ? paragraph(inline(stretch)) : stretch));
  return nodes.length === 1 ? nodes[0] : nodes;
}

function paragraph(text: unknown): unknown {
  return isText(text) ? text : { type: "text", text };
}

/** A child that has a place to itself, such as a column of a row. */
export function single(child: unknown): unknown {
  if (child instanceof Group) return blocks(child.children);
  return isRun(child) ? paragraph([child]) : child;
}

/** The children as one list, which is read lazily if any of them is an iterable. */
export function sequence(children: readonly unknown[], convert: (child: unknown) => unknown): s.Sequence<unknown> {
  if (!children.some(s.isSequence)) return children.map(convert);
  async function* items(): AsyncGenerator<unknown> {
    for (const child of children) {
      if (!s.isSequence(child)) yield convert(child);
      else for await (const item of child) yield convert(item);
    }
  }
  return { [Symbol.asyncIterator]: items };
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return s.isSequence(value) && Symbol.iterator in value;
}
