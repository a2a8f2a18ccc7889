import { PlatenError } from "@platen/core";

export type Pointer = number;

export interface WasmExports {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
  malloc(size: number): Pointer;
  free(pointer: Pointer): void;
}

const VALUE_TYPES: Readonly<Record<string, number>> = { i: 0x7f, f: 0x7d };

/** Passes data and functions from JavaScript into a WebAssembly instance. */
export class Wasm {
  readonly exports: WasmExports;

  constructor(exports: WasmExports) {
    this.exports = exports;
  }

  /** Valid until the next call that may allocate. */
  get view(): DataView {
    return new DataView(this.exports.memory.buffer);
  }

  /** The caller frees it. */
  copy(bytes: Uint8Array): Pointer {
    const pointer = this.exports.malloc(bytes.length + 1);
    if (pointer === 0) {
      throw new PlatenError("limit-exceeded", "the shaper has no memory left for this font.", {
        remedy: "Use fewer large fonts at once.",
      });
    }
    new Uint8Array(this.exports.memory.buffer).set(bytes, pointer >>> 0);
    return pointer;
  }

  withString<Result>(text: string, use: (pointer: Pointer, length: number) => Result): Result {
    const bytes = new TextEncoder().encode(text);
    const pointer = this.copy(bytes);
    const result = use(pointer, bytes.length);
    this.exports.free(pointer);
    return result;
  }

  /**
   * A C function pointer to `run`, which returns nothing, for the life of the instance.
   * Types are `i` for an integer or pointer and `f` for
   * a float. A table only takes WebAssembly functions, so `run` goes through a module that imports and exports it.
   */
  callback(parameters: string, run: (...values: number[]) => unknown): Pointer {
    const types = (letters: string): number[] => [letters.length, ...Array.from(letters, (type) => VALUE_TYPES[type]!)];
    const section = (id: number, ...content: number[]): number[] => [id, content.length + 1, 1, ...content];
    const shortName = [1, 0x66];
    const bytes = Uint8Array.from([
      ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      ...section(1, 0x60, ...types(parameters), 0),
      ...section(2, ...shortName, ...shortName, 0, 0),
      ...section(7, ...shortName, 0, 0),
    ]);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { f: { f: run } });
    const table = this.exports.__indirect_function_table;
    const index = table.grow(1);
    table.set(index, exports.f);
    return index;
  }
}
