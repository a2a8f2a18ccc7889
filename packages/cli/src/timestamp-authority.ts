// The only use of the network by a command that signs.
import { PlatenError } from "@platen/core";
import type { TimestampCallback } from "@platen/edit";

const TIMESTAMP_WAIT = 30_000;

export function askAuthority(url: URL): TimestampCallback {
  return async (body) => {
    const headers = { "content-type": "application/timestamp-query" };
    try {
      const response = await fetch(url, { method: "POST", headers, body, signal: AbortSignal.timeout(TIMESTAMP_WAIT) });
      if (!response.ok) throw new Error(`status ${response.status}`);
      return await response.arrayBuffer();
    } catch (cause) {
      // Only the host is named, as the rest of the address may hold a secret.
      throw new PlatenError("invalid-timestamp", `${url.host} gave no timestamp.`, {
        path: "--timestamp",
        remedy: "Check the address, and that the authority is up.",
        cause,
      });
    }
  };
}
