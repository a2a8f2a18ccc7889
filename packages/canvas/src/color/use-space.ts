import { name, type PdfDocument, type PdfName, type PdfRef } from "@platen/core";
import { graphicsUsage } from "../graphics-usage.ts";
import { shared } from "../resources.ts";
import type { Color, ColorSpace, DeviceSpace } from "./color.ts";

const DEVICE_NAMES: Readonly<Record<DeviceSpace, string>> = {
  gray: "DeviceGray",
  rgb: "DeviceRGB",
  cmyk: "DeviceCMYK",
};

/** What stands for a colour space in a file. Whatever names one goes through here, so that its use is noted. */
export function useSpace(document: PdfDocument, space: ColorSpace, origin?: string): PdfRef;
export function useSpace(document: PdfDocument, space: Color["space"], origin?: string): PdfName | PdfRef;
export function useSpace(document: PdfDocument, space: Color["space"], origin?: string): PdfName | PdfRef {
  const device = typeof space === "string" ? space : space.fallback;
  if (device) graphicsUsage(document).noteDeviceSpace(device, origin);
  if (typeof space === "string") return name(DEVICE_NAMES[space]);
  return shared(document, `space ${space.key}`, () => document.objects.add(space.describe(document)));
}
