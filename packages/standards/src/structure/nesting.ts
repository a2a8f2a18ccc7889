// Which roles there are, and which may stand in which (ISO 32000-2, 14.8.4; ISO/TS 32005, table 5).

const roles = (text: string): readonly string[] => text.split(" ");

const ONLY_IN_1_7 = roles("Art BlockQuote TOC TOCI Index Private Quote Note Reference BibEntry Code");
/** With the role of PDF 1.7 that comes nearest. */
const ONLY_IN_2_0: ReadonlyMap<string, string> = new Map(
  Object.entries({ DocumentFragment: "Part", Aside: "Sect", Title: "P", Sub: "Span", Em: "Span", Strong: "Span" }),
);
const IN_BOTH = roles(
  "Document Part Sect Div NonStruct P H H1 H2 H3 H4 H5 H6 Lbl Span Link Annot Form Ruby RB RT RP Warichu WT WP " +
    "L LI LBody Table TR TH TD THead TBody TFoot Caption Figure Formula",
);

/** These only group: what they hold counts as held by their parent. */
export const TRANSPARENT = roles("Div Part NonStruct");

/** Stands for text and drawings among the children of an element. */
export const CONTENT = "content";

const ANYWHERE = "Note Link Annot Form Figure Code Formula";
const INLINE = `${ANYWHERE} Lbl Span Reference Em Strong Quote Ruby Warichu ${CONTENT}`;
const BLOCKS = `${ANYWHERE} Sect Aside P H L Table BlockQuote Title`;

/** The families, whose members every standard wants in their places. */
const FAMILIES: Readonly<Record<string, string>> = {
  Table: "TR THead TBody TFoot Caption",
  THead: "TR",
  TBody: "TR",
  TFoot: "TR",
  TR: "TH TD",
  L: "L LI Caption",
  LI: "Lbl LBody",
  TOC: "TOC TOCI Caption",
};
const MEMBERS = roles("TR THead TBody TFoot TH TD LI LBody TOCI");

const CHILDREN: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    ...FAMILIES,
    Document: `${BLOCKS} TOC Art Index DocumentFragment`,
    Sect: `${BLOCKS} TOC Art Index Caption Lbl Reference`,
    Art: `${BLOCKS} TOC Caption Lbl Reference`,
    BlockQuote: `${ANYWHERE} Sect P H L Table BlockQuote TOC Caption Lbl Reference ${CONTENT}`,
    Aside: `${ANYWHERE} Sect P H L Table BlockQuote TOC Caption Lbl Reference ${CONTENT}`,
    P: `${INLINE} L Table Sub`,
    TH: `${INLINE} Sect P H L Table`,
    TD: `${INLINE} Sect P H L Table`,
    LBody: `${BLOCKS} ${INLINE.replace("Lbl ", "")} Caption`,
    Caption: `${BLOCKS} ${INLINE}`,
    Figure: `${BLOCKS} ${INLINE} Caption`,
    Formula: `${INLINE} P H L Table Caption`,
    Note: `${INLINE} Sect Aside P L Table BlockQuote`,
    Code: `${INLINE} P`,
    Form: `Lbl Caption ${CONTENT}`,
    TOCI: "P Lbl Reference TOC",
  }).map(([role, children]) => [role, roles(children)]),
);
const INLINE_CHILDREN = roles(INLINE);

/** What a role may become where it is out of place, without a change of meaning for the listener. */
const PLAINER: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    P: ["Span"],
    Span: ["P"],
    Caption: ["P", "Span"],
    Title: ["P", "Span"],
    Sect: ["Div"],
    Aside: ["Div"],
    BlockQuote: ["Div"],
  }),
);

export function isStandard(role: string): boolean {
  return IN_BOTH.includes(role) || ONLY_IN_1_7.includes(role) || ONLY_IN_2_0.has(role);
}

export function isInPdf2(role: string): boolean {
  return !ONLY_IN_1_7.includes(role);
}

export function forPdf17(role: string): string {
  return ONLY_IN_2_0.get(role) ?? role;
}

export function mayHold(parent: string, child: string): boolean {
  if (TRANSPARENT.includes(child)) return !Object.hasOwn(FAMILIES, parent);
  return (CHILDREN.get(parent) ?? INLINE_CHILDREN).includes(headingLevel(child) ? "H" : child);
}

/** `role`, or else a plainer one, if `parent` may hold it. */
export function fitting(parent: string, role: string): string | undefined {
  return mayHold(parent, role) ? role : PLAINER.get(role)?.find((other) => mayHold(parent, other));
}

export function concernsFamily(parent: string, child: string): boolean {
  return Object.hasOwn(FAMILIES, parent) || MEMBERS.includes(child);
}

/** 0 for a role that is no numbered heading. */
export function headingLevel(role: string): number {
  return role.length === 2 && role[0] === "H" ? Number(role[1]) || 0 : 0;
}
