// harfbuzzjs's own loader uses top-level await and finds its WASM by URL, which breaks `require` and bundlers.
// This one instantiates the same WASM from a module, and reads results straight from its memory.
import { decodeBase64, PlatenError } from "@platen/core";
import type { GlyphRun, ShapeOptions } from "../font.ts";
import { GlyphTracer, type Outline } from "./glyph-tracer.ts";
import { hasMarks } from "./scripts.ts";
import { type Pointer, Wasm, type WasmExports } from "./wasm.ts";

interface Exports extends WasmExports {
  __wasm_call_ctors(): void;
  hb_blob_create(data: Pointer, length: number, mode: number, user: Pointer, destroy: Pointer): Pointer;
  hb_blob_destroy(blob: Pointer): void;
  hb_face_create(blob: Pointer, index: number): Pointer;
  hb_face_destroy(face: Pointer): void;
  hb_font_create(face: Pointer): Pointer;
  hb_font_destroy(font: Pointer): void;
  hb_font_set_scale(font: Pointer, x: number, y: number): void;
  hb_font_get_glyph_h_advance(font: Pointer, glyph: number): number;
  hb_font_get_nominal_glyph(font: Pointer, codePoint: number, glyph: Pointer): number;
  hb_font_set_variations(font: Pointer, variations: Pointer, count: number): void;
  hb_variation_from_string(text: Pointer, length: number, variation: Pointer): number;
  hb_language_from_string(text: Pointer, length: number): Pointer;
  hb_script_from_string(text: Pointer, length: number): number;
  hb_feature_from_string(text: Pointer, length: number, feature: Pointer): number;
  hb_buffer_create(): Pointer;
  hb_buffer_clear_contents(buffer: Pointer): void;
  hb_buffer_set_flags(buffer: Pointer, flags: number): void;
  hb_buffer_set_script(buffer: Pointer, script: number): void;
  hb_buffer_set_language(buffer: Pointer, language: Pointer): void;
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
const DIRECTION_RTL = 5;
/** Joiners, direction marks and soft hyphens get no glyph. Their text joins a neighbour's cluster. */
const REMOVE_DEFAULT_IGNORABLES = 8;
const FEATURE_BYTES = 16;
const VARIATION_BYTES = 8;
/** Both `hb_glyph_info_t` and `hb_glyph_position_t` are five 32-bit fields. */
const FIELDS = 5;

/** A face inside HarfBuzz. Its memory is freed when it and its fonts are collected. */
export interface ShapingFace {
  /** `variations` are such as `"wght=300,wdth=80"`. */
  createFont(variations: string): ShapingFont;
}

export interface ShapingFont {
  readonly face: ShapingFace;
  readonly wasm: Wasm;
  readonly pointer: Pointer;
  /** `script` is an ISO 15924 code. Without one, HarfBuzz guesses. */
  shape(text: string, script: string | undefined, options: ShapeOptions): GlyphRun;
  covers(codePoint: number): boolean;
  advanceOf(glyph: number): number;
  outlineOf(glyph: number): Outline | undefined;
}

interface List {
  readonly pointer: Pointer;
  readonly count: number;
}

interface Settings {
  readonly options: ShapeOptions;
  readonly script: string | undefined;
  readonly features: List;
  readonly language: Pointer;
  readonly scriptTag: number;
}

let loading: Promise<HarfBuzz> | undefined;

export function loadHarfBuzz(): Promise<HarfBuzz> {
  loading ??= instantiate();
  return loading;
}

/** Lets the shaper load while a font's file is read. A failure is reported by `loadHarfBuzz`. */
export function preloadShaper(): void {
  if (!loading) loadHarfBuzz().catch(() => undefined);
}

async function instantiate(): Promise<HarfBuzz> {
  const { default: wasm } = await import("base64:harfbuzzjs/dist/harfbuzz.wasm");
  const abort = (): never => {
    throw new PlatenError("invalid-font", "the shaper gave up on this font.", { remedy: "Try another copy of it." });
  };
  const grow = (size: number): boolean => {
    const { memory } = exports;
    try {
      memory.grow(Math.ceil(((size >>> 0) - memory.buffer.byteLength) / 65536) + 16);
      return true;
    } catch {
      // HarfBuzz copes with an allocation that fails, but not with an exception that passes through it.
      return false;
    }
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
  readonly #wasm: Wasm;
  readonly #buffer: Pointer;
  /** Room for a result that nobody reads. */
  readonly #unread: Pointer;
  readonly #cleanup = new FinalizationRegistry<() => void>((free) => free());
  #tracer: GlyphTracer | undefined;
  /** What the last call asked for, in HarfBuzz's own form. Most calls ask for the same again. */
  #settings: Settings | undefined;
  #text: Pointer = 0;
  #textCapacity = 0;
  #words = new Int32Array();
  #units = new Uint16Array();

  constructor(exports: Exports) {
    this.#hb = exports;
    this.#wasm = new Wasm(exports);
    this.#buffer = exports.hb_buffer_create();
    this.#unread = exports.malloc(4);
    exports.hb_buffer_set_flags(this.#buffer, REMOVE_DEFAULT_IGNORABLES);
  }

  createFace(bytes: Uint8Array): ShapingFace {
    const hb = this.#hb;
    const data = this.#wasm.copy(bytes);
    const blob = hb.hb_blob_create(data, bytes.length, MEMORY_MODE_WRITABLE, 0, 0);
    const pointer = hb.hb_face_create(blob, 0);
    hb.hb_blob_destroy(blob);
    const face: ShapingFace = { createFont: (variations) => this.#createFont(face, pointer, variations) };
    this.#cleanup.register(face, freeFace(hb, pointer, data));
    return face;
  }

  /** Scaled to 1000 units, so that advances are the very integers that the PDF holds. */
  #createFont(face: ShapingFace, facePointer: Pointer, variations: string): ShapingFont {
    const hb = this.#hb;
    const pointer = hb.hb_font_create(facePointer);
    hb.hb_font_set_scale(pointer, 1000, 1000);
    const axes = this.#list(variations, VARIATION_BYTES, hb.hb_variation_from_string);
    if (axes.count > 0) hb.hb_font_set_variations(pointer, axes.pointer, axes.count);
    hb.free(axes.pointer);
    const font: ShapingFont = {
      face,
      wasm: this.#wasm,
      pointer,
      shape: (text, script, options) => this.#shape(pointer, text, script, options),
      covers: (codePoint) => hb.hb_font_get_nominal_glyph(pointer, codePoint, this.#unread) !== 0,
      advanceOf: (glyph) => hb.hb_font_get_glyph_h_advance(pointer, glyph),
      outlineOf: (glyph): Outline | undefined => {
        this.#tracer ??= new GlyphTracer(this.#wasm);
        return this.#tracer.trace(pointer, glyph);
      },
    };
    this.#cleanup.register(font, hb.hb_font_destroy.bind(undefined, pointer));
    return font;
  }

  #shape(font: Pointer, text: string, script: string | undefined, options: ShapeOptions): GlyphRun {
    const hb = this.#hb;
    const buffer = this.#buffer;
    const { features, language, scriptTag } = this.#settingsFor(script, options);
    const { context, rtl = false } = options;
    const whole = context ? context[0] + text + context[1] : text;
    const start = context ? context[0].length : 0;
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_add_utf16(buffer, this.#writeText(whole), whole.length, start, text.length);
    hb.hb_buffer_set_direction(buffer, rtl ? DIRECTION_RTL : DIRECTION_LTR);
    hb.hb_buffer_set_language(buffer, language);
    if (script) hb.hb_buffer_set_script(buffer, scriptTag);
    else hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(font, buffer, features.pointer, features.count);
    return this.#readRun(text, start, rtl);
  }

  #settingsFor(script: string | undefined, options: ShapeOptions): Settings {
    const last = this.#settings;
    if (last?.options === options && last.script === script) return last;
    const hb = this.#hb;
    if (last) hb.free(last.features.pointer);
    this.#settings = {
      options,
      script,
      features: this.#list(options.features ?? "", FEATURE_BYTES, hb.hb_feature_from_string),
      language: this.#wasm.withString(options.language ?? "und", hb.hb_language_from_string),
      scriptTag: this.#wasm.withString(script ?? "", hb.hb_script_from_string),
    };
    return this.#settings;
  }

  /** Parses settings with commas between them into an array of structures. */
  #list(text: string, size: number, parse: (text: Pointer, length: number, into: Pointer) => number): List {
    const settings = text.split(",").filter(Boolean);
    const pointer = this.#hb.malloc(size * settings.length + 1);
    for (const [index, setting] of settings.entries()) {
      this.#wasm.withString(setting, (string, length) => parse(string, length, pointer + size * index));
    }
    return { pointer, count: settings.length };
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

  /** HarfBuzz gives glyphs from left to right, so those of right-to-left text are stored from the end. */
  #readRun(text: string, start: number, rtl: boolean): GlyphRun {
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
    let complex = rtl;
    for (let count = 0; count < length; count++, info += FIELDS, position += FIELDS) {
      const index = rtl ? length - 1 - count : count;
      glyphs[index] = words[info]!;
      clusters[index] = words[info + 2]! - start;
      advances[index] = words[position]!;
      width += words[position]!;
      if (count > 0 && words[info + 2] === words[info + 2 - FIELDS]) complex = true;
      if (words[position + 2] === 0 && words[position + 3] === 0) continue;
      offsets ??= new Array<number>(2 * length).fill(0);
      offsets[2 * index] = words[position + 2]!;
      offsets[2 * index + 1] = words[position + 3]!;
    }
    complex ||= offsets !== undefined || (length !== text.length && hasMarks(text));
    return { text, glyphs, advances, clusters, offsets, width, rtl, complex };
  }

  /** Growing the memory empties every view of it. */
  #refreshViews(): void {
    if (this.#words.length > 0) return;
    this.#words = new Int32Array(this.#hb.memory.buffer);
    this.#units = new Uint16Array(this.#hb.memory.buffer);
  }
}

/** A function of its own, so that the closure does not hold the face that it waits for. */
function freeFace(hb: Exports, face: Pointer, data: Pointer): () => void {
  return () => {
    hb.hb_face_destroy(face);
    hb.free(data);
  };
}
