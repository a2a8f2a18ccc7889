import { type AllLimits, PlatenError } from "@platen/core";
import type { Definition, Extension, RenderOptions, ResourceOptions } from "@platen/layout";
import { Binder } from "./binder.ts";
import { locate } from "./locate.ts";
import { type BindOptions, namesOf, setupOf } from "./options.ts";
import type { Program } from "./parts.ts";

/** What templates need of the package that wires everything together. */
export interface Engine {
  render(definition: Definition, options: RenderOptions): Promise<Uint8Array<ArrayBuffer>>;
  renderStream(definition: Definition, options: RenderOptions): ReadableStream<Uint8Array>;
  readonly extensions: readonly Extension[];
}

/** The options of `bind` and of `render`. A template sets its own folder. */
export interface TemplateRenderOptions extends BindOptions, Omit<RenderOptions, "baseDir" | "fileAccess"> {}

/** A compiled template. It holds no state, so any number of renders may share it, also at once. */
export interface Template {
  /** The absolute paths of the template, its themes and its partials. */
  readonly files: readonly string[];
  /** The options that keep `render` inside the template's folder. */
  readonly resources: ResourceOptions;
  /** The definition for this data. A list binds as `rows`. */
  bind(data?: unknown, options?: BindOptions): Definition;
  /** Binds and renders. Errors of layout get their line in the template too. */
  render(data?: unknown, options?: TemplateRenderOptions): Promise<Uint8Array<ArrayBuffer>>;
  /** Like `render`, but each page leaves as it is finished. */
  renderStream(data?: unknown, options?: TemplateRenderOptions): ReadableStream<Uint8Array>;
}

export interface Compiled {
  readonly program: Program;
  readonly limits: AllLimits;
  readonly files: readonly string[];
  /** `loadResource` of a render is asked before that of the template. */
  resources(loadResource?: ResourceOptions["loadResource"]): ResourceOptions;
}

/** There may be a warning for every row, so finding their lines must not read a long file each time. */
const WARNING_REACH = 500;

export function templateOf(compiled: Compiled, engine: Engine): Template {
  const { program, limits, files } = compiled;

  function prepare(
    data: unknown,
    given: TemplateRenderOptions,
  ): [Definition, RenderOptions, (error: unknown) => never] {
    const { decimal, dateOrder, now, onWarning, ...rest } = given;
    const setup = setupOf({ decimal, dateOrder, now, onWarning, limits: rest.limits }, limits);
    const rebind = (): Binder => new Binder(program, namesOf(data), { ...setup, onWarning: undefined });
    const options: RenderOptions = {
      ...rest,
      limits: setup.limits,
      ...compiled.resources(rest.loadResource),
      onWarning: onWarning && ((warning): void => onWarning(locate(warning, rebind, WARNING_REACH))),
    };
    const fail = (error: unknown): never => {
      throw error instanceof PlatenError && error !== rest.signal?.reason ? locate(error, rebind, Infinity) : error;
    };
    return [new Binder(program, namesOf(data), setup).definition(), options, fail];
  }

  return {
    files,
    resources: compiled.resources(),
    bind: (data, options = {}) => new Binder(program, namesOf(data), setupOf(options, limits)).definition(),
    async render(data, given = {}): Promise<Uint8Array<ArrayBuffer>> {
      const [definition, options, fail] = prepare(data, given);
      return engine.render(definition, options).catch(fail);
    },
    renderStream(data, given = {}): ReadableStream<Uint8Array> {
      try {
        const [definition, options, fail] = prepare(data, given);
        return failingWith(engine.renderStream(definition, options), fail);
      } catch (error) {
        return new ReadableStream({ start: (controller) => controller.error(error) });
      }
    },
  };
}

function failingWith(stream: ReadableStream<Uint8Array>, fail: (error: unknown) => never): ReadableStream<Uint8Array> {
  const reader = stream.getReader();
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller): Promise<void> {
      const { done, value } = await reader.read().catch(fail);
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
