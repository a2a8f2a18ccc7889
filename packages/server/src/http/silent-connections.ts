import type { Server } from "node:http";
import type { Socket } from "node:net";

/** Long enough for a request that is on its way to arrive. */
const GRACE_MS = 1000;

/** Browsers and proxies connect before they have a request. Node does not take that for idle, and would wait for it. */
export class SilentConnections {
  readonly #open = new Set<Socket>();

  constructor(server: Server) {
    server.on("connection", (socket: Socket) => {
      this.#open.add(socket.once("close", () => this.#open.delete(socket)));
    });
  }

  async closeDuring(closing: Promise<void>): Promise<void> {
    const sweeps = setInterval(() => {
      for (const socket of this.#open) if (socket.bytesRead === 0) socket.destroy();
    }, GRACE_MS);
    await closing.finally(() => clearInterval(sweeps));
  }
}
