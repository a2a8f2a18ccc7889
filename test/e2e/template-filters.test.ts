import { compileTemplate } from "platen/template";
import { expect, test } from "vitest";
import { failure } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { bind, show } from "../support/template.ts";

const DATA = {
  lines: [
    { name: "b", group: "x", amount: 0.1, paid: true, day: "2026-10-02" },
    { name: "Ä", group: "y", amount: "0.2", day: "2026-09-30" },
    { name: "c", group: "x", amount: null, paid: false, day: "2026-10-01" },
  ],
  instant: new Date("2026-03-28T23:30:00Z"),
  big: 12345678901234567890n,
  none: null,
  "unit price": 5,
};

test.each([
  ["0.1 | plus: 0.2", "0.3"],
  ["1.005 | round: 2", "1.01"],
  ["-2.5 | round", "-3"],
  ["2.5 | round_even", "2"],
  ["19.99 | times: 3 | minus: 0.07", "59.9"],
  ["7 | divided_by: 2", "3.5"],
  ["1 | divided_by: 3", "0.33333333333333333333"],
  ["-7 | modulo: 3", "2"],
  ["-1.21 | ceil: 1", "-1.2"],
  ["-1.21 | floor", "-2"],
  ["-4 | abs | at_most: 3 | at_least: 1", "3"],
  ["big | plus: 1", "12345678901234567891"],
  ["2 | times: (1 | plus: ['unit price'])", "12"],
  ["1234.565 | money: 'USD'", "$1,234.57"],
  ["'12345678901234567.895' | money: 'USD'", "$12,345,678,901,234,567.90"],
  ["1234.5 | money: 'EUR', locale: 'de'", "1.234,50 €"],
  ["1234.5 | money: 'JPY'", "¥1,235"],
  ["-0.001 | money: 'USD'", "$0.00"],
  ["-5 | money: 'USD', sign: 'accounting'", "($5.00)"],
  ["5 | money: 'USD', display: 'code', digits: 0", "USD 5"],
  ["none | money: 'USD'", ""],
  ["1234567.5 | number", "1,234,567.5"],
  ["1234567.5 | number: 2, 'en-IN'", "12,34,567.50"],
  ["1234 | number: grouping: false, sign: 'always'", "+1234"],
  ["0.075 | percent", "7.5%"],
  ["'19 %' | percent: 1", "19.0%"],
  ["'2026-03-31' | date", "March 31, 2026"],
  ["'2026-03-31' | date: 'long', locale: 'de'", "31. März 2026"],
  ["'2026-03-31' | date: 'iso', 'America/Los_Angeles'", "2026-03-31"],
  ["instant | date: '%d.%m.%Y %H:%M %z', 'Europe/Berlin'", "29.03.2026 00:30 +0100"],
  ["instant | datetime: 'iso', timeZone: 'Asia/Kolkata'", "2026-03-29T05:00:00"],
  ["instant | time: 'short', locale: 'en-GB'", "23:30"],
  ["'2027-01-01' | date: '%a %-d %b %y, week %V, day %j, Q%q, 100%%'", "Fri 1 Jan 27, week 53, day 001, Q1, 100%"],
  ["'2026-03-05' | date: '%e %B', locale: 'pl'", "5 marca"],
  ["'2026-01-31' | plus_months: 1", "2026-02-28"],
  ["'2026-12-20' | plus_days: 30", "2027-01-19"],
  ["'2026-03-01' | days_until: '2026-04-01'", "31"],
  ["'now' | date: 'iso'", "2026-05-06"],
  ["lines | sum: 'amount'", "0.3"],
  ["lines | average: 'amount'", "0.15"],
  ["lines | max: 'day'", "2026-10-02"],
  ["lines | map: 'amount' | min", "0.1"],
  ["lines | sort: 'name' | map: 'name' | join: ''", "Äbc"],
  ["lines | sort: 'day' | reverse | map: 'name' | join", "b c Ä"],
  ["'10,9,100' | split: ',' | sort | join", "9 10 100"],
  ["lines | where: 'group', 'x' | size", "2"],
  ["lines | reject: 'paid' | map: 'name' | join", "Ä c"],
  ["lines | group_by: 'group' | map: 'size' | join", "2 1"],
  ["lines | group_by: 'group' | map: 'items.last.name' | join", "c Ä"],
  ["lines | running_sum: 'amount', start: 1, as: 'balance' | map: 'balance' | join", "1.1 1.3 1.3"],
  ["lines | map: 'group' | uniq | concat: (1..2) | join", "x y 1 2"],
  ["lines | compact: 'amount' | size", "2"],
  ["(1..5) | batch: 2 | last | join", "5"],
  ["(1..5) | slice: -2, 5 | join", "4 5"],
  ["lines[-1].name | append: lines.first.name | prepend: lines.size", "3cb"],
  ["absent.too | default: 'none'", "none"],
  ["0 | default: 1", "0"],
  ["' éCOLE ' | strip | capitalize", "École"],
  ["'a-b-c' | replace: '-', '$&' | upcase", "A$&B$&C"],
  ["'a-b-c' | remove_first: '-'", "ab-c"],
  ["'one two three' | truncate: 8", "one t..."],
  ["'one two three' | truncatewords: 2, '…'", "one two…"],
  ["42 | pad_start: 5", "00042"],
  ["'a b&c' | url_encode", "a%20b%26c"],
  ["'{{' | append: '}}'", "{{}}"],
  ["'10' > '9' and '1,50 €' == 1.5 and lines.size != 2", "true"],
  ["(absent == nil and 'abc' contains 'b') or false", "true"],
  ["'31.01.2026' >= '2026-02-01' or none < 1", "false"],
])("{{ %s }} is %j", async (expression, expected) => {
  expect((await show(expression, DATA, { now: "2026-05-06" })).replace(/\s/g, " ")).toBe(expected);
});

