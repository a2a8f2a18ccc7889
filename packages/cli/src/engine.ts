import { Composer, render, renderStream } from "@platen/platen";
import type { Engine } from "@platen/template";

export const ENGINE: Engine = { render, renderStream, extensions: Composer.extensions };
