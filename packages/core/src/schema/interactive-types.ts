// Annotations, actions and forms: ISO 32000-2, 12.5 to 12.8.
import { type Declarations, may, NO, REQUIRED, since } from "./declaration.ts";
import { ASSOCIATED_FILES } from "./document-types.ts";

const DESTINATION = "array|name|bytes";
const FILE = "bytes|FileSpecification";
const APPEARANCE = "FormXObject|FormXObject{}";
const INTERIOR = ["number[]", since("1.4")] as const;
const QUADDING = { default: 0, values: [0, 1, 2] } as const;

/** Each name in a list of words, with the version that brought it. */
function introduced(words: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(words).flatMap(([version, names]) => names.split(" ").map((name) => [name, version])),
  );
}

const ANNOTATION_VERSIONS = introduced({
  "1.2": "Sound Movie Widget",
  "1.3": "FreeText Line Square Circle Highlight Underline StrikeOut Stamp Ink Popup FileAttachment TrapNet",
  "1.4": "Squiggly PrinterMark",
  "1.5": "Polygon PolyLine Caret Screen",
  "1.6": "Watermark 3D",
  "1.7": "Redact",
  "2.0": "Projection",
});
const ACTION_VERSIONS = introduced({
  "1.2": "Sound Movie Hide Named SubmitForm ResetForm ImportData",
  "1.3": "JavaScript",
  "1.5": "SetOCGState Rendition Trans",
  "1.6": "GoToE GoTo3DView",
  "2.0": "GoToDp",
});

