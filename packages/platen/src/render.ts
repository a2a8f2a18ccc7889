import { type ComposerOptions, type Definition, type RenderOptions, s } from "@platen/layout";
import { Composer } from "./composer.ts";

/** Lays out a definition and gives the PDF. */
export function render(definition: Definition, options: RenderOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  return compose(definition, options);
}

/** Bytes that may wait in the stream before layout pauses for the reader. */
const HIGH_WATER_MARK = 65_536;

/** Like `render`, but each page leaves as it is finished. Layout keeps pace with the reader, and stops on a cancel. */
export function renderStream(definition: Definition, options: RenderOptions = {}): ReadableStream<Uint8Array> {
  const stop = new AbortController();
  const abort = (): void => stop.abort(options.signal?.reason);
  let resume = (): void => undefined;
  const source: UnderlyingDefaultSource<Uint8Array> = {
    start(controller): void {
      const output = (chunk: Uint8Array): Promise<void> | undefined => {
        controller.enqueue(chunk);
        if (controller.desiredSize! > 0) return undefined;
        return new Promise((resolve) => {
          resume = resolve;
        });
      };
      options.signal?.addEventListener("abort", abort);
      if (options.signal?.aborted) abort();
      compose(definition, { ...options, signal: stop.signal, output })
        .then(() => controller.close())
        .catch((error: unknown) => controller.error(error))
        .finally(() => options.signal?.removeEventListener("abort", abort));
    },
    pull: () => resume(),
    cancel: (reason) => stop.abort(reason),
  };
  return new ReadableStream(source, { highWaterMark: HIGH_WATER_MARK, size: (chunk) => chunk.length });
}

async function compose(definition: Definition, options: ComposerOptions): Promise<Uint8Array<ArrayBuffer>> {
  if (!s.isRecord(definition as unknown)) throw s.wrongValue(definition, "", "an object with `content`");
  const { content, ...setup } = definition;
  const composer = new Composer(setup, options);
  await composer.addAll(content);
  return composer.end();
}
