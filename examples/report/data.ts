export interface Depot {
  readonly region: string;
  readonly name: string;
  /** In thousands of euros, by quarter. */
  readonly revenue: readonly number[];
  readonly lastYear: number;
  readonly shipments: number;
  /** The share of shipments that arrived in their window. */
  readonly onTime: number;
}

export interface Contract {
  readonly id: string;
  readonly signed: string;
  readonly depot: string;
  readonly service: string;
  readonly months: number;
  /** In euros a year. */
  readonly value: number;
}

export interface Year {
  readonly company: string;
  readonly year: number;
  readonly depots: readonly Depot[];
  readonly contracts: readonly Contract[];
}

const REGIONS: Readonly<Record<string, readonly string[]>> = {
  North: ["Hamburg", "København", "Göteborg", "Gdańsk"],
  Central: ["Frankfurt", "Zürich", "Praha", "Wien"],
  South: ["Milano", "València", "Marseille"],
};
const SERVICES: readonly string[] = [
  "Pallet network",
  "Same-day courier",
  "Cold chain",
  "Warehousing and returns",
  "Customs clearance",
];

/** Sample data for a company that does not exist. A fixed seed gives the same figures every time. */
export function sampleYear(): Year {
  let state = 2026;
  const between = (least: number, most: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return least + ((most - least) * state) / 2 ** 32;
  };
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(between(0, items.length))]!;
  const depots = Object.entries(REGIONS).flatMap(([region, names]) =>
    names.map((name): Depot => {
      const size = between(600, 1900);
      const revenue = [0.94, 0.99, 1.01, 1.12].map((season) => Math.round(size * season * between(0.96, 1.04)));
      const lastYear = Math.round(4 * size * between(0.85, 1.05));
      return {
        region,
        name,
        revenue,
        lastYear,
        shipments: Math.round(size * between(88, 104)),
        onTime: between(0.935, 0.99),
      };
    }),
  );
  const contracts = Array.from(
    { length: 72 },
    (_, index): Contract => ({
      id: `C-26-${String(index + 1).padStart(3, "0")}`,
      signed: new Date(Date.UTC(2026, 0, 5 + Math.floor(index * 4.8))).toISOString().slice(0, 10),
      depot: pick(depots).name,
      service: pick(SERVICES),
      months: pick([12, 12, 24, 36]),
      value: Math.round(between(180, 1400)) * 100,
    }),
  );
  return { company: "Example Logistics", year: 2026, depots, contracts };
}
