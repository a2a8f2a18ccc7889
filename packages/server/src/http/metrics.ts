import { Counter, type CounterConfiguration, Gauge, Histogram, Registry } from "prom-client";
import type { Runner } from "../jobs/job.ts";

/** What is known of a request when it is over. Labels come from the service's own names, so they stay few. */
export interface Served {
  readonly route: string;
  readonly status: number;
  readonly template?: string | undefined;
  /** Of a PDF that was sent whole. */
  readonly bytes?: number | undefined;
  readonly code?: string | undefined;
  readonly ms: number;
}

export interface Metrics {
  readonly registry: Registry;
  count(served: Served): void;
}

type Naming = Pick<CounterConfiguration<string>, "name" | "help" | "labelNames"> & { readonly registers: Registry[] };

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

export function metricsOf(runner: Runner): Metrics {
  const registry = new Registry();
  const named = (name: string, help: string, ...labelNames: string[]): Naming => ({
    name,
    help,
    labelNames,
    registers: [registry],
  });
  const gauge = (name: string, help: string, read: () => number): Gauge =>
    new Gauge({
      ...named(name, help),
      collect(): void {
        this.set(read());
      },
    });
  const requests = new Counter(named("platen_requests_total", "Requests answered.", "route", "status"));
  const failures = new Counter(named("platen_failures_total", "Requests that failed, also in mid-stream.", "code"));
  const sent = new Counter(named("platen_pdf_bytes_total", "Bytes of whole PDFs sent."));
  const times = new Histogram({
    ...named("platen_render_seconds", "From request to the end of a whole PDF.", "template"),
    buckets: SECONDS,
  });
  gauge("platen_jobs_running", "Documents on this machine's threads.", () => runner.load.running);
  gauge("platen_jobs_waiting", "Documents waiting for a thread, or in the queue.", () => runner.load.waiting);
  gauge("process_resident_memory_bytes", "Resident memory, threads included.", () => process.memoryUsage.rss());
  return {
    registry,
    count({ route, status, template = "", bytes, code, ms }): void {
      requests.inc({ route, status });
      if (code !== undefined) failures.inc({ code });
      if (bytes === undefined) return;
      sent.inc(bytes);
      times.observe({ template }, ms / 1000);
    },
  };
}
