// Renders every example into out/.
import { mkdir, writeFile } from "node:fs/promises";
import { EXAMPLE_NAMES, renderExample } from "./index.ts";

await mkdir("out", { recursive: true });
for (const name of EXAMPLE_NAMES) {
  const bytes = await renderExample(name);
  await writeFile(`out/${name}.pdf`, bytes);
  console.log(`out/${name}.pdf  ${Math.round(bytes.length / 1024)} KB`);
}
