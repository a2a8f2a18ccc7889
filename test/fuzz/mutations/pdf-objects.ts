// Damages what objects mean rather than how they are spelled: wrong types, missing keys, cycles and extreme numbers.
import { cloneValue, formatValue } from "@platen/core";
import { PdfDict, PdfDocument, PdfName, PdfRef, PdfStream, PdfString } from "platen";
import { asBytes, asText } from "../../support/handmade.ts";
import type { Random } from "../harness/random.ts";
import { mutateBytes } from "./bytes.ts";
import { EXTREME_NUMBERS, ODD_WORDS, tokenMutator } from "./tokens.ts";

/** Stands for a number as it is to be written. */
class Written {
  constructor(readonly text: string) {}
}

function write(value): string {
  if (value instanceof Written) return value.text;
  if (value instanceof PdfString) return `<${Buffer.from(value.bytes).toString("hex")}>`;
  if (Array.isArray(value)) return `[${value.map(write).join(" ")}]`;
  if (value instanceof PdfDict) {
    return `<<${Array.from(value, ([key, item]) => `${write(new PdfName(key))} ${write(item)}`).join(" ")}>>`;
  }
  if (!(value instanceof PdfStream)) return formatValue(value ?? null);
  const entries = new PdfDict(value.dict).set("Length", value.data.length);
  return `${write(entries)}\nstream\n${asText(value.data)}\nendstream`;
}

const copyOf = (value) =>
  value instanceof PdfStream ? new PdfStream(cloneValue(value.dict), value.data) : cloneValue(value);

/** Each place that holds a value, as its array or dictionary and its key. */
function placesOf(value): [PdfDict | unknown[], string | number][] {
  const parent = value instanceof PdfStream ? value.dict : value;
  if (!(parent instanceof PdfDict || Array.isArray(parent))) return [];
  const entries = [...parent.entries()].slice(0, 24);
  return entries.flatMap(([key, item]) => [[parent, key], ...placesOf(item)]);
}

const valueAt = ([parent, key]) => (Array.isArray(parent) ? parent[key] : parent.get(key));

/** The changed objects are appended as an update, so that a signature before them stays intact. */
export async function objectMutator(file: Uint8Array, password?: string) {
  const doc = await PdfDocument.open(file, { password });
  const objects = new Map([...doc.objects.refs()].map((ref) => [ref.id, doc.objects.get(ref)]));
  const ids = [...objects.keys()].filter((id) => !/^(XRef|ObjStm)$/.test(objects.get(id).dict?.nameOf("Type")));
  const donors = ids.flatMap((id) => placesOf(objects.get(id)).map((place) => [place[1], valueAt(place), id]));
  const named = donors.filter(([key]) => typeof key === "string");
  const names = donors.map(([, value]) => value).filter((value) => value instanceof PdfName);
  const texts = donors.flatMap(([, value]) => (value instanceof PdfString && value.text) || []);
  const mutateText = tokenMutator(texts, 500);
  const source = asText(file);
  const previous = /(\d+)\s+%%EOF\s*$/.exec(source)[1];
  const lock = /\/Encrypt ?\d+ 0 R/.exec(source)?.[0] ?? "";

  function similar(value, id: number, random: Random) {
    if (typeof value === "number") return new Written(random.pick(EXTREME_NUMBERS));
    if (value instanceof PdfName) return random.chance(0.3) ? new PdfName(random.pick(ODD_WORDS)) : random.pick(names);
    if (value instanceof PdfString && random.chance(0.5)) return new PdfString(mutateBytes(value.bytes, random));
    if (value instanceof PdfString) return PdfString.fromText(mutateText(random, value.text, 2));
    if (Array.isArray(value))
      return random.chance(0.5) ? value.slice(0, random.below(value.length)) : value.concat(value);
    // What points here is likely to make a cycle.
    const above = donors.filter(([, item]) => item instanceof PdfRef && item.id === id).map((donor) => donor[2]);
    return new PdfRef(random.pick([id, random.pick(above) ?? id, random.pick(ids)]));
  }

  function junk(id: number, random: Random) {
    const plain = [null, true, 0, -1, [], [[]], [null], new PdfDict(), new PdfName("X"), PdfString.fromText("")];
    const references = [id, random.pick(ids), doc.objects.size].map((target) => new PdfRef(target));
    return random.pick([...plain, ...references, references, copyOf(random.pick(donors)[1])]);
  }

  function changeData(stream: PdfStream, random: Random): PdfStream {
    if (stream.dict.has("Filter")) return new PdfStream(stream.dict, mutateBytes(stream.data, random));
    const text = asText(stream.data);
    const isText = /^[ -~\s]+$/.test(text.slice(0, 40));
    const data = isText ? asBytes(tokenMutator([text], 500)(random)) : mutateBytes(stream.data, random, 20);
    return new PdfStream(stream.dict, data);
  }

  function change(object, id: number, random: Random) {
    const place = random.pick(placesOf(object));
    if (!place || random.chance(0.03)) return junk(id, random);
    if (object instanceof PdfStream && random.chance(0.3)) return changeData(object, random);
    const [parent, key] = place;
    const set = (value) => (Array.isArray(parent) ? parent.splice(key, 1, value) : parent.set(key, value));
    random.pick([
      () => set(similar(valueAt(place), id, random)),
      () => set(similar(valueAt(place), id, random)),
      () => set(junk(id, random)),
      () => (Array.isArray(parent) ? parent.splice(key, 1) : parent.delete(key)),
      () => parent instanceof PdfDict && parent.set(...random.pick(named).slice(0, 2).map(copyOf)),
    ])();
    return object;
  }

  return (random: Random): Uint8Array => {
    const changed = new Map();
    random.several(30, () => {
      // By places, so that an object with many entries is changed more often.
      const id = random.chance(0.5) ? random.pick(ids) : random.pick(donors)[2];
      changed.set(id, change(changed.get(id) ?? copyOf(objects.get(id)), id, random));
    });
    let [update, table] = ["\n", "xref\n"];
    for (const [id, value] of changed) {
      table += `${id} 1\n${String(file.length + update.length).padStart(10, "0")} 00000 n \n`;
      update += `${id} 0 obj\n${write(value)}\nendobj\n`;
    }
    const trailer = `${write(doc.trailer).slice(0, -2)} /Size ${doc.objects.size + 1} /Prev ${previous} ${lock}>>`;
    const end = `trailer\n${trailer}\nstartxref\n${file.length + update.length}\n%%EOF\n`;
    return Buffer.concat([file, asBytes(update + table + end)]);
  };
}
