// What one run of the benchmark has to show.
import { HEXAPDF_BYTES } from "./picture-table.mjs";

const JAVASCRIPT_PEERS = ["pdfkit", "pdfmake", "jspdf", "react-pdf", "forme"];
const isPeer = (engine) => !engine.startsWith("platen") && engine !== "floor";

export function targetsOf(results) {
  const figure = (workload, engine, key = "ms") => results[workload]?.[engine]?.[key];
  const speedUp = (workload, engine, peer) => figure(workload, peer) / figure(workload, engine);
  const best = (workload, engines, key) => {
    const figures = engines.map((engine) => figure(workload, engine, key)).filter(Boolean);
    return figures.length > 0 ? Math.min(...figures) : undefined;
  };
  const size = (workload) => ({
    name: `${workload}, untagged: size against the smallest peer's`,
    value: figure(workload, "platen", "kb") / best(workload, Object.keys(results[workload] ?? {}).filter(isPeer), "kb"),
    below: 1,
  });
  const streaming = (engine, kind, below) => [
    { name: `million, ${kind}: peak MB`, value: figure("million", engine, "mb"), below },
    {
      name: `million, ${kind}: time against 100,000 rows`,
      value: figure("million", engine) / figure("stream", engine),
      most: 11,
    },
  ];
  return [
    { name: "invoice, tagged: times as fast as Typst", value: speedUp("invoice", "platen+tags", "typst"), least: 2 },
    {
      name: "cold, tagged: times as fast as the fastest JavaScript peer",
      value: best("cold", JAVASCRIPT_PEERS, "ms") / figure("cold", "platen+tags"),
      above: 1,
    },
    { name: "cold, tagged: time against Typst's", value: 1 / speedUp("cold", "platen+tags", "typst"), most: 1.2 },
    { name: "ledger, untagged: times as fast as jsPDF", value: speedUp("ledger", "platen", "jspdf"), least: 4 },
    { name: "ledger, tagged: times as fast as jsPDF", value: speedUp("ledger", "platen+tags", "jspdf"), least: 2.5 },
    { name: "prose, tagged: times as fast as Typst", value: speedUp("prose", "platen+tags", "typst"), least: 1.5 },
    ...["invoice", "ledger", "prose"].map(size),
    { name: "ledger, tagged: KB", value: figure("ledger", "platen+tags", "kb"), below: 2200 },
    { name: "pictures, untagged: bytes", value: 1024 * figure("pictures", "platen", "kb"), below: HEXAPDF_BYTES },
    { name: "stream, tagged: peak MB", value: figure("stream", "platen+tags", "mb"), below: 300 },
    ...streaming("platen", "untagged", 256),
    ...streaming("platen+tags", "tagged", 400),
    ...Object.entries({ invoice: 3, ledger: 2, prose: 2 }).map(([workload, least]) => ({
      name: `${workload}, tagged: times as fast as PDFKit`,
      value: speedUp(workload, "platen+tags", "pdfkit"),
      least,
    })),
  ];
}
