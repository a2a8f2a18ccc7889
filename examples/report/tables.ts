import type { Node, TableCell, TableColumn, TableRow } from "platen";
import type { Contract, Depot } from "./data.ts";
import { BLUE, change, NAVY, percent, TINT, whole } from "./theme.ts";

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const revenueOf = (...depots: readonly Depot[]): number => sum(depots.flatMap((depot) => depot.revenue));
export const growthOf = (...depots: readonly Depot[]): number =>
  revenueOf(...depots) / sum(depots.map((depot) => depot.lastYear)) - 1;

const figures = (count: number, width: number | string): TableColumn[] => Array(count).fill({ width, style: "right" });
const trend = (growth: number): TableCell => ({
  type: "cell",
  content: change(growth),
  style: growth < 0 ? "down" : "up",
});

export function revenueTable(depots: readonly Depot[]): Node {
  const quarters = [0, 1, 2, 3].map((quarter) => whole(sum(depots.map((depot) => depot.revenue[quarter]!))));
  const tall = (content: string): TableCell => ({ type: "cell", rowSpan: 2, content });
  return {
    type: "table",
    style: { breakInside: "avoid" },
    columns: [62, "1fr", ...figures(6, 54)],
    header: [
      [
        tall("Region"),
        tall("Depot"),
        {
          type: "cell",
          colSpan: 5,
          content: "Revenue in € thousand",
          style: { textAlign: "center", borderBottomWidth: 0.5 },
        },
        tall("Change"),
      ],
      ["Q1", "Q2", "Q3", "Q4", "Year"],
    ],
    rows: depots.map((depot): TableRow => {
      const peers = depots.filter(({ region }) => region === depot.region);
      const label: TableCell = {
        type: "cell",
        header: true,
        rowSpan: peers.length,
        content: depot.region,
        style: ["strong", { color: NAVY }],
      };
      const total: TableCell = { type: "cell", content: whole(revenueOf(depot)), style: "strong" };
      return [
        ...(peers[0] === depot ? [label] : []),
        depot.name,
        ...depot.revenue.map(whole),
        total,
        trend(growthOf(depot)),
      ];
    }),
    footer: [
      [
        { type: "cell", colSpan: 2, content: "All depots" },
        ...quarters,
        whole(revenueOf(...depots)),
        trend(growthOf(...depots)),
      ],
    ],
  };
}

/** The bars are empty boxes whose width is a percentage. */
export function serviceTable(depots: readonly Depot[], target: number): Node {
  const most = Math.max(...depots.map((depot) => depot.shipments));
  return {
    type: "table",
    style: { breakInside: "avoid" },
    columns: [80, ...figures(1, 64), "1fr", ...figures(1, 60)],
    cellStyle: { verticalAlign: "middle" },
    header: [["Depot", "Shipments", "", "On time"]],
    rows: depots
      .toSorted((a, b) => b.shipments - a.shipments)
      .map(({ name, shipments, onTime }) => [
        name,
        whole(shipments),
        {
          type: "stack",
          style: { width: `${(100 * shipments) / most}%`, height: 7, background: BLUE, borderRadius: 2 },
        },
        { type: "cell", content: percent(onTime), style: onTime < target ? ["down", "strong"] : [] },
      ]),
  };
}

export function contractTable(contracts: readonly Contract[]): Node {
  const total: TableRow = {
    style: ["footerCell", { background: "white", breakBefore: "avoid" }],
    cells: [
      { type: "cell", colSpan: 5, content: `${contracts.length} contracts` },
      whole(sum(contracts.map(({ value }) => value))),
    ],
  };
  return {
    type: "table",
    columns: [66, 72, 84, "1fr", ...figures(1, 52), ...figures(1, 84)],
    cellStyle: { padding: [3, 7] },
    stripes: TINT,
    header: [["Contract", "Signed", "Depot", "Service", "Months", "Value a year, €"]],
    rows: [
      ...contracts.map(({ id, signed, depot, service, months, value }) => ({
        style: { border: 0 },
        cells: [id, signed, depot, service, months, whole(value)],
      })),
      total,
    ],
  };
}
