// Device colours have to match the output intent (ISO 19005-2, 6.2.4).
import { type DeviceSpace, graphicsUsage } from "@platen/canvas";
import {
  dict,
  equalBytes,
  formatValue,
  name,
  type PdfDict,
  type PdfDocument,
  PdfName,
  type PdfRef,
  type PdfValue,
} from "@platen/core";
import { isProfile, type Profile, srgb, storeProfile } from "../archive/output-intent.ts";
import type { Findings } from "../findings.ts";
import { FROM_ELSEWHERE, type Inspection } from "./inspection.ts";

const PROCESS_INKS: readonly (string | undefined)[] = ["Cyan", "Magenta", "Yellow", "Black", "None"];
const MOST_INKS = 32;
const INTENT_NAMES: Readonly<Record<DeviceSpace, string>> = { gray: "a grey", rgb: "an RGB", cmyk: "a CMYK" };

/** Under another intent, RGB is written as sRGB, which is what it means. CMYK has no such meaning, and is refused. */
export class ColorAudit {
  readonly #document: PdfDocument;
  readonly #intent: Profile;
  readonly #cmykPlaces = new Set<string>();
  /** By name: how each ink was first defined. */
  readonly #inks = new Map<string, string>();
  #srgb: PdfRef | undefined;
  #profiledCmyk: Inspection | undefined;
  #overprintsByZeros = false;

  constructor(document: PdfDocument, intent: Profile) {
    this.#document = document;
    this.#intent = intent;
  }

  /** Gives the value to write in place of this one, which may be a colour space. */
  amended(value: PdfValue, inspection: Inspection): PdfValue {
    if (value instanceof PdfName) {
      if (value.value === "DeviceCMYK") this.usesCmyk(inspection.path);
      return value.value === "DeviceRGB" && this.#intent.space !== "rgb" ? this.#srgbSpace() : value;
    }
    if (!Array.isArray(value) || !(value[0] instanceof PdfName)) return value;
    if (value[0].value === "Separation") this.#checkInk(value, inspection);
    if (value[0].value === "DeviceN") this.#checkInks(value, inspection);
    return value[0].value === "ICCBased" ? this.#profiled(value, inspection) : value;
  }

  /** Gives the content of `owner`, a page, form, pattern or font, a meaning for its RGB operators (8.6.5.6). */
  defineRgb(owner: PdfDict): void {
    if (this.#intent.space === "rgb") return;
    const { objects } = this.#document;
    // A dictionary that several share may have been written, and was amended then.
    const within = (parent: PdfDict | undefined, key: string): PdfDict | undefined =>
      objects.dict((parent?.has(key) ? parent : parent?.set(key, dict()))?.get(key));
    const spaces = within(within(owner, "Resources"), "ColorSpace");
    if (spaces && !spaces.has("DefaultRGB")) spaces.set("DefaultRGB", this.#srgbSpace());
  }

  usesCmyk(path: string): void {
    if (this.#intent.space !== "cmyk") this.#cmykPlaces.add(path);
  }

  usesOverprintMode(): void {
    this.#overprintsByZeros = true;
  }

  conclude(standard: string | undefined, findings: Findings): void {
    if (this.#overprintsByZeros) {
      const reason = "does not allow overprint mode 1 with colours of a CMYK profile.";
      this.#profiledCmyk?.refuse(standard, reason, "Use device CMYK under a CMYK `outputIntent`.");
    }
    if (this.#cmykPlaces.size === 0) return;
    // The drawing knows the node. A page is named only for what was drawn outside of all nodes.
    const drawn = [...(graphicsUsage(this.#document).deviceSpaces.get("cmyk") ?? [])];
    const found = [...this.#cmykPlaces].filter((path) => drawn.length === 0 || !path.startsWith("page "));
    const paths = [...drawn, ...found];
    const hasKey = (node: string): boolean =>
      drawn.some((at) => at.startsWith(`${node}.style.`) || at === `${node}.src`);
    const reason = `does not allow CMYK under ${INTENT_NAMES[this.#intent.space]} output intent.`;
    for (const path of paths.filter((node) => !hasKey(node))) {
      findings.add(standard, path, reason, "Use RGB here, or give a CMYK profile as `outputIntent`.");
    }
  }

  #srgbSpace(): PdfRef {
    this.#srgb ??= this.#document.objects.add([name("ICCBased"), storeProfile(this.#document, srgb())]);
    return this.#srgb;
  }

  #profiled(space: PdfValue[], inspection: Inspection): PdfValue {
    const { objects, demands, refuse } = inspection;
    const stream = objects.stream(space[1]);
    if (!stream) return space;
    // The profile says it all, and a device space beside it would be held against the output intent.
    stream.dict.delete("Alternate");
    const bytes = objects.decode(stream);
    if (!isProfile(bytes, ["prtr", "mntr", "scnr", "spac"])) {
      refuse(demands.archival, "does not allow this ICC profile.", "Use a profile of version 2 or 4.");
    }
    if (objects.number(stream.dict.get("N")) !== 4) return space;
    // PDF/A-4 forbids the copy, which means the same (ISO 19005-4, 6.2.4.2).
    if (equalBytes(bytes, this.#intent.bytes)) return name("DeviceCMYK");
    this.#profiledCmyk ??= inspection;
    return space;
  }

  #checkInk([, ink, alternate = null, tint = null]: PdfValue[], { objects, demands, refuse }: Inspection): void {
    const inkName = objects.resolve(ink);
    const transform = objects.resolve(tint);
    if (!(inkName instanceof PdfName) || transform === undefined) return;
    if (inkName.text !== inkName.value) refuse(demands.archival, "needs the names of inks in UTF-8.", FROM_ELSEWHERE);
    const program = objects.stream(transform);
    const definition = [alternate, program?.dict ?? transform].map((part) => formatValue(part)).join();
    if ((this.#inks.get(inkName.value) ?? definition) !== definition) {
      const reason = `needs one look for each ink, and "${inkName.text}" has two.`;
      refuse(demands.archival, reason, "Give the ink the same fallback everywhere.");
    } else this.#inks.set(inkName.value, definition);
  }

  #checkInks(space: PdfValue[], { objects, demands, refuse }: Inspection): void {
    const inks = objects.items(space[1]).map((ink) => objects.name(ink));
    if (inks.length > MOST_INKS) refuse(demands.limited, `allows ${MOST_INKS} inks in one mix.`, "Mix fewer.");
    const colorants = objects.dict(objects.dict(space[4])?.get("Colorants"));
    if (inks.every((ink) => PROCESS_INKS.includes(ink) || colorants?.has(ink!))) return;
    refuse(demands.archival, "needs each ink of a mix described by itself.", FROM_ELSEWHERE);
  }
}
