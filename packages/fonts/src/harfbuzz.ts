// harfbuzzjs's own loader uses top-level await and finds its WASM by URL, which breaks `require` and bundlers.
// This one instantiates the same WASM from a module, and reads results straight from its memory.
import { decodeBase64, PlatenError } from "@platen/core";
import type { GlyphRun } from "./font.ts";

type Pointer = number;

interface Exports {
  readonly memory: WebAssembly.Memory;
  __wasm_call_ctors(): void;
  malloc(size: number): Pointer;
  free(pointer: Pointer): void;
  hb_blob_create(data: Pointer, length: number, mode: number, user: Pointer, destroy: Pointer): Pointer;
  hb_blob_destroy(blob: Pointer): void;
  hb_face_create(blob: Pointer, index: number): Pointer;
  hb_face_destroy(face: Pointer): void;
  hb_font_create(face: Pointer): Pointer;
  hb_font_destroy(font: Pointer): void;
  hb_font_set_scale(font: Pointer, x: number, y: number): void;
  hb_font_get_glyph_h_advance(font: Pointer, glyph: number): number;
  hb_feature_from_string(text: Pointer, length: number, feature: Pointer): number;
  hb_buffer_create(): Pointer;
  hb_buffer_clear_contents(buffer: Pointer): void;
  hb_buffer_set_cluster_level(buffer: Pointer, level: number): void;
  hb_buffer_set_direction(buffer: Pointer, direction: number): void;
  hb_buffer_add_utf16(buffer: Pointer, text: Pointer, length: number, offset: number, count: number): void;
  hb_buffer_guess_segment_properties(buffer: Pointer): void;
  hb_buffer_get_length(buffer: Pointer): number;
  hb_buffer_get_glyph_infos(buffer: Pointer, length: Pointer): Pointer;
  hb_buffer_get_glyph_positions(buffer: Pointer, length: Pointer): Pointer;
  hb_shape(font: Pointer, buffer: Pointer, features: Pointer, count: number): void;
}

const MEMORY_MODE_WRITABLE = 2;
const DIRECTION_LTR = 4;
/** Marks keep clusters of their own, so each glyph maps to as little text as possible. */
const CLUSTER_LEVEL_MONOTONE_CHARACTERS = 1;
const FEATURE_BYTES = 16;
/** Both `hb_glyph_info_t` and `hb_glyph_position_t` are five 32-bit fields. */
const FIELDS = 5;

/** A font inside HarfBuzz. Its memory is freed when this object is collected. */
export interface ShapingFont {
  shape(text: string, features: string): GlyphRun;
  advanceOf(glyph: number): number;
}

let loading: Promise<HarfBuzz> | undefined;

export function loadHarfBuzz(): Promise<HarfBuzz> {
  loading ??= instantiate();
  return loading;
}

async function instantiate(): Promise<HarfBuzz> {
  const { default: wasm } = await import("base64:harfbuzzjs/dist/harfbuzz.wasm");
  const abort = (): never => {
    throw new PlatenError("invalid-font", "the shaper gave up on this font.", { remedy: "Try another copy of it." });
  };
  const grow = (size: number): boolean => {
    const { memory } = exports;
    memory.grow(Math.ceil(((size >>> 0) - memory.buffer.byteLength) / 65536) + 16);
    return true;
  };
  const { instance } = await WebAssembly.instantiate(decodeBase64(wasm), {
    wasi_snapshot_preview1: { proc_exit: abort },
    env: {
      _abort_js: abort,
      _emscripten_runtime_keepalive_clear: () => 0,
      _setitimer_js: () => 0,
      emscripten_resize_heap: grow,
    },
  });
  const exports = instance.exports as unknown as Exports;
  exports.__wasm_call_ctors();
  return new HarfBuzz(exports);
}

export class HarfBuzz {
  readonly #hb: Exports;
  readonly #buffer: Pointer;
  readonly #featureLists = new Map<string, { pointer: Pointer; count: number }>();
  readonly #cleanup = new FinalizationRegistry<() => void>((free) => free());
  #text: Pointer = 0;
  #textCapacity = 0;
  #words = new Int32Array();
  #units = new Uint16Array();

