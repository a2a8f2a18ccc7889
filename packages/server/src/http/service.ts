import { randomUUID } from "node:crypto";
import { PlatenError } from "@platen/core";
import { type FastifyInstance, type FastifyReply, type FastifyRequest, fastify } from "fastify";
import { overloaded, timedOut } from "../jobs/failures.ts";
import type { Runner } from "../jobs/job.ts";
import { type Log, traceOf } from "../jobs/log.ts";
import { TemplateFolder } from "../jobs/template-folder.ts";
import { checkAccess } from "./access.ts";
import { type Metrics, metricsOf, type Served } from "./metrics.ts";
import { describeService } from "./openapi.ts";
import type { ServerSettings } from "./options.ts";
import { PdfReply } from "./pdf-reply.ts";
import { problemOf, Refusal } from "./problem.ts";
import { sendProblem } from "./problem-reply.ts";
import { readRequest } from "./request.ts";
import { SilentConnections } from "./silent-connections.ts";

/** Whoever watches over the process has no token, and asks too often for the log. */
const PROBES: readonly string[] = ["/health", "/ready"];
/** How much longer than a document a client may take to send or to read. */
const CLIENT_MS = 30_000;
/** The custom for a client that left before its answer. */
const CLIENT_LEFT = 499;

/** The routes of the HTTP service. */
export class Service {
  readonly app: FastifyInstance;
  readonly #settings: ServerSettings;
  readonly #runner: Runner;
  readonly #log: Log;
  readonly #templates: TemplateFolder;
  readonly #metrics: Metrics;
  readonly #notes = new WeakMap<FastifyRequest, Partial<Served>>();
  readonly #silent: SilentConnections;
  #stopping = false;

  constructor(settings: ServerSettings, runner: Runner, log: Log) {
    this.#settings = settings;
    this.#runner = runner;
    this.#log = log;
    this.#templates = new TemplateFolder(settings.templates);
    this.#metrics = metricsOf(runner);
    this.app = fastify({
      bodyLimit: settings.maxBody,
      requestTimeout: settings.timeout + CLIENT_MS,
      connectionTimeout: settings.timeout + CLIENT_MS,
      return503OnClosing: false,
      genReqId: () => randomUUID(),
      routerOptions: { maxParamLength: 1000 },
      frameworkErrors: (error, request, reply) => this.#refuse(error, request, reply),
    });
    this.#silent = new SilentConnections(this.app.server);
    this.#route();
  }

  async close(): Promise<void> {
    this.#stopping = true;
    const lastCall = setTimeout(() => this.app.server.closeAllConnections(), this.#settings.timeout + CLIENT_MS);
    await this.#silent.closeDuring(this.app.close()).finally(() => clearTimeout(lastCall));
  }

  #route(): void {
    const { app } = this;
    const { registry } = this.#metrics;
    app.removeAllContentTypeParsers();
    app.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, done) => done(null, body));
    app.addHook("onRequest", async (request, reply) => this.#receive(request, reply));
    app.setErrorHandler((error, request, reply) => this.#refuse(error, request, reply));
    app.setNotFoundHandler(() => {
      throw new Refusal(404, "not-found", "there is nothing here for this method.", "See /openapi.json.");
    });
    // A request that would be refused is refused before its body is read.
    const admission = { onRequest: async (request: FastifyRequest): Promise<void> => this.#admit(request) };
    app.post("/render", admission, (request, reply) => this.#render(request, reply));
    app.post("/render/:template", admission, (request, reply) => this.#render(request, reply));
    app.get("/templates", async () => ({ templates: this.#templates.names().sort() }));
    app.get("/openapi.json", async () => describeService(this.#templates.names(), this.#settings.token !== undefined));
    app.get("/metrics", async (_, reply) => reply.type(registry.contentType).send(await registry.metrics()));
    app.get("/health", async () => ({ status: "alive" }));
    app.get("/ready", async () => {
      this.#checkAvailable();
      return { status: "ready" };
    });
  }

  #receive(request: FastifyRequest, reply: FastifyReply): void {
    const { raw } = reply;
    const [route = "other", start] = [request.routeOptions.url, performance.now()];
    raw.setHeader("request-id", request.id).setHeader("cache-control", "no-store");
    raw.setHeader("x-content-type-options", "nosniff");
    raw.once("close", () => this.#stopping && this.app.server.closeIdleConnections());
    if (PROBES.includes(route)) return;
    raw.once("close", () => {
      const status = raw.headersSent ? raw.statusCode : CLIENT_LEFT;
      const notes = this.#notes.get(request);
      const broken = raw.writableFinished ? {} : { bytes: undefined, code: notes?.code ?? "client-left" };
      const served = { route, status, ms: Math.round(performance.now() - start), ...notes, ...broken };
      this.#metrics.count(served);
      this.#log(status === 500 ? "error" : "info", "request", { id: request.id, method: request.method, ...served });
    });
    checkAccess(request.headers, this.#settings.token);
  }

  #admit(request: FastifyRequest): void {
    const { template } = request.params as { readonly template?: string };
    if (template !== undefined && !this.#templates.find(template)) throw this.#templates.unknown(template);
    this.#note(request, { template });
    this.#checkAvailable();
    if (this.#runner.isFull) throw overloaded();
  }

  #checkAvailable(): void {
    if (!this.#stopping && this.#runner.isAvailable) return;
    const reason = this.#stopping ? "the service is stopping." : "the queue cannot be reached.";
    throw new PlatenError("unavailable", reason, { remedy: "Try again shortly." });
  }

  async #render(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { timeout } = this.#settings;
    const { job, disposition } = readRequest(request, this.#notes.get(request)?.template);
    const stop = new AbortController();
    const deadline = setTimeout(() => stop.abort(timedOut(timeout)), timeout);
    reply.raw.once("close", () => stop.abort());
    const pdf = new PdfReply(reply, disposition, stop.signal);
    try {
      const { warnings } = await this.#runner.run(job, (piece) => pdf.write(piece), stop.signal);
      this.#note(request, { bytes: pdf.bytes });
      pdf.end(warnings.length);
    } catch (error) {
      if (!pdf.hasBegun) throw error;
      this.#note(request, traceOf(stop.signal.reason ?? error));
      pdf.breakOff();
    } finally {
      clearTimeout(deadline);
    }
  }

  #refuse(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const problem = problemOf(error, this.#settings);
    this.#note(request, problem.status === 500 ? traceOf(error) : { code: problem.code });
    sendProblem(reply, problem, CLIENT_MS);
  }

  #note(request: FastifyRequest, notes: Partial<Served>): void {
    this.#notes.set(request, { ...this.#notes.get(request), ...notes });
  }
}