export const INTERACTIVE_TYPES = {
  Annotation: {
    fields: {
      Type: may("Annot"),
      Subtype: ["name", { required: true, later: ANNOTATION_VERSIONS }],
      Rect: ["rectangle", REQUIRED],
      Contents: "text",
      P: ["dict", { indirect: true, since: "1.3" }],
      NM: ["text", since("1.4")],
      M: ["date|text", since("1.1")],
      F: ["integer", { default: 0, since: "1.1" }],
      AP: ["Appearances", since("1.2")],
      AS: ["name", since("1.2")],
      Border: ["array", { default: [0, 0, 1] }],
      BS: ["BorderStyle", since("1.2")],
      C: ["number[]", since("1.1")],
      StructParent: ["integer", since("1.3")],
      OC: ["dict", since("1.5")],
      AF: ASSOCIATED_FILES,
      Lang: ["text", since("2.0")],
    },
  },
  Appearances: { fields: { N: [APPEARANCE, REQUIRED], R: APPEARANCE, D: APPEARANCE } },
  BorderStyle: {
    fields: { W: ["number", { default: 1 }], S: ["name", { default: "S" }], D: ["number[]", { default: [3] }] },
  },
  Link: {
    extends: "Annotation",
    when: ["Subtype", "Link"],
    fields: {
      A: ["Action", since("1.1")],
      Dest: DESTINATION,
      H: ["name", { default: "I", values: ["N", "I", "O", "P"], since: "1.2" }],
      QuadPoints: ["number[]", since("1.6")],
    },
  },
  Popup: {
    extends: "Annotation",
    when: ["Subtype", "Popup"],
    fields: { Parent: ["dict", { indirect: true }], Open: NO },
  },
  Markup: {
    extends: "Annotation",
    when: ["Subtype", "Stamp", "Caret", "Sound", "Redact"],
    fields: {
      T: ["text", since("1.1")],
      Popup: ["Popup", since("1.3")],
      CA: ["number", { default: 1, since: "1.4" }],
      RC: ["text|stream", since("1.5")],
      CreationDate: ["date", since("1.5")],
      IRT: ["dict", since("1.5")],
      Subj: ["text", since("1.5")],
      IT: ["name", since("1.6")],
    },
  },
  Note: {
    extends: "Markup",
    when: ["Subtype", "Text"],
    fields: {
      Open: NO,
      Name: ["name", { default: "Note" }],
      State: ["text", since("1.5")],
      StateModel: ["text", since("1.5")],
    },
  },
  FreeText: {
    extends: "Markup",
    when: ["Subtype", "FreeText"],
    fields: {
      DA: ["bytes", REQUIRED],
      Q: ["integer", { ...QUADDING, since: "1.4" }],
      DS: ["text", since("1.5")],
      CL: ["number[]", since("1.6")],
    },
  },
  Line: {
    extends: "Markup",
    when: ["Subtype", "Line"],
    fields: { L: ["number[]", REQUIRED], LE: ["name[]", since("1.4")], IC: INTERIOR },
  },
  Shape: {
    extends: "Markup",
    when: ["Subtype", "Square", "Circle"],
    fields: { IC: INTERIOR, BE: ["dict", since("1.5")], RD: ["number[]", since("1.5")] },
  },
  Polygon: {
    extends: "Markup",
    when: ["Subtype", "Polygon", "PolyLine"],
    fields: { Vertices: "number[]", LE: "name[]", IC: INTERIOR },
  },
  TextMarkup: {
    extends: "Markup",
    when: ["Subtype", "Highlight", "Underline", "Squiggly", "StrikeOut"],
    fields: { QuadPoints: ["number[]", REQUIRED] },
  },
  Ink: { extends: "Markup", when: ["Subtype", "Ink"], fields: { InkList: ["number[][]", REQUIRED] } },
  FileAttachment: {
    extends: "Markup",
    when: ["Subtype", "FileAttachment"],
    fields: { FS: [FILE, REQUIRED], Name: ["name", { default: "PushPin" }] },
  },
  Widget: {
    extends: "Annotation",
    when: ["Subtype", "Widget"],
    fields: {
      H: ["name", { default: "I" }],
      MK: "dict",
      A: "Action",
      AA: "Action{}",
      Parent: ["Field", { indirect: true }],
    },
  },
  Action: {
    fields: {
      Type: may("Action"),
      S: ["name", { required: true, later: ACTION_VERSIONS }],
      Next: ["Action|Action[]", since("1.2")],
    },
  },
  GoTo: { extends: "Action", when: ["S", "GoTo"], fields: { D: [DESTINATION, REQUIRED], SD: ["array", since("2.0")] } },
  RemoteGoTo: {
    extends: "Action",
    when: ["S", "GoToR"],
    fields: { F: [FILE, REQUIRED], D: [DESTINATION, REQUIRED], NewWindow: ["boolean", since("1.2")] },
  },
  Launch: { extends: "Action", when: ["S", "Launch"], fields: { F: FILE, NewWindow: ["boolean", since("1.2")] } },
  UriAction: { extends: "Action", when: ["S", "URI"], fields: { URI: ["text", REQUIRED], IsMap: NO } },
  NamedAction: { extends: "Action", when: ["S", "Named"], fields: { N: ["name", REQUIRED] } },
  JavaScript: { extends: "Action", when: ["S", "JavaScript"], fields: { JS: ["text|Stream", REQUIRED] } },
  FormAction: {
    extends: "Action",
    when: ["S", "SubmitForm", "ResetForm", "ImportData"],
    fields: { F: FILE, Fields: "array", Flags: ["integer", { default: 0 }] },
  },
  Form: {
    fields: {
      Fields: ["Field[]", { required: true, default: [] }],
      NeedAppearances: NO,
      SigFlags: ["integer", { default: 0, since: "1.3" }],
      CO: ["dict[]", since("1.3")],
      DR: "Resources",
      DA: "bytes",
      Q: ["integer", QUADDING],
      XFA: ["stream|array", since("1.5")],
    },
  },
  Field: {
    fields: {
      FT: ["name", { values: ["Btn", "Tx", "Ch", "Sig"], inherited: true, later: { Sig: "1.3" } }],
      Parent: ["Field", { indirect: true }],
      Kids: ["Field[]", { indirect: true }],
      T: "text",
      TU: ["text", since("1.3")],
      TM: ["text", since("1.3")],
      Ff: ["integer", { default: 0, inherited: true }],
      V: ["any", { inherited: true }],
      DV: ["any", { inherited: true }],
      AA: "Action{}",
      DA: ["bytes", { inherited: true }],
      Q: ["integer", { ...QUADDING, inherited: true }],
      MaxLen: ["integer", { inherited: true }],
      Opt: "array",
      TI: ["integer", { default: 0 }],
      I: ["integer[]", since("1.4")],
      Lock: ["dict", since("1.5")],
    },
  },
} as const satisfies Declarations;
