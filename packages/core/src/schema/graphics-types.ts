// Resources, images, colour, functions and patterns: ISO 32000-2, 7.8, 7.10, and clauses 8 and 11.
import { type Declarations, may, must, NO, REQUIRED, since } from "./declaration.ts";
import { ASSOCIATED_FILES, METADATA } from "./document-types.ts";

const MATRIX = ["matrix", { default: [1, 0, 0, 1, 0, 0] }] as const;
const NUMBERS = ["number[]", REQUIRED] as const;

/** For each family of colour spaces that is written as an array: its first version, then the types of its operands. */
export const COLOR_SPACES: ReadonlyMap<string, readonly [since: string, ...operands: string[]]> = new Map([
  ["DeviceGray", ["1.0"]],
  ["DeviceRGB", ["1.0"]],
  ["DeviceCMYK", ["1.0"]],
  ["CalGray", ["1.1", "CalGray"]],
  ["CalRGB", ["1.1", "CalRGB"]],
  ["Lab", ["1.1", "Lab"]],
  ["ICCBased", ["1.3", "IccProfile"]],
  ["Indexed", ["1.0", "colorSpace", "integer", "bytes|Stream"]],
  ["Pattern", ["1.2"]],
  ["Separation", ["1.2", "name", "colorSpace", "Function"]],
  ["DeviceN", ["1.3", "name[]", "colorSpace", "Function"]],
]);

