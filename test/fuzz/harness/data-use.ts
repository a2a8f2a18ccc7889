import { compileTemplate, readData } from "platen/template";
import { attempt, LIMITS } from "./target.ts";

const FILTERS = ["name", "amount | number", "day | date"];

/** Reads a data file, and then its cells, which become numbers and dates only when a filter asks. */
export async function dataUse() {
  const templates = await Promise.all(
    FILTERS.map((value) =>
      compileTemplate({ content: [{ each: "row in rows", do: `{{ row.${value} }}` }] }, { limits: LIMITS }),
    ),
  );
  return async (bytes: Uint8Array, options) => {
    const data = await readData(bytes, { limits: LIMITS, ...options });
    for (const template of templates) await attempt(() => template.bind(data));
  };
}
