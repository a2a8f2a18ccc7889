// Renders every example into out/.
import { mkdir, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { render } from "platen";
import { EXAMPLES } from "./index.ts";
import { deliveryNote } from "./pdf-lib/delivery-note.ts";

await mkdir("out", { recursive: true });
for (const [name, definition] of Object.entries(EXAMPLES)) {
  await write(name, await render(definition(), { baseDir: fileURLToPath(new URL(name, import.meta.url)) }));
}
await write("pdf-lib", await deliveryNote());

async function write(name: string, bytes: Uint8Array): Promise<void> {
  await writeFile(`out/${name}.pdf`, bytes);
  console.log(`out/${name}.pdf  ${Math.round(bytes.length / 1024)} KB`);
}
