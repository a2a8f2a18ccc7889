import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { STYLE, workbook } from "../../support/workbook.ts";
import { dataUse } from "../harness/data-use.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { xmlMutator } from "../mutations/xml.ts";

const ROWS = [
  ["Name", "Amount", "Day"],
  ["a_x000D_", { value: 1.5, style: STYLE.money }, { value: 46112, style: STYLE.date }],
  [
    { value: 12, style: STYLE.zeros },
    { value: 0.19, style: STYLE.percent },
    { value: 0.5, style: STYLE.time },
  ],
  [
    { xml: ' t="inlineStr"><is><r><t>b</t></r></is>' },
    { xml: "><f>B2*2</f><v>3</v>" },
    { xml: ' t="d"><v>2026-03-31</v>' },
  ],
  [{ xml: ' t="b"><v>1</v>' }, null, 46112],
];

export async function prepare() {
  const parts = unzipSync(workbook({ Notes: [["a"]], Lines: ROWS }));
  const names = [...Object.keys(parts), ...Array(6).fill("xl/worksheets/1.xml")];
  const mutate = xmlMutator(Object.values(parts).map((part) => strFromU8(part)));
  const zip = (files, level) => zipSync(files, { level, mtime: "2026-03-31T12:00:00" });
  const use = await dataUse();
  return {
    make(random) {
      if (random.chance(0.2)) return mutateBytes(zip(parts, random.pick([0, 1])), random, 12);
      const name = random.pick(names);
      return zip({ ...parts, [name]: strToU8(mutate(random, strFromU8(parts[name]))) }, 0);
    },
    use: (bytes) => use(bytes, { name: "data.xlsx" }),
  };
}
