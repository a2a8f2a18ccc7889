import type { Engine } from "@platen/template";
import { EXTENSIONS } from "./extensions/index.ts";
import { render, renderStream } from "./render.ts";

/** What the packages that come before this one need to render with every extension. */
export const ENGINE: Engine = { render, renderStream, extensions: EXTENSIONS };
