import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import type { LogEntry } from "../jobs/log.ts";
import { POOL_KEYS, type PoolOptions, type PoolSettings, withDefaults } from "../pool/options.ts";

/** Where the HTTP service listens, and the pool behind it. */
export interface ServerOptions extends PoolOptions {
  /** The default is 127.0.0.1. Any address that is not loopback needs a `token`. */
  readonly host?: string;
  /** The default is 3000. With 0 the system picks a free one. */
  readonly port?: number;
  /** What clients have to send as `Authorization: Bearer …`. */
  readonly token?: string;
  /** The largest body of a request, in bytes. The default is 10 MiB. */
  readonly maxBody?: number;
  /** Hears of each event of the log, such as a request or the start. */
  readonly onLog?: (entry: LogEntry) => void;
}

/** The HTTP service, once it listens. */
export interface RunningServer {
  /** Such as `http://127.0.0.1:3000`. */
  readonly url: string;
  /** Answers the requests that it has taken, and takes no more. */
  close(): Promise<void>;
}

export interface ServerSettings extends PoolSettings {
  readonly host: string;
  readonly port: number;
  readonly token: string | undefined;
  readonly maxBody: number;
}

const secret = s.mapped(s.string, (token, path) => {
  if (/^[!-~]+$/.test(token)) return token;
  throw new PlatenError("invalid-value", "the token is empty, or has spaces or signs that a header cannot carry.", {
    path,
    remedy: "Make one with `openssl rand -hex 32`.",
  });
});

const optionsSchema = s.record({
  ...POOL_KEYS,
  host: s.optional(s.string),
  port: s.optional(s.integer(0, 65_535)),
  token: s.optional(secret),
  maxBody: s.optional(s.integer(1)),
  onLog: s.optional(s.callback()),
} satisfies s.KeysOf<ServerOptions>);

export function serverSettings(options: ServerOptions): ServerSettings {
  const given = optionsSchema.parse(options, "options");
  const { host = "127.0.0.1", port = 3000, token, maxBody = 10 * 2 ** 20, maxQueue = 100 } = given;
  return { ...withDefaults({ ...given, maxQueue }), host, port, token, maxBody };
}
