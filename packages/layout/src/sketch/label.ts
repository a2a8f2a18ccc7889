import type { Box, Fragment } from "../box.ts";
import type { NodeContext } from "../node-type.ts";
import type { Declared } from "../style/properties.ts";
import { computeText, type TextStyle } from "../style/text-style.ts";
import { collectSpans } from "../text/inline.ts";
import { shapeSpans } from "../text/shape-spans.ts";
import { TextBox } from "../text/text-box.ts";

/** Keeps a line that was measured to fit from wrapping by a rounding error. */
const SLACK = 0.01;

/** Text inside a figure. It is set like any other, with the same fonts and scripts, but has no tag of its own. */
export class Label {
  readonly text: string;
  /** On one line. */
  readonly width: number;
  readonly height: number;
  /** Of its longest word. */
  readonly least: number;
  readonly #box: Box;

  constructor(text: string, box: Box) {
    const { least, natural } = box.widths();
    this.text = text;
    this.width = natural + SLACK;
    this.least = least + SLACK;
    this.#box = box;
    this.height = this.set().height;
  }

  /** Wrapped if it is wider than `most`. */
  set(most: number = Infinity): Fragment {
    const width = most >= this.width ? this.width : Math.min(this.width, Math.max(most, this.height));
    const fit = this.#box.fit(this.#box.start, {
      width,
      height: Infinity,
      fullHeight: Infinity,
      fresh: true,
      force: true,
    });
    // Plain text in a region without a bottom always fits.
    return (fit as { fragment: Fragment }).fragment;
  }
}

/** Makes the labels of one node. Equal ones are shaped once. */
export class Labeller {
  readonly style: TextStyle;
  readonly #context: NodeContext;
  readonly #known = new Map<string, Label>();

  constructor(context: NodeContext, style: TextStyle = context.style.text) {
    this.style = style;
    this.#context = context;
  }

  with(declared: Declared): Labeller {
    return new Labeller(this.#context, computeText(declared, this.style));
  }

  /** `key` is where the text stands in the node, for errors. */
  async make(text: string, key: string): Promise<Label> {
    const known = this.#known.get(text);
    if (known) return known;
    const { builder } = this.#context;
    const path = `${this.#context.path}.${key}`;
    const paragraph = await shapeSpans(await collectSpans(text, path, this.style, builder), this.style, builder);
    const label = new Label(text, new TextBox(paragraph, {}, path, builder.diagnostics));
    this.#known.set(text, label);
    return label;
  }

  async makeAll(texts: readonly string[], key: string): Promise<Label[]> {
    const labels: Label[] = [];
    for (const [index, text] of texts.entries()) labels.push(await this.make(text, `${key}[${index}]`));
    return labels;
  }
}