test.each([
  ["1 | divided_by: 0", "divides by zero"],
  ["none | plus: 1", "default: 0"],
  ["'about 5' | money: 'EUR'", "not a number"],
  ["5 | money", "needs a currency"],
  ["5 | money: 'euros'", "format is not known"],
  ["'2026-02-30' | date", "not a date"],
  ["instant | date: 'long', 'Mars/Base'", "format is not known"],
  ["instant | date: 'DD.MM.YYYY'", "%d.%m.%Y"],
  ["lines | sum: 'amuont'", 'Did you mean "amount"?'],
  ["lines | where: 'gruop', 'x' | size", 'Did you mean "group"?'],
  ["lines", "cannot be shown as text"],
])("{{ %s }} is an error", async (expression, words) => {
  expect((await failure(show(expression, DATA))).message).toContain(words);
});

test("format sets the locale, the currency and the time zone, also from data", async () => {
  const template = {
    info: { lang: "fr" },
    format: { locale: "{{ locale }}", currency: "EUR", timeZone: "Asia/Tokyo" },
    content: ["{{ 1.5 | money }}", "{{ instant | date: '%-d %B' }}"],
  };
  expect((await bind(template, { ...DATA, locale: "de" })).content).toEqual(["1,50\u00a0€", "29 März"]);
  expect((await bind(template, { ...DATA, locale: null })).content[1]).toBe("29 mars");
});

test("the bundled font has every sign that European locales print", async () => {
  const locales = ["en", "fr", "de-CH", "sv", "pl", "cs", "ru", "uk", "el", "nb", "fi", "pt", "tr"];
  const text = "{{ -1234567.5 | money: 'EUR', l }} {{ 0.5 | percent: 0, l }} {{ instant | datetime: locale: l }}";
  const template = await compileTemplate({ content: { each: "l in locales", do: text } });
  expect((await read(template.render({ ...DATA, locales }))).lines()).toHaveLength(locales.length);
});
