import { compileTemplate } from "platen/template";
import { tokenMutator } from "../mutations/tokens.ts";
import { show } from "./show.ts";
import { LIMITS, type Target } from "./target.ts";

/** Markup is read both as a node and as a template. */
export function markupTarget(format: string, seeds: readonly string[]): Target<string> {
  const mutate = tokenMutator(seeds, 2000);
  return {
    make: (random) => mutate(random, random.pick(seeds), 10),
    async use(text, random) {
      if (random.chance(0.5)) return show({ content: { type: format, text } }, { lenient: true });
      const template = await compileTemplate(text, { format });
      return template.render({ name: "*a*" }, { lenient: true, limits: LIMITS });
    },
  };
}
