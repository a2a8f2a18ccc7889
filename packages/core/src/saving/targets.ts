import { PlatenError } from "../error.ts";
import { nodeModule } from "../platform.ts";
import type { ByteSink } from "../syntax/file-writer.ts";
import { type Produce, StagedFiles } from "./staged-files.ts";

/** A writable stream of Node, such as an HTTP response. */
export interface NodeWritable {
  write(chunk: Uint8Array, done: (error?: Error | null) => void): unknown;
  end(done: () => void): unknown;
  once(event: "error" | "close", listener: (error?: Error) => void): unknown;
  destroy(error?: Error): unknown;
}

/** A path, a `file:` URL, a stream, which is ended afterwards, or a function that takes each piece. */
export type SaveTarget = string | URL | WritableStream<Uint8Array> | NodeWritable | ByteSink;

export async function writeTo(target: SaveTarget, produce: Produce): Promise<void> {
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

async function writeFile(target: string | URL, produce: Produce): Promise<void> {
  const staged = new StagedFiles();
  const file = /^file:/i.test(String(target)) ? nodeModule("node:url")!.fileURLToPath(target) : String(target);
  await staged.commit(() => staged.addChosen(file, produce));
}
