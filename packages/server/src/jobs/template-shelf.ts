import { statSync } from "node:fs";
import { PlatenError } from "@platen/core";
import { type Engine, type LoadTemplateOptions, loadTemplate, type Template } from "@platen/template";
import { digestOfFiles } from "./copies.ts";
import type { TemplateChoice } from "./job.ts";
import { TemplateFolder } from "./template-folder.ts";
import { fromWire, toWire } from "./wire-error.ts";

interface Shelved {
  readonly template: Template;
  readonly digest: string;
  readonly stamp: string;
}

/** Keeps templates compiled until one of their files changes. */
export class TemplateShelf {
  readonly #folder: TemplateFolder;
  readonly #options: LoadTemplateOptions;
  readonly #engine: Engine;
  readonly #shelved = new Map<string, Shelved>();

  constructor(folder: string | undefined, options: LoadTemplateOptions, engine: Engine) {
    this.#folder = new TemplateFolder(folder);
    this.#options = options;
    this.#engine = engine;
  }

  async get({ name, folder, digest }: TemplateChoice): Promise<Template> {
    const places = folder === undefined ? [this.#folder.find(name)] : [this.#folder.file(folder, name)];
    const files = [...places, this.#folder.file(name)].filter((file) => file !== undefined);
    if (files.length === 0) throw this.#folder.unknown(name);
    for (const file of files) {
      const shelved = await this.#load(file);
      if (digest === undefined || digest === shelved.digest) return shelved.template;
    }
    throw new PlatenError(
      "unknown-template",
      `the worker's copy of "${name}" is not the one that the batch began with.`,
      {
        path: "template",
        remedy: "Give each worker the same template, partials and theme, then run the batch again.",
      },
    );
  }

  async #load(file: string): Promise<Shelved> {
    const known = this.#shelved.get(file);
    if (known && known.stamp === stampOf(known.template)) return known;
    const template = await loadTemplate(file, this.#options, this.#engine).catch(blameTemplate);
    const shelved = { template, stamp: stampOf(template), digest: digestOfFiles(template.files) };
    this.#shelved.set(file, shelved);
    return shelved;
  }
}

function blameTemplate(error: unknown): never {
  throw error instanceof PlatenError ? fromWire({ ...toWire(error), inTemplate: true }) : error;
}

function stampOf({ files }: Template): string {
  const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return stats.map((stat) => `${stat?.ino} ${stat?.size} ${stat?.ctimeMs}`).join();
}
