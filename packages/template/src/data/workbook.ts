// The package of an XLSX file (ECMA-376 part 2): a ZIP archive of XML parts that name each other.
import { type AllLimits, limitExceeded, PlatenError } from "@platen/core";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { bytesInMemory } from "../source/bytes.ts";
import { textChunks } from "../source/decode.ts";
import { folderOf, joinPath } from "../template/paths.ts";
import { badData } from "./records.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefixes, which differ from one producer to the next. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface Relation {
  readonly type: string;
  readonly path: string;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

export class Workbook {
  readonly file: string;
  readonly #archive: Uint8Array;
  readonly #limits: AllLimits;

  constructor(archive: Uint8Array, file: string, limits: AllLimits) {
    this.file = file;
    this.#archive = archive;
    this.#limits = limits;
  }

  /** `undefined` if the archive has no such part. */
  part(path: string): Uint8Array | undefined {
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (name.replaceAll("\\", "/").toLowerCase() !== path.toLowerCase()) return false;
      if (originalSize <= this.#limits.decodedBytes) return true;
      throw limitExceeded("decodedBytes", `${path} unpacks to ${originalSize} bytes.`, this.file);
    };
    try {
      return Object.values(unzipSync(this.#archive, { filter }))[0];
    } catch (error) {
      throw error instanceof PlatenError ? error : this.damaged((error as Error).message);
    }
  }

  /** Pauses after each piece, so that a caller can hand on what the listener has gathered. */
  *scan(part: Uint8Array, listener: XmlListener): Generator<void> {
    const parser = new SaxesParser();
    parser.on("opentag", ({ name, attributes }) => listener.open?.(local(name), attributes as Attributes));
    parser.on("text", (text) => listener.text?.(text));
    parser.on("cdata", (text) => listener.text?.(text));
    parser.on("closetag", ({ name }) => listener.close?.(local(name)));
    parser.on("error", ({ message }) => {
      throw this.damaged(message);
    });
    const options = { code: "invalid-data", legacy: false } as const;
    for (const chunk of textChunks(bytesInMemory(part, this.file), options)) yield void parser.write(chunk);
    parser.close();
  }

  /** Reads a whole part, if it is there. */
  read(path: string | undefined, listener: XmlListener): void {
    const part = path === undefined ? undefined : this.part(path);
    if (part) Array.from(this.scan(part, listener));
  }

  /** The parts that the one at `path` refers to, by id. */
  relations(path: string): Map<string, Relation> {
    const folder = folderOf(path);
    const relations = new Map<string, Relation>();
    this.read(`${folder}_rels/${path.slice(folder.length)}.rels`, {
      open(name, { Id = "", Type = "", Target = "" }): void {
        if (name !== "Relationship") return;
        relations.set(Id, { type: Type.split("/").at(-1)!, path: joinPath(folder, Target).replace(/^\//, "") });
      },
    });
    return relations;
  }

  damaged(why: string): PlatenError {
    return badData(`this is not a readable workbook (${why}).`, this.file, "Save it again as .xlsx, or as CSV.");
  }
}