export const GRAPHICS_TYPES = {
  Resources: {
    fields: {
      ExtGState: ["GraphicsState{}", since("1.2")],
      ColorSpace: "colorSpace{}",
      Pattern: ["Pattern{}", since("1.2")],
      Shading: ["Shading{}", since("1.3")],
      XObject: "XObject{}",
      Font: "Font{}",
      ProcSet: "name[]",
      Properties: ["dict", since("1.2")],
    },
  },
  GraphicsState: {
    fields: {
      Type: may("ExtGState"),
      LW: ["number", since("1.3")],
      LC: ["integer", { values: [0, 1, 2], since: "1.3" }],
      LJ: ["integer", { values: [0, 1, 2], since: "1.3" }],
      ML: ["number", since("1.3")],
      D: ["array", since("1.3")],
      RI: ["name", since("1.3")],
      OP: "boolean",
      op: ["boolean", since("1.3")],
      OPM: ["integer", { values: [0, 1], since: "1.3" }],
      Font: ["array", since("1.3")],
      TR: "name|Function|Function[]",
      TR2: ["name|Function|Function[]", since("1.3")],
      FL: ["number", since("1.3")],
      SM: ["number", since("1.3")],
      SA: "boolean",
      BM: ["name|name[]", since("1.4")],
      SMask: ["name|SoftMask", since("1.4")],
      CA: ["number", since("1.4")],
      ca: ["number", since("1.4")],
      AIS: ["boolean", since("1.4")],
      TK: ["boolean", since("1.4")],
      UseBlackPtComp: ["name", { values: ["ON", "OFF", "Default"], since: "2.0" }],
    },
  },
  SoftMask: {
    fields: {
      Type: may("Mask"),
      S: ["name", { required: true, values: ["Alpha", "Luminosity"] }],
      G: ["FormXObject", REQUIRED],
      BC: "number[]",
      TR: "name|Function",
    },
  },
  Group: { since: "1.4", fields: { Type: may("Group"), S: must("Transparency"), CS: "colorSpace", I: NO, K: NO } },
  XObject: {
    extends: "Stream",
    fields: {
      Type: may("XObject"),
      Subtype: ["name", { required: true, values: ["Image", "Form", "PS"] }],
      Metadata: METADATA,
      StructParent: ["integer", since("1.3")],
      OC: ["dict", since("1.5")],
      AF: ASSOCIATED_FILES,
    },
  },
  Image: {
    extends: "XObject",
    when: ["Subtype", "Image"],
    fields: {
      Subtype: must("Image"),
      Width: ["integer", REQUIRED],
      Height: ["integer", REQUIRED],
      ColorSpace: "colorSpace",
      BitsPerComponent: ["integer", { values: [1, 2, 4, 8, 16], later: { 16: "1.5" } }],
      Intent: ["name", since("1.1")],
      ImageMask: NO,
      Mask: ["Image|integer[]", since("1.3")],
      Decode: "number[]",
      Interpolate: NO,
      SMask: ["Image", since("1.4")],
      SMaskInData: ["integer", { default: 0, values: [0, 1, 2], since: "1.5" }],
      Matte: ["number[]", since("1.4")],
    },
  },
  FormXObject: {
    extends: "XObject",
    when: ["Subtype", "Form"],
    fields: {
      Subtype: must("Form"),
      FormType: ["integer", { default: 1, values: [1] }],
      BBox: ["rectangle", REQUIRED],
      Matrix: MATRIX,
      Resources: ["Resources", since("1.2")],
      Group: "Group",
      Ref: ["dict", since("1.4")],
      PieceInfo: ["dict", since("1.3")],
      LastModified: ["date", since("1.3")],
      StructParents: ["integer", since("1.3")],
    },
  },
  CalGray: {
    fields: {
      WhitePoint: NUMBERS,
      BlackPoint: ["number[]", { default: [0, 0, 0] }],
      Gamma: ["number", { default: 1 }],
    },
  },
  CalRGB: {
    fields: {
      WhitePoint: NUMBERS,
      BlackPoint: ["number[]", { default: [0, 0, 0] }],
      Gamma: ["number[]", { default: [1, 1, 1] }],
      Matrix: ["number[]", { default: [1, 0, 0, 0, 1, 0, 0, 0, 1] }],
    },
  },
  Lab: {
    fields: {
      WhitePoint: NUMBERS,
      BlackPoint: ["number[]", { default: [0, 0, 0] }],
      Range: ["number[]", { default: [-100, 100, -100, 100] }],
    },
  },
  IccProfile: {
    extends: "Stream",
    fields: {
      N: ["integer", { required: true, values: [1, 3, 4] }],
      Alternate: "colorSpace",
      Range: "number[]",
      Metadata: METADATA,
    },
  },
  Function: {
    since: "1.2",
    fields: { FunctionType: ["integer", { required: true, values: [0, 2, 3, 4] }], Domain: NUMBERS, Range: "number[]" },
  },
  SampledFunction: {
    extends: "Function",
    when: ["FunctionType", 0],
    stream: true,
    fields: {
      Range: NUMBERS,
      Size: ["integer[]", REQUIRED],
      BitsPerSample: ["integer", { required: true, values: [1, 2, 4, 8, 12, 16, 24, 32] }],
      Order: ["integer", { default: 1, values: [1, 3] }],
      Encode: "number[]",
      Decode: "number[]",
    },
  },
  ExponentialFunction: {
    extends: "Function",
    when: ["FunctionType", 2],
    since: "1.3",
    fields: { C0: ["number[]", { default: [0] }], C1: ["number[]", { default: [1] }], N: ["number", REQUIRED] },
  },
  StitchingFunction: {
    extends: "Function",
    when: ["FunctionType", 3],
    since: "1.3",
    fields: { Functions: ["Function[]", REQUIRED], Bounds: NUMBERS, Encode: NUMBERS },
  },
  CalculatorFunction: {
    extends: "Function",
    when: ["FunctionType", 4],
    since: "1.3",
    stream: true,
    fields: { Range: NUMBERS },
  },
  Pattern: {
    fields: { Type: may("Pattern"), PatternType: ["integer", { required: true, values: [1, 2] }], Matrix: MATRIX },
  },
  TilingPattern: {
    extends: "Pattern",
    when: ["PatternType", 1],
    stream: true,
    fields: {
      PaintType: ["integer", { required: true, values: [1, 2] }],
      TilingType: ["integer", { required: true, values: [1, 2, 3] }],
      BBox: ["rectangle", REQUIRED],
      XStep: ["number", REQUIRED],
      YStep: ["number", REQUIRED],
      Resources: ["Resources", { required: true, default: {} }],
    },
  },
  ShadingPattern: {
    extends: "Pattern",
    when: ["PatternType", 2],
    since: "1.3",
    fields: { Shading: ["Shading", REQUIRED], ExtGState: "GraphicsState" },
  },
  Shading: {
    since: "1.3",
    fields: {
      ShadingType: ["integer", { required: true, values: [1, 2, 3, 4, 5, 6, 7] }],
      ColorSpace: ["colorSpace", REQUIRED],
      Background: "number[]",
      BBox: "rectangle",
      AntiAlias: NO,
      Function: "Function|Function[]",
    },
  },
  Gradient: {
    extends: "Shading",
    when: ["ShadingType", 2, 3],
    fields: {
      Coords: NUMBERS,
      Domain: ["number[]", { default: [0, 1] }],
      Function: ["Function|Function[]", REQUIRED],
      Extend: "boolean[]",
    },
  },
  Mesh: {
    extends: "Shading",
    when: ["ShadingType", 4, 5, 6, 7],
    stream: true,
    fields: { BitsPerCoordinate: ["integer", REQUIRED], BitsPerComponent: ["integer", REQUIRED], Decode: NUMBERS },
  },
} as const satisfies Declarations;
