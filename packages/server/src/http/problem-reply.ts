import { finished } from "node:stream";
import type { FastifyReply } from "fastify";
import type { Problem } from "./problem.ts";

const HEADERS: Readonly<Record<number, Readonly<Record<string, string>>>> = {
  401: { "www-authenticate": "Bearer" },
  413: { connection: "close" },
  503: { "retry-after": "1" },
};

/**
 * Answers at once, but ends only when the rest of the request has been read and dropped, or after `patience`
 * milliseconds. A connection that is closed under a client's upload is reset, and the client never sees the answer.
 */
export function sendProblem(reply: FastifyReply, problem: Problem, patience: number): void {
  const { raw, request } = reply.hijack();
  const body = Buffer.from(JSON.stringify(problem));
  raw.writeHead(problem.status, {
    "content-type": "application/problem+json",
    "content-length": body.length,
    ...HEADERS[problem.status],
  });
  if (request.raw.complete) return void raw.end(body);
  raw.write(body);
  const timer = setTimeout(() => raw.destroy(), patience).unref();
  raw.once("close", () => clearTimeout(timer));
  finished(request.raw.resume(), () => raw.end());
}
