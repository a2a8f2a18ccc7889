import { dict, PlatenError } from "@platen/core";
import type { Content, Extension } from "@platen/layout";
import { PADDING } from "../forms/appearance/arrange.ts";
import { framed, insetOf } from "../forms/appearance/frame.ts";
import { lookOf } from "../forms/appearance/look.ts";
import type { Field } from "../forms/field.ts";
import type { SignOptions } from "./types.ts";

interface Statement {
  readonly signer: string;
  readonly date: Date;
  readonly reason: string | undefined;
  readonly location: string | undefined;
}

function defaultAppearance({ signer, date, reason, location }: Statement): Content {
  const time = `${date.toISOString().slice(0, 16).replace("T", " ")} UTC`;
  const details = [[time, location].filter(Boolean).join(", "), reason].filter(Boolean).join("\n");
  return [
    {
      type: "text",
      text: ["Digitally signed by ", { text: signer, style: { fontWeight: "bold" } }],
      style: { margin: 0 },
    },
    { type: "text", text: details, style: { fontSize: "0.85em", color: "#4b5563", margin: 0 } },
  ];
}

/** Shows the caller's appearance, or else the statement, in each widget of the field. It shrinks if it has to. */
export async function drawSignature(
  field: Field,
  statement: Statement,
  options: SignOptions,
  extensions: readonly Extension[],
): Promise<void> {
  const { document } = field;
  const asked = options.appearance !== undefined && options.appearance !== null;
  const content = options.appearance ?? defaultAppearance(statement);
  const visible = field.widgets
    .map((widget) => ({ widget, look: lookOf(field, widget) }))
    .filter(({ look }) => look.width > 0 && look.height > 0);
  if (visible.length === 0) {
    if (asked) {
      throw new PlatenError("invalid-value", "an invisible signature has no appearance.", {
        path: "options.appearance",
        remedy: "Give a `place`, or the name of a visible `field`.",
      });
    }
    return;
  }
  const { Typesetter } = await import("../compose/typesetter.ts");
  const typesetter = await Typesetter.open(document, options, extensions);
  const fontFamily = ["sans-serif", ...Object.keys(options.fonts ?? {})];
  for (const { widget, look } of visible) {
    const padding = Math.min(insetOf(look) + PADDING, look.width / 8, look.height / 8);
    const style = {
      height: look.height,
      padding,
      overflow: "shrink",
      verticalAlign: "middle",
      ...(!asked && { fontFamily }),
    };
    const form = typesetter.form(
      await typesetter.fit({ type: "stack", content, style }, look, "options.appearance"),
      look,
    );
    widget.dict.set("AP", dict({ N: framed(document, look, (canvas) => canvas.form(form)) }));
  }
  await typesetter.finish();
}
