import { toHex } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { nodeModule } from "../platform.ts";
import type { ByteSink } from "../syntax/file-writer.ts";

/** A writable stream of Node, such as an HTTP response. */
export interface NodeWritable {
  write(chunk: Uint8Array, done: (error?: Error | null) => void): unknown;
  end(done: () => void): unknown;
  once(event: "error" | "close", listener: (error?: Error) => void): unknown;
  destroy(error?: Error): unknown;
}

/** A path, a `file:` URL, a stream, which is ended afterwards, or a function that takes each piece. */
export type SaveTarget = string | URL | WritableStream<Uint8Array> | NodeWritable | ByteSink;

type Produce = (sink: ByteSink) => Promise<void>;

export function writeTo(target: SaveTarget, produce: Produce): Promise<void> {
  if (typeof target === "function") return produce(target);
  if (typeof target === "string" || target instanceof URL) return writeFile(target, produce);
  if (target instanceof WritableStream) return writeWebStream(target, produce);
  if (typeof target?.write === "function") return writeNodeStream(target, produce);
  throw new PlatenError("invalid-value", "a document cannot be saved to this.", {
    remedy: "Give `saveTo` a path, a writable stream or a function, or get the bytes from `save`.",
  });
}

async function writeWebStream(stream: WritableStream<Uint8Array>, produce: Produce): Promise<void> {
  const writer = stream.getWriter();
  try {
    await produce((chunk) => writer.write(chunk));
  } catch (error) {
    await writer.abort(error);
    throw error;
  }
  await writer.close();
}

async function writeNodeStream(stream: NodeWritable, produce: Produce): Promise<void> {
  let fail = (_error: unknown): void => undefined;
  const closed = new PlatenError("file-access", "the stream closed before the document was written.", {
    remedy: "Keep it open until `saveTo` has finished.",
  });
  stream.once("error", (error) => fail(error));
  stream.once("close", () => fail(closed));
  const step = (start: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      fail = reject;
      start((error) => (error ? reject(error) : resolve()));
    });
  try {
    await produce((chunk) => step((done) => stream.write(chunk, done)));
    await step((done) => stream.end(done));
  } catch (error) {
    stream.destroy();
    throw error;
  }
}

/** The bytes go to a hidden neighbour, which takes the final name in one step. An open source stays readable. */
async function writeFile(target: string | URL, produce: Produce): Promise<void> {
  const [fs, path, url] = [nodeModule("node:fs")?.promises, nodeModule("node:path"), nodeModule("node:url")];
  if (!fs || !path || !url) {
    throw new PlatenError("file-access", "files cannot be written here.", { remedy: "Get the bytes from `save`." });
  }
  const write = async (file: string, flags: string, mode?: number): Promise<void> => {
    const handle = await fs.open(file, flags, mode);
    await produce((chunk) => handle.writeFile(chunk)).finally(() => handle.close());
  };
  let partial: string | undefined;
  try {
    const named = /^file:/i.test(String(target)) ? url.fileURLToPath(target) : String(target);
    const existing = await fs.stat(named).catch(() => undefined);
    // A device or pipe cannot be replaced, and a folder gives its error here.
    if (existing && !existing.isFile()) return await write(named, "w");
    const file = existing ? await fs.realpath(named) : named;
    const unique = toHex(crypto.getRandomValues(new Uint8Array(8)));
    partial = path.join(path.dirname(file), `.${path.basename(file).slice(0, 40)}.${unique}.tmp`);
    await write(partial, "wx", existing?.mode);
    if (existing) await fs.chmod(partial, existing.mode);
    await fs.rename(partial, file);
  } catch (cause) {
    if (partial) await fs.rm(partial, { force: true }).catch(() => undefined);
    const { syscall, message } = cause as NodeJS.ErrnoException;
    if (!syscall) throw cause;
    throw new PlatenError("file-access", `the file cannot be written (${message.split(",")[0]}).`, {
      path: String(target),
      remedy: "Name a file in a folder that exists, that you may write to, and that has room.",
      cause,
    });
  }
}
