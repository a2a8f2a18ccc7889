// The device that a file's device colours are meant for (ISO 32000-2, 14.11.5).
import type { DeviceSpace } from "@platen/canvas";
import { dict, latin1, name, type PdfDocument, type PdfRef, PdfStream, PlatenError, viewOf } from "@platen/core";
import { type Source, s, values } from "@platen/layout";
import { SRGB_NAME, srgbProfile } from "./srgb-profile.ts";

/** The device that a document's colours are meant for. */
export interface OutputIntent {
  /** An ICC profile of a display or a printer, in RGB, CMYK or grey. */
  readonly profile: Source;
  /** The name of the printing condition, such as `"FOGRA39"`. */
  readonly identifier?: string;
  readonly description?: string;
}

export const outputIntent = s.record({
  profile: values.source,
  identifier: s.optional(s.string),
  description: s.optional(s.string),
} satisfies s.KeysOf<OutputIntent>);

export interface Profile {
  readonly bytes: Uint8Array;
  readonly space: DeviceSpace;
}

const SPACES: Readonly<Record<string, DeviceSpace>> = { GRAY: "gray", "RGB ": "rgb", CMYK: "cmyk" };
const CHANNELS: Readonly<Record<DeviceSpace, number>> = { gray: 1, rgb: 3, cmyk: 4 };
const SHORTEST = 132;
const LAST_VERSION = 4;

export function srgb(): Profile {
  return { bytes: srgbProfile(), space: "rgb" };
}

export function readOutputProfile(bytes: Uint8Array): Profile {
  const space = SPACES[signature(bytes, 16)];
  if (space && isProfile(bytes, ["prtr", "mntr"])) return { bytes, space };
  throw new PlatenError("invalid-value", "this is not a whole ICC profile of a printer or a display.", {
    remedy: "Give an output profile of version 2 or 4, in RGB, CMYK or grey.",
  });
}

/** Whether PDF/A admits the profile, given the device classes that its use allows. */
export function isProfile(bytes: Uint8Array, classes: readonly string[]): boolean {
  if (bytes.length < SHORTEST || viewOf(bytes).getUint32(0) > bytes.length) return false;
  return signature(bytes, 36) === "acsp" && bytes[8]! <= LAST_VERSION && classes.includes(signature(bytes, 12));
}

export function storeProfile({ objects }: PdfDocument, { bytes, space }: Profile): PdfRef {
  return objects.add(new PdfStream(dict({ N: CHANNELS[space] }), bytes));
}

export function writeOutputIntent(
  document: PdfDocument,
  profile: Profile,
  { identifier, description }: Omit<OutputIntent, "profile"> = { identifier: SRGB_NAME },
): void {
  const intent = dict({
    Type: name("OutputIntent"),
    S: name("GTS_PDFA1"),
    OutputConditionIdentifier: identifier ?? "Custom",
    Info: description ?? identifier ?? "The embedded profile",
    DestOutputProfile: storeProfile(document, profile),
  });
  document.catalog.set("OutputIntents", [intent]);
}

function signature(bytes: Uint8Array, at: number): string {
  return latin1(bytes.subarray(at, at + 4));
}
