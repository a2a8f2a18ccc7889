import { PlatenError, suggest } from "@platen/core";
import type { Field } from "../field.ts";
import { ensureAcroForm } from "../field-tree.ts";
import { fieldsUnder, inputNames } from "../scripts/calculate.ts";
import { calculationOf } from "../scripts/recognise.ts";

/** Appends new fields to the calculation order, each after those that it depends on. `made` has their paths. */
export function orderCalculations(made: ReadonlyMap<Field, string>, fields: ReadonlyMap<string, Field>): void {
  const done = new Set<Field>();
  const visit = (field: Field, waiting: readonly Field[]): void => {
    const calculation = made.has(field) && !done.has(field) ? calculationOf(field) : undefined;
    if (!calculation) return;
    const path = `${made.get(field)}.calculate`;
    const trail = [...waiting, field];
    if (waiting.includes(field)) {
      const reason = `the calculations of ${trail.map(({ name }) => name).join(" > ")} depend on each other.`;
      throw new PlatenError("invalid-value", reason, { path, remedy: "Break the circle." });
    }
    for (const name of inputNames(calculation)) {
      const inputs = fieldsUnder(fields, name);
      if (inputs.length === 0) {
        throw new PlatenError("unknown-field", `there is no field named "${name}".`, {
          path,
          remedy: suggest(name, fields.keys()),
        });
      }
      for (const input of inputs) visit(input, trail);
    }
    done.add(field);
    field.document.objects.ensureArray(ensureAcroForm(field.document), "CO").push(field.nodes[0]!.ref!);
  };
  for (const field of made.keys()) visit(field, []);
}
