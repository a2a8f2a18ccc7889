// Finds or makes the field that a new signature goes into.
import { name, type PdfDocument, PlatenError, suggest } from "@platen/core";
import { FLAGS } from "../annotations/appearance-of.ts";
import { pageAt, tagWidget, widgetOn } from "../forms/create/add-fields.ts";
import type { Field } from "../forms/field.ts";
import { insertField, listFields } from "../forms/field-tree.ts";
import { permissionsOf } from "./permissions.ts";
import type { SignOptions } from "./types.ts";

type Request = Pick<SignOptions, "field" | "place" | "certify">;
type Fields = ReadonlyMap<string, Field>;

export function fieldToSign(document: PdfDocument, fields: Fields, request: Request): Field {
  const signed = [...fields.values()].some((field) => field.signature);
  const known = request.field === undefined ? undefined : fields.get(request.field);
  checkPermitted(document, fields, request, signed);
  if (!known) return makeField(document, fields, request, signed);
  const fault =
    (known.type !== "signatureField" && `this is a ${known.type}, not a signature field.`) ||
    (known.signature && "this field is signed already.") ||
    (request.place && "this field has its place already.");
  if (fault) {
    const remedy = request.place
      ? "Leave `place` out, or name a new field."
      : "Name an empty signature field, or a new one.";
    throw new PlatenError("invalid-value", fault, { path: known.path, remedy });
  }
  listFields(document, [known]);
  return known;
}

/** A signature that the earlier ones forbid would make them invalid. */
function checkPermitted(
  document: PdfDocument,
  fields: Fields,
  { field, place, certify }: Request,
  signed: boolean,
): void {
  const { level, certified, isLocked } = permissionsOf(document, fields.values());
  const refuse = (reason: string, remedy: string): never => {
    throw new PlatenError("signed-document", reason, { remedy });
  };
  if (certify && signed) refuse("only the first signature of a file can certify it.", "Sign without `certify`.");
  if (level === "no-changes")
    refuse("the file's signature allows no changes, not even a signature.", "Sign an uncertified copy.");
  if (field && fields.has(field) && isLocked(field))
    refuse(`a signature locks the field "${field}".`, "Sign another field.");
  if (certified && place) {
    refuse("a certified file cannot get a new visible field.", "Sign one of its empty fields, or leave `place` out.");
  }
}

function makeField(document: PdfDocument, fields: Fields, { field: wanted, place }: Request, signed: boolean): Field {
  const empty = [...fields.values()].filter((field) => field.type === "signatureField" && !field.signature);
  // A slip in the name of a prepared field must not end in an invisible signature beside it.
  if (wanted !== undefined && !place && empty.length > 0) {
    throw new PlatenError("unknown-field", `the form has no field named "${wanted}".`, {
      path: "options.field",
      remedy: `${suggest(
        wanted,
        empty.map((field) => field.name),
      )} For a new field, give a \`place\`, or no name.`,
    });
  }
  const page = place ? pageAt(document, place, "options.place") : [...document.pages][0];
  if (!page)
    throw new PlatenError("invalid-state", "the document has no pages.", { remedy: "Add one before signing." });
  let number = 1;
  while (fields.has(`Signature${number}`)) number++;
  const fullName = wanted ?? `Signature${number}`;
  const entries = widgetOn(page, place ?? { x: 0, y: 0, width: 0, height: 0 });
  entries.assign({ FT: name("Sig"), TU: fullName, Contents: fullName, F: FLAGS.print | FLAGS.locked });
  if (!place) entries.set("Rect", [0, 0, 0, 0]);
  const field = insertField(document, fullName, entries);
  const node = field.nodes[0]!;
  field.widgets.push(node);
  page.addAnnotation(node.ref!);
  // Other validators take new tags for a change of content, so a file that is signed already gets none.
  if (place && !signed) tagWidget(page, node.ref!);
  return field;
}
