import { dataUse } from "../harness/data-use.ts";
import { mutateBytes } from "../mutations/bytes.ts";
import { tokenMutator } from "../mutations/tokens.ts";

const SEEDS = [
  ["csv", 'Name,Amount,Day\n"A ""b""\nc","1,234.50",3/31/26 2:30 PM\nd,(12),20260331\nTotal,1.2E+03,46112\n'],
  [
    "csv",
    "sep=;\r\nPrice list\r\n\r\nName;Amount;Day;;Day\r\nÄ;1.234,50 €;31.03.2026\r\nb;12,-;31. März 2026\r\nc;19%;1774958400\r\n",
  ],
  ["tsv", "name\tamount\tday\na\t1 234,50\t2026-03-31T12:00:00+02:00\n"],
  [
    "json",
    '{ /* c */ "rows": [{ "name": "a\\u00e9\\n", "amount": 12345678901234567890.5, "day": 1774958400000 }, { "name": [null, true], }] }',
  ],
  ["jsonl", '{"name": "a", "amount": -1e3, "day": "2026-03-31"}\n\n{"name": {"b": []}, "amount": "2"}\n'],
  [
    "yaml",
    `%YAML 1.2\n---\nbase: &base { amount: 0x1f, day: 2026-03-31 }\nrows:\n  - <<: *base\n    name: >-\n      a\n      b\n  - ? name\n    : !!str 01234 # c\n    amount: .inf\n    day: !!binary YQ==\n  - { name: 'it''s', amount: 1.10, day: "31 March 2026", more: !!set { a } }\n`,
  ],
];

export async function prepare() {
  const mutate = tokenMutator(SEEDS.map(([, text]) => text));
  const use = await dataUse();
  return {
    make(random) {
      const text = mutate(random, random.pick(SEEDS)[1]);
      const encoding = random.pick(["utf8", "utf8", "utf8", "utf16le", "latin1"]);
      const bytes = Buffer.from(`${encoding !== "latin1" && random.chance(0.2) ? "\ufeff" : ""}${text}`, encoding);
      return random.chance(0.1) ? mutateBytes(bytes, random) : bytes;
    },
    /** Without a name, the content tells the format. A name may be the wrong one. */
    use: (bytes, random) =>
      use(bytes, {
        ...(random.chance(0.5) && { name: `data.${random.pick(SEEDS)[0]}` }),
        ...(random.chance(0.2) && { onBadRow() {} }),
      }),
  };
}
