// Reads content streams as they will be written, whoever drew them.
import {
  concatBytes,
  fromLatin1,
  type Operation,
  PdfDict,
  PdfName,
  type PdfStream,
  type PdfValue,
  readOperations,
} from "@platen/core";
import type { ColorAudit } from "./colors.ts";
import { FROM_ELSEWHERE, type Inspection, PRIVATE_USE } from "./inspection.ts";
import { checkValue } from "./syntax.ts";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const PAINTING = words("Tj TJ ' \" S s f F f* B B* b b* sh Do BI");
const OTHERS = words(
  "w J j M d ri i gs q Q cm m l c v y h re n W W* BT ET Tc Tw Tz TL Tf Tr Ts Td TD Tm T* d0 d1 " +
    "CS cs SC SCN sc scn G g RG rg K k MP DP BMC BDC EMC BX EX",
);
const RESOURCE_KINDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ Tf: "Font", Do: "XObject", gs: "ExtGState", sh: "Shading" }),
);
const DEEPEST_STATE = 28;

export interface ContentFacts {
  /** Something is painted that is neither tagged nor an artifact. */
  untagged: boolean;
  /** The operations that begin tagged content or an artifact. */
  readonly marks: Operation[];
}

/** `owner` is the page, form, pattern or font whose resources the content uses. */
export function checkContent(
  content: Uint8Array,
  owner: PdfDict,
  colors: ColorAudit | undefined,
  inspection: Inspection,
): ContentFacts {
  const { demands, objects, refuse } = inspection;
  const resources = objects.dict(owner.get("Resources"));
  const facts: ContentFacts = { untagged: false, marks: [] };
  /** For each open sequence: what it, or one around it, makes of its content. */
  const open: (Meaning | undefined)[] = [];
  let depth = 0;
  colors?.defineRgb(owner);
  for (const operation of readOperations(content)) {
    const { operator, operands } = operation;
    for (const operand of operands) checkValue(operand, inspection);
    if (PAINTING.has(operator)) facts.untagged ||= open.at(-1) === undefined;
    else if (!OTHERS.has(operator)) refuse(demands.archival, `knows no operator "${operator}".`, FROM_ELSEWHERE);
    if (RESOURCE_KINDS.has(operator)) checkResource(operation, owner, inspection);
    else if (operator === "Q") depth--;
    else if (operator === "q" && ++depth > DEEPEST_STATE) {
      const remedy = "Nest fewer boxes that clip or turn, or use PDF/A-4.";
      refuse(demands.limited, `allows ${DEEPEST_STATE} nested graphics states.`, remedy);
    } else if (operator === "EMC") open.pop();
    else if (operator === "BMC" || operator === "BDC") {
      const meaning = meaningOf(operands, resources, inspection);
      if (meaning) facts.marks.push(operation);
      if (meaning && (open.at(-1) ?? meaning) !== meaning && owner.nameOf("Type") === "Page") {
        const reason = "does not allow an artifact and tagged content inside one another.";
        refuse(demands.accessible, reason, 'Draw decoration in a node of its own, with `alt: ""`.');
      }
      open.push(meaning ?? open.at(-1));
    } else if (operator === "BI") checkInlineImage(operands[0] as PdfStream, inspection);
    if (colors && isCmyk(operation) && !objects.dict(resources?.get("ColorSpace"))?.has("DefaultCMYK")) {
      colors.usesCmyk(inspection.path);
    }
  }
  return facts;
}

/** The content with `marks` made plain. A form belongs to the element that shows it, whatever it was in its own file. */
export function withoutMarks(content: Uint8Array, marks: readonly Operation[]): Uint8Array {
  const plain = fromLatin1("/Span BMC");
  const parts = marks.flatMap(({ start }, index) => [content.subarray(marks[index - 1]?.end ?? 0, start), plain]);
  return concatBytes([...parts, content.subarray(marks.at(-1)?.end ?? 0)]);
}

type Meaning = "tagged" | "artifact";

function meaningOf(
  [tag, given]: PdfValue[],
  resources: PdfDict | undefined,
  inspection: Inspection,
): Meaning | undefined {
  const { objects, demands, refuse } = inspection;
  if (objects.name(tag) === "Artifact") return "artifact";
  const named = given instanceof PdfName ? objects.dict(resources?.get("Properties"))?.get(given.value) : given;
  const properties = objects.dict(named);
  if (properties?.has("ActualText") && PRIVATE_USE.test(objects.text(properties.get("ActualText")) ?? "")) {
    const standard = demands.version === "2.0" ? demands.any : undefined;
    refuse(standard, "does not allow private-use characters in replacement text.", "Use ordinary characters.");
  }
  return properties?.has("MCID") ? "tagged" : undefined;
}

function checkResource({ operator, operands }: Operation, owner: PdfDict, inspection: Inspection): void {
  const { objects, demands, refuse } = inspection;
  let found: PdfValue | undefined = owner;
  for (const key of ["Resources", RESOURCE_KINDS.get(operator)!, objects.name(operands[0]) ?? ""]) {
    const holder = objects.dict(found);
    // One that has been written already cannot be looked into.
    if (found && !holder) return;
    found = holder?.get(key);
  }
  if (!found) refuse(demands.archival, "needs content to list the resources that it uses.", FROM_ELSEWHERE);
}

function checkInlineImage({ dict: entries }: PdfStream, { demands, refuse }: Inspection): void {
  const filters = [entries.get("F") ?? entries.get("Filter")].flat();
  const isLzw = filters.some((filter) => filter instanceof PdfName && filter.value.startsWith("LZW"));
  if (!isLzw && (entries.get("I") ?? entries.get("Interpolate")) !== true) return;
  refuse(demands.archival, "allows neither LZW nor interpolation in an inline image.", FROM_ELSEWHERE);
}

function isCmyk({ operator, operands: [first] }: Operation): boolean {
  if (operator === "k" || operator === "K") return true;
  if (operator !== "cs" && operator !== "CS" && operator !== "BI") return false;
  const entries = operator === "BI" ? (first as PdfStream).dict : new PdfDict([["CS", first ?? null]]);
  const parts = [entries.get("CS") ?? entries.get("ColorSpace")].flat();
  return parts.some((part) => part instanceof PdfName && /^(Device)?CMYK$/.test(part.value));
}
