import type { Limits, PlatenError, WriteOptions } from "@platen/core";
import * as s from "./schema.ts";

/** How far a render has come. */
export interface Progress {
  /** Pages finished so far. */
  readonly pages: number;
  /** An estimate from 0 to 1, or `undefined` while an iterable of unknown length is being read. */
  readonly fraction: number | undefined;
}

/** Where the files that a definition names come from. */
export interface ResourceOptions {
  /** The folder that relative paths start from. By default, the working directory. */
  readonly baseDir?: string | URL;
  /** Which files a definition may name: any, only those inside `baseDir`, or none. */
  readonly fileAccess?: "any" | "baseDir" | "none";
  /** Is asked first for each path or URL. Return `undefined` to leave it to Platen, which never uses the network. */
  readonly loadResource?: (source: string) => LoadedResource | Promise<LoadedResource>;
}

/** What `loadResource` gives: the bytes, or `undefined` to leave the source to Platen. */
export type LoadedResource = Uint8Array | ArrayBuffer | undefined;

/** How a definition is rendered. */
export interface RenderOptions extends ResourceOptions, WriteOptions {
  /** An abort rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called after each page. */
  readonly onProgress?: (progress: Progress) => void;
  /** Hears of what is drawn otherwise than it was asked for. */
  readonly onWarning?: (warning: PlatenError) => void;
  /** Draws missing glyphs and boxes that do not fit visibly, and reports them as warnings rather than failing. */
  readonly lenient?: boolean;
  /** Draws a thin line around each box and cell, to show how the page was laid out. */
  readonly outlineBoxes?: boolean;
  /** Where a `fontFamily` that is not declared is looked for by name. Folders inside them count too. */
  readonly fontFolders?: readonly (string | URL)[];
  /** Changes the bounds on the input. */
  readonly limits?: Limits;
}

const folder = s.schema("a folder's path or URL", (value) => s.isString(value) || value instanceof URL, String);

export const OPTION_KEYS: s.KeysOf<RenderOptions> = {
  signal: s.optional(s.schema("an AbortSignal", (value) => value instanceof AbortSignal, Boolean)),
  onProgress: s.optional(s.callback()),
  onWarning: s.optional(s.callback()),
  lenient: s.optional(s.boolean),
  outlineBoxes: s.optional(s.boolean),
  baseDir: s.optional(folder),
  fontFolders: s.optional(s.array(folder)),
  fileAccess: s.optional(s.oneOf("any", "baseDir", "none")),
  loadResource: s.optional(s.callback()),
  limits: s.limits,
  objectStreams: s.optional(s.boolean),
  compress: s.optional(s.boolean),
};
