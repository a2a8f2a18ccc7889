import { compileTemplate } from "platen/template";
import { stringify } from "yaml";
import { LIMITS } from "../harness/target.ts";
import { tokenMutator } from "../mutations/tokens.ts";
import { treeMutator } from "../mutations/tree.ts";

const DATA = {
  n: 12.5,
  s: "Some words",
  day: "2026-03-31T12:00:00+02:00",
  rows: [
    { name: "b", amount: "1,234.50", at: { city: "x" } },
    { name: "a", amount: 2, at: { city: null } },
  ],
};

const EXPRESSIONS = `n | money: 'EUR', 'de', display: 'code', sign: 'always', digits: 2
n | number: 2, locale: 'en', grouping: false
n | percent: 1
day | date: '%Y %q %B %V %j %-d %A %I %p %z %Z', 'Europe/Berlin'
day | plus_days: 3 | plus_months: 1 | datetime: 'long', locale: 'fr', timeZone: 'UTC'
day | days_until: '31.03.2027' | abs | at_most: 9
n | plus: (n | times: 2) | divided_by: 3 | modulo: 7 | round: 2 | round_even: 1 | ceil
rows | running_sum: 'amount', start: 1, as: 'sum' | map: 'sum' | to_number | average
rows | group_by: 'at.city' | sort: 'name' | reverse | uniq: 'size' | size
rows | where: 'name', 'a' | concat: rows | compact: 'at' | batch: 2 | first | max: 'amount'
s | split: ' ' | slice: 0, 2 | join: ', ' | replace: 'o', '0' | capitalize | url_encode
s | truncate: 5 | truncatewords: 1 | pad_start: 9, '0' | append: rows[-1]['name']
missing | default: (1..3), allow_false: true | sum
n >= 2 and not (s contains 'x' or rows.first.amount == nil or day < '2027-01-01')`
  .split("\n")
  .map((expression) => ({ content: `a {{- ${expression} }}` }));

const STRUCTURES = [
  {
    version: 1,
    info: { title: "{{ s }}", lang: "de" },
    format: { locale: "de", timeZone: "Asia/Tokyo", currency: "EUR" },
    let: { amounts: { each: "row in rows", do: "{{ row.amount }}" }, net: "{{ amounts | sum }}" },
    content: [{ if: "net > 0", thenAll: ["{{ net | money }} {{ day | time }}"], else: "none" }],
  },
  {
    partials: {
      line: {
        type: "text",
        text: [{ text: "{{ a }}", link: "https://example.com/{{ a }}" }],
        style: { fontSize: "{{ n }}" },
      },
    },
    content: [
      {
        each: "i in (1..2)",
        let: { j: "{{ forloop.rindex }}" },
        doAll: [{ partial: "line", with: { a: "{{ j }}" } }],
        else: "none",
      },
      { type: "table", rows: [{ each: "entry in rows.first.at", do: ["{{ entry.key }}", "{{ entry.value }}"] }] },
      { let: { a: 1 }, do: { type: "markdown", text: "*{{ a }}*" } },
    ],
  },
];

export function prepare() {
  const mutateTree = treeMutator([...EXPRESSIONS, ...STRUCTURES], { json: true });
  const mutateData = treeMutator([DATA]);
  const mutateText = tokenMutator([
    ...EXPRESSIONS.map(({ content }) => content),
    ...STRUCTURES.map((seed) => stringify(seed)),
  ]);
  const makers = [
    (random) => JSON.stringify({ content: mutateText(random, random.pick(EXPRESSIONS).content, 2) }),
    (random) => JSON.stringify({ content: mutateText(random, random.pick(EXPRESSIONS).content, 2) }),
    (random) => stringify(mutateTree(random, random.pick(STRUCTURES))),
    (random) => mutateText(random, random.pick([stringify, JSON.stringify])(random.pick(STRUCTURES)), 3),
  ];
  return {
    make: (random) =>
      random.chance(0.25)
        ? { source: stringify(random.pick([...EXPRESSIONS, ...STRUCTURES])), data: mutateData(random, DATA, 6) }
        : { source: random.pick(makers)(random), data: DATA },
    async use({ source, data }, random) {
      const template = await compileTemplate(source, { limits: LIMITS });
      return random.chance(0.7) ? template.bind(data) : template.render(data, { limits: LIMITS });
    },
  };
}