  constructor(exports: Exports) {
    this.#hb = exports;
    this.#buffer = exports.hb_buffer_create();
    exports.hb_buffer_set_cluster_level(this.#buffer, CLUSTER_LEVEL_MONOTONE_CHARACTERS);
  }

  /** Scaled to 1000 units, so that advances are the very integers that the PDF holds. */
  createFont(bytes: Uint8Array): ShapingFont {
    const hb = this.#hb;
    const data = this.#copy(bytes);
    const blob = hb.hb_blob_create(data, bytes.length, MEMORY_MODE_WRITABLE, 0, 0);
    const face = hb.hb_face_create(blob, 0);
    const font = hb.hb_font_create(face);
    hb.hb_face_destroy(face);
    hb.hb_blob_destroy(blob);
    hb.hb_font_set_scale(font, 1000, 1000);
    const handle: ShapingFont = {
      shape: (text, features) => this.#shape(font, text, features),
      advanceOf: (glyph) => hb.hb_font_get_glyph_h_advance(font, glyph),
    };
    this.#cleanup.register(handle, () => {
      hb.hb_font_destroy(font);
      hb.free(data);
    });
    return handle;
  }

  #shape(font: Pointer, text: string, features: string): GlyphRun {
    const hb = this.#hb;
    const buffer = this.#buffer;
    const { pointer, count } = this.#featureList(features);
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_add_utf16(buffer, this.#writeText(text), text.length, 0, text.length);
    hb.hb_buffer_set_direction(buffer, DIRECTION_LTR);
    hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(font, buffer, pointer, count);
    return this.#readRun(text);
  }

  #writeText(text: string): Pointer {
    if (text.length >= this.#textCapacity) {
      this.#hb.free(this.#text);
      this.#textCapacity = 2 * text.length + 64;
      this.#text = this.#hb.malloc(2 * this.#textCapacity);
    }
    this.#refreshViews();
    const units = this.#units;
    for (let index = 0, at = this.#text >>> 1; index < text.length; index++) units[at++] = text.charCodeAt(index);
    return this.#text;
  }

  #readRun(text: string): GlyphRun {
    const length = this.#hb.hb_buffer_get_length(this.#buffer);
    let info = this.#hb.hb_buffer_get_glyph_infos(this.#buffer, 0) >>> 2;
    let position = this.#hb.hb_buffer_get_glyph_positions(this.#buffer, 0) >>> 2;
    this.#refreshViews();
    const words = this.#words;
    const glyphs = new Array<number>(length);
    const advances = new Array<number>(length);
    const clusters = new Array<number>(length);
    let offsets: number[] | undefined;
    let width = 0;
    for (let index = 0; index < length; index++, info += FIELDS, position += FIELDS) {
      glyphs[index] = words[info]!;
      clusters[index] = words[info + 2]!;
      advances[index] = words[position]!;
      width += words[position]!;
      if (words[position + 2] === 0 && words[position + 3] === 0) continue;
      offsets ??= new Array<number>(2 * length).fill(0);
      offsets[2 * index] = words[position + 2]!;
      offsets[2 * index + 1] = words[position + 3]!;
    }
    return { text, glyphs, advances, clusters, offsets, width };
  }

  #featureList(features: string): { pointer: Pointer; count: number } {
    let list = this.#featureLists.get(features);
    if (list) return list;
    const settings = features.split(",").filter(Boolean);
    list = { pointer: this.#hb.malloc(FEATURE_BYTES * settings.length + 1), count: settings.length };
    for (const [index, setting] of settings.entries()) {
      const text = this.#copy(new TextEncoder().encode(setting));
      this.#hb.hb_feature_from_string(text, setting.length, list.pointer + FEATURE_BYTES * index);
      this.#hb.free(text);
    }
    this.#featureLists.set(features, list);
    return list;
  }

  #copy(bytes: Uint8Array): Pointer {
    const pointer = this.#hb.malloc(bytes.length);
    new Uint8Array(this.#hb.memory.buffer).set(bytes, pointer >>> 0);
    return pointer;
  }

  /** Growing the memory empties every view of it. */
  #refreshViews(): void {
    if (this.#words.length > 0) return;
    this.#words = new Int32Array(this.#hb.memory.buffer);
    this.#units = new Uint16Array(this.#hb.memory.buffer);
  }
}
