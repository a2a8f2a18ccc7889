import { SaxesParser } from "saxes";
import type { Random } from "../harness/random.ts";
import { EXTREME_NUMBERS, ODD_WORDS, tokenMutator } from "./tokens.ts";

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
}

function parse(xml: string): Element {
  const open: Element[] = [{ name: "", attributes: {}, children: [] }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (text) => text.trim() && open.at(-1).children.push(text));
  parser.write(xml).close();
  return open[0].children[0] as Element;
}

const escaped = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function print(node: Element | string): string {
  if (typeof node === "string") return escaped(node);
  const attributes = Object.entries(node.attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  return `<${node.name}${attributes.join("")}>${node.children.map(print).join("")}</${node.name}>`;
}

const elementsOf = (node: Element | string): Element[] =>
  typeof node === "string" ? [] : [node, ...node.children.flatMap(elementsOf)];

/** Changes elements, attributes and text. Most results are well-formed, and so get past the XML parser. */
export function xmlMutator(seeds: readonly string[]) {
  const donors = seeds.map(parse).flatMap(elementsOf);
  const attributes = donors.flatMap((element) => Object.entries(element.attributes));
  const texts = donors.flatMap(({ children }) => children.filter((child) => typeof child === "string"));
  const mutateValue = tokenMutator([...attributes.map(([, value]) => value), ...texts].filter(Boolean));
  const mutateSource = tokenMutator(seeds);

  function change(root: Element, random: Random): void {
    const element = random.pick(elementsOf(root));
    const { children } = element;
    const [newKey, newValue] = random.pick(attributes);
    const key = random.pick(Object.keys(element.attributes).filter((name) => !name.startsWith("xmlns"))) ?? newKey;
    const at = random.below(children.length);
    const junk = () => random.pick(random.chance(0.7) ? EXTREME_NUMBERS : ODD_WORDS);
    const set = (name: string, value: string) => Object.assign(element.attributes, { [name]: value });
    random.pick([
      () => set(key, mutateValue(random, element.attributes[key], 2)),
      () => set(key, mutateValue(random, element.attributes[key], 2)),
      () => set(key, random.chance(0.5) ? junk() : newValue),
      () => set(newKey, newValue),
      () => set(newKey, mutateValue(random, newValue, 2)),
      () => delete element.attributes[key],
      () => Object.assign(element, { name: element === root ? root.name : random.pick(donors).name }),
      () => children.splice(at, 1),
      () => children.splice(at, 0, structuredClone(random.pick(donors))),
      () => typeof children[at] === "string" && children.splice(at, 1, mutateValue(random, children[at], 2)),
      () => typeof children[at] !== "object" && children.splice(at, 1, junk()),
    ])();
  }

  return (random: Random, xml: string = random.pick(seeds)): string => {
    if (random.chance(0.15)) return mutateSource(random, xml, 3);
    const root = parse(xml);
    random.several(12, () => change(root, random));
    return print(root);
  };
}
