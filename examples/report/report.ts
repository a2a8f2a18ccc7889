import type { Content, Definition, Inline, Node } from "platen";
import { contractChart, punctualityChart, revenueCharts } from "./charts.ts";
import type { Year } from "./data.ts";
import { contractTable, growthOf, revenueOf, revenueTable, serviceTable, sum } from "./tables.ts";
import { change, millions, NAVY, percent, styles, whole } from "./theme.ts";

const ON_TIME_TARGET = 0.95;

const heading = (text: string, id: string): Node => ({ type: "heading", level: 2, text, id });
const paragraph = (...text: Inline[]): Node => ({ type: "text", text });
const strong = (text: string): Inline => ({ text, style: "strong" });
const pageOf = (id: string): Inline => ({ text: ["page\u00a0", { field: "page", of: id, digits: 1 }], link: `#${id}` });

export function report(data: Year): Definition {
  const title = `Annual operations review ${data.year}`;
  return {
    info: { title, author: data.company, lang: "en", created: `${data.year + 1}-01-29` },
    page: {
      size: "A4",
      margin: ["22mm", "20mm"],
      footer: {
        type: "row",
        widths: ["1fr", "auto"],
        content: [
          `${data.company}  ·  ${title}  ·  Sample data`,
          { type: "text", style: "right", text: ["Page ", { field: "page" }, " of ", { field: "pages" }] },
        ],
      },
    },
    styles,
    content: [banner(data), summary(data), contents(), revenue(data), service(data), contracts(data)],
  };
}

function banner({ company, year }: Year): Node {
  return {
    type: "stack",
    style: {
      background: `linear-gradient(120deg, ${NAVY} 35%, #1f4c99)`,
      color: "white",
      padding: [64, 30, 30],
      borderRadius: 8,
      gap: 8,
      marginBottom: 14,
    },
    content: [
      {
        type: "text",
        text: company.toUpperCase(),
        style: ["strong", { fontSize: 9, letterSpacing: 1, color: "#9fc0f5" }],
      },
      {
        type: "heading",
        text: `Annual operations\nreview ${year}`,
        style: { fontSize: 34, lineHeight: 1.08, color: "white" },
      },
      {
        type: "text",
        text: "Revenue, service and new contracts across the depot network",
        style: { fontSize: 12.5, color: "#d5e1f5" },
      },
    ],
  };
}

function summary({ depots, contracts: signed, year }: Year): Content {
  const shipments = sum(depots.map((depot) => depot.shipments));
  const onTime = sum(depots.map((depot) => depot.onTime * depot.shipments)) / shipments;
  const late = depots.filter((depot) => depot.onTime < ON_TIME_TARGET).map((depot) => depot.name);
  const card = (label: string, figure: string, note: string): Node => ({
    type: "stack",
    style: "card",
    content: [
      { type: "text", text: label, style: "note" },
      { type: "text", text: figure, style: ["strong", { fontSize: 20, lineHeight: 1.15, color: NAVY }] },
      { type: "text", text: note, style: "note" },
    ],
  });
  return [
    {
      type: "row",
      style: { gap: 10 },
      content: [
        card("Revenue", millions(revenueOf(...depots)), `${change(growthOf(...depots))} on ${year - 1}`),
        card("Shipments", `${(shipments / 1e6).toFixed(2)}m`, `from ${depots.length} depots`),
        card("On time", percent(onTime), `target ${percent(ON_TIME_TARGET)}`),
        card("New contracts", whole(signed.length), `${millions(sum(signed.map(({ value }) => value)) / 1000)} a year`),
      ],
    },
    heading("Summary", "summary"),
    paragraph(
      "The network earned ",
      strong(millions(revenueOf(...depots))),
      ` in ${year}, and ${depots.filter((depot) => growthOf(depot) > 0).length} of its ${depots.length} depots grew. `,
      "The fourth quarter was again the busiest, as retailers moved stock forward for the holidays. The figures by region and quarter are on ",
      pageOf("revenue"),
      ".",
    ),
    paragraph(
      "Service held up under the higher volume: ",
      strong(percent(onTime)),
      " of shipments arrived within their agreed window. The results by depot are on ",
      pageOf("service"),
      ", and the year’s new contracts are listed from ",
      pageOf("contracts"),
      ".",
    ),
    {
      type: "stack",
      style: "callout",
      content: [
        { type: "heading", level: 3, text: "For the board’s decision" },
        `The on-time target was missed in ${new Intl.ListFormat("en-GB").format(late)}. We propose a second evening sort there from April, paid for out of the existing operating budget and reviewed after two quarters.`,
      ],
    },
  ];
}

function contents(): Content {
  return [
    { type: "heading", level: 2, text: "Contents", toc: false },
    { type: "toc", from: 2, to: 2 },
  ];
}

function revenue({ depots, year }: Year): Content {
  const [best] = depots.toSorted((a, b) => growthOf(b) - growthOf(a));
  const [largest] = depots.toSorted((a, b) => revenueOf(b) - revenueOf(a));
  return [
    { type: "pageBreak" },
    heading("Revenue", "revenue"),
    `${largest!.name} is the largest depot, with ${millions(revenueOf(largest!))}. ${best!.name} grew fastest, at ${change(growthOf(best!))}. Revenue is booked at the depot that collects a shipment, net of VAT, and the change is against ${year - 1} at constant exchange rates.`,
    revenueCharts(depots),
    revenueTable(depots),
  ];
}

function service({ depots }: Year): Content {
  return [
    { type: "pageBreak" },
    heading("Service", "service"),
    `A shipment is on time if it arrives within its agreed window. Results below ${percent(ON_TIME_TARGET)} are in bold red.`,
    punctualityChart(depots, ON_TIME_TARGET),
    serviceTable(depots, ON_TIME_TARGET),
  ];
}

function contracts({ contracts: signed, year }: Year): Content {
  return [
    { type: "pageBreak" },
    heading("New contracts", "contracts"),
    `All contracts signed in ${year}, in order of signature. Renewals on unchanged terms are not included.`,
    contractChart(signed, year),
    contractTable(signed),
  ];
}
