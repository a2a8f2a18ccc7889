import type { LengthInput } from "../style/length.ts";

/** The symbologies of a `barcode` node. `"sepa"` is the QR code of a payment. */
export type BarcodeKind =
  | "qr"
  | "sepa"
  | "data-matrix"
  | "aztec"
  | "pdf417"
  | "code128"
  | "gs1-128"
  | "code39"
  | "itf"
  | "ean13"
  | "ean8"
  | "upc-a";

export interface BarcodeOptions {
  /** `"qr"` by default. */
  readonly kind?: BarcodeKind;
  /** Text; bytes for the two-dimensional kinds; a payment for `"sepa"`. */
  readonly value: string | number | Uint8Array | SepaPayment;
  /** The quiet zone included. */
  readonly width?: LengthInput;
  readonly height?: LengthInput;
  /** Of a QR code: whether 7, 15, 25 or 30 percent of it may be lost. The default is `"M"`. */
  readonly errorCorrection?: "L" | "M" | "Q" | "H";
  /** Whether the value is printed under a one-dimensional code, as it is by default. */
  readonly showText?: boolean;
  /** The blank margin, in widths of the narrowest bar. By default, what the code's standard asks for. */
  readonly quietZone?: number;
  /** What a screen reader says. By default, the kind and the value. */
  readonly alt?: string;
  readonly link?: string;
}

/** A credit transfer in euros, for a banking app to fill in. */
export interface SepaPayment {
  /** Of the payee. */
  readonly name: string;
  readonly iban: string;
  readonly bic?: string;
  /** In euros, as a number or as `"1234.50"`. Without it the payer enters one. */
  readonly amount?: number | string;
  /** A structured creditor reference, such as `"RF18 5390 0754 7034"`. It excludes `text`. */
  readonly reference?: string;
  /** What the payment is for, in words. */
  readonly text?: string;
  /** A four-letter purpose code of ISO 20022. */
  readonly purpose?: string;
  /** Shown to the payer, and not sent to the payee. */
  readonly note?: string;
}
