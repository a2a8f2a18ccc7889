// Fonts: ISO 32000-2, 9.5 to 9.10.
import { type Declarations, may, must, REQUIRED, since } from "./declaration.ts";
import { METADATA } from "./document-types.ts";

const ZERO = ["number", { default: 0 }] as const;

export const FONT_TYPES = {
  Font: {
    fields: {
      Type: must("Font"),
      Subtype: [
        "name",
        { required: true, values: ["Type0", "Type1", "MMType1", "Type3", "TrueType", "CIDFontType0", "CIDFontType2"] },
      ],
      ToUnicode: ["Stream", since("1.2")],
    },
  },
  SimpleFont: {
    extends: "Font",
    when: ["Subtype", "Type1", "MMType1", "TrueType"],
    fields: {
      BaseFont: ["name", REQUIRED],
      FirstChar: "integer",
      LastChar: "integer",
      Widths: "number[]",
      FontDescriptor: "FontDescriptor",
      Encoding: "name|Encoding",
    },
  },
  Type3Font: {
    extends: "Font",
    when: ["Subtype", "Type3"],
    fields: {
      FontBBox: ["rectangle", { required: true, default: [0, 0, 0, 0] }],
      FontMatrix: ["matrix", REQUIRED],
      CharProcs: ["Stream{}", REQUIRED],
      Encoding: ["name|Encoding", REQUIRED],
      FirstChar: ["integer", REQUIRED],
      LastChar: ["integer", REQUIRED],
      Widths: ["number[]", REQUIRED],
      FontDescriptor: "dict",
      Resources: ["Resources", since("1.2")],
    },
  },
  CompositeFont: {
    extends: "Font",
    when: ["Subtype", "Type0"],
    since: "1.2",
    fields: {
      BaseFont: ["name", REQUIRED],
      Encoding: ["name|CMap", REQUIRED],
      DescendantFonts: ["CidFont[]", REQUIRED],
    },
  },
  CidFont: {
    extends: "Font",
    when: ["Subtype", "CIDFontType0", "CIDFontType2"],
    fields: {
      BaseFont: ["name", REQUIRED],
      CIDSystemInfo: ["CidSystem", REQUIRED],
      FontDescriptor: ["FontDescriptor", REQUIRED],
      DW: ["number", { default: 1000 }],
      W: "array",
      DW2: ["number[]", { default: [880, -1000] }],
      W2: "array",
      CIDToGIDMap: "name|Stream",
    },
  },
  CidSystem: {
    fields: {
      Registry: ["text", REQUIRED],
      Ordering: ["text", REQUIRED],
      Supplement: ["integer", { required: true, default: 0 }],
    },
  },
  CMap: {
    extends: "Stream",
    fields: {
      Type: must("CMap"),
      CMapName: "name",
      WMode: ["integer", { default: 0, values: [0, 1] }],
      UseCMap: "name|CMap",
    },
  },
  Encoding: { fields: { Type: may("Encoding"), BaseEncoding: "name", Differences: "(integer|name)[]" } },
  FontDescriptor: {
    fields: {
      Type: must("FontDescriptor"),
      FontName: ["name", REQUIRED],
      FontFamily: ["bytes", since("1.5")],
      FontStretch: ["name", since("1.5")],
      FontWeight: ["number", since("1.5")],
      Flags: ["integer", REQUIRED],
      FontBBox: "rectangle",
      ItalicAngle: ["number", { required: true, default: 0 }],
      Ascent: "number",
      Descent: "number",
      Leading: ZERO,
      CapHeight: "number",
      XHeight: ZERO,
      StemV: "number",
      StemH: ZERO,
      AvgWidth: ZERO,
      MaxWidth: ZERO,
      MissingWidth: ZERO,
      FontFile: "FontProgram",
      FontFile2: ["FontProgram", since("1.1")],
      FontFile3: ["FontProgram", since("1.2")],
      CharSet: ["bytes", since("1.1")],
      CIDSet: "Stream",
    },
  },
  FontProgram: {
    extends: "Stream",
    fields: {
      Length1: "integer",
      Length2: "integer",
      Length3: "integer",
      Subtype: ["name", { later: { CIDFontType0C: "1.3", OpenType: "1.6" } }],
      Metadata: METADATA,
    },
  },
} as const satisfies Declarations;
