import type { Node } from "platen";
import type { Contract, Depot } from "./data.ts";
import { revenueOf, sum } from "./tables.ts";
import { BLUE, MUTED, NAVY } from "./theme.ts";

/** They differ in lightness too, so they stay apart in black and white. */
const REGION_COLORS: readonly string[] = [NAVY, BLUE, "#9fc0f5"];
const QUARTERS: readonly string[] = ["Q1", "Q2", "Q3", "Q4"];

export function revenueCharts(depots: readonly Depot[]): Node {
  const regions = [...new Set(depots.map((depot) => depot.region))];
  const depotsIn = (region: string): Depot[] => depots.filter((depot) => depot.region === region);
  const millions = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  const byQuarter: Node = {
    type: "chart",
    title: "Revenue by quarter, € million",
    stacked: true,
    showValues: true,
    labels: QUARTERS,
    series: regions.map((name) => ({
      name,
      values: QUARTERS.map((_, quarter) => sum(depotsIn(name).map((depot) => depot.revenue[quarter]!)) / 1000),
    })),
    format: millions,
    colors: REGION_COLORS,
    height: 215,
  };
  const byRegion: Node = {
    type: "chart",
    kind: "donut",
    title: "The year by region, € million",
    labels: regions,
    series: [{ values: regions.map((region) => revenueOf(...depotsIn(region)) / 1000) }],
    format: millions,
    colors: REGION_COLORS,
    legend: "top",
    height: 215,
  };
  return {
    type: "row",
    widths: ["5fr", "4fr"],
    style: { gap: 30, marginTop: 16, marginBottom: 20 },
    content: [byQuarter, byRegion],
  };
}

export function punctualityChart(depots: readonly Depot[], target: number): Node {
  const ranked = depots.toSorted((a, b) => b.onTime - a.onTime);
  return {
    type: "chart",
    title: "Late shipments by depot",
    labels: ranked.map((depot) => depot.name),
    series: [
      { name: "Late", values: ranked.map((depot) => 1 - depot.onTime), color: BLUE },
      { name: "Most allowed", kind: "line", dashed: true, values: ranked.map(() => 1 - target), color: MUTED },
    ],
    format: { style: "percent", minimumFractionDigits: 1 },
  };
}

export function contractChart(contracts: readonly Contract[], year: number): Node {
  const months = Array.from({ length: 12 }, (_, index) => `${year}-${String(index + 1).padStart(2, "0")}`);
  const signedBy = (month: string): Contract[] => contracts.filter(({ signed }) => signed.slice(0, 7) <= month);
  return {
    type: "chart",
    kind: "area",
    title: "Yearly value of the contracts signed so far",
    labels: months,
    labelAxis: { dateFormat: { month: "short" } },
    series: [{ values: months.map((month) => sum(signedBy(month).map(({ value }) => value))), color: BLUE }],
    format: { style: "currency", currency: "EUR", maximumFractionDigits: 0 },
    height: 150,
  };
}
