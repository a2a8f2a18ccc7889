import { splitText } from "../expression/interpolation.ts";
import { Scope } from "../expression/scope.ts";
import { Context, DEFAULT_FORMAT } from "../values/context.ts";
import { toText } from "../values/text.ts";
import { output } from "./binder.ts";
import { type BindOptions, namesOf, setupOf } from "./options.ts";

/** `clean` changes each value that comes from data, and never the fixed text. */
export type TextTemplate = (data: unknown, options?: BindOptions, clean?: (value: string) => string) => string;

/** One string with expressions, such as the name of a file. `where` places its errors. */
export function compileText(text: string, where: string): TextTemplate {
  const pieces = splitText(text, () => where);
  return (data, options = {}, clean = String) => {
    const context = new Context({ ...setupOf(options), format: () => DEFAULT_FORMAT });
    const scope = new Scope(context, namesOf(data));
    return pieces.map((piece) => (typeof piece === "string" ? piece : clean(output(piece, scope, toText)))).join("");
  };
}
