// Who may use the service.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { PlatenError } from "@platen/core";
import { Refusal } from "./problem.ts";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

export function checkExposure(host: string, token: string | undefined): void {
  if (token !== undefined || LOOPBACK.test(host)) return;
  throw new PlatenError("invalid-value", `other machines could reach "${host}", so the service needs a token there.`, {
    path: "host",
    remedy: "Set PLATEN_TOKEN for the command, or `token` in code.",
  });
}

export function checkAccess({ authorization = "", host }: IncomingHttpHeaders, token: string | undefined): void {
  if (token === undefined) {
    // A web page can point a name of its own at 127.0.0.1, and the browser would let it read the answers.
    if (host === undefined || LOOPBACK.test(host.replace(/:\d+$/, ""))) return;
    const remedy = "Address it as localhost, or give it a token.";
    throw new Refusal(403, "forbidden", "without a token the service answers only to local names.", remedy);
  }
  const [, given = ""] = /^Bearer +(\S+)$/i.exec(authorization) ?? [];
  if (timingSafeEqual(digest(given), digest(token))) return;
  throw new Refusal(401, "unauthorized", "the token is missing or wrong.", "Send `Authorization: Bearer TOKEN`.");
}

/** Digests have one length, so comparing them does not tell the token's. */
function digest(text: string): Uint8Array {
  return createHash("sha256").update(text).digest();
}
