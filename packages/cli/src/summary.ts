import {
  type DocumentInfo,
  type Encryption,
  findAscii,
  getAttachments,
  getRevisions,
  getXmp,
  type PdfDocument,
  signedFields,
} from "@platen/core";

/** What `platen info` tells of a file. */
export interface Summary extends DocumentInfo {
  readonly lang: string | undefined;
  readonly pages: number;
  /** In points, as the pages are seen. */
  readonly pageSizes: readonly { readonly width: number; readonly height: number; readonly count: number }[];
  readonly version: string;
  /** Those that the file claims. */
  readonly standards: readonly string[];
  readonly bytes: number;
  readonly tagged: boolean;
  readonly linearized: boolean;
  readonly form: "none" | "AcroForm" | "XFA";
  readonly encrypted: boolean;
  readonly encryption: Encryption | undefined;
  readonly signatures: number;
  readonly revisions: number;
  readonly attachments: readonly string[];
  readonly repairs: readonly string[];
}

export function summarize(document: PdfDocument): Summary {
  const { objects, catalog, encryption } = document;
  const revisions = getRevisions(document);
  const form = objects.dict(catalog.get("AcroForm"));
  return {
    ...document.info,
    lang: document.lang,
    pages: document.pages.length,
    pageSizes: pageSizesOf(document),
    version: document.version,
    standards: standardsOf(document),
    bytes: revisions.at(-1)!.length,
    tagged: objects.resolve(objects.dict(catalog.get("MarkInfo"))?.get("Marked")) === true,
    linearized: revisions.length === 1 && findAscii(revisions[0]!.bytes(0, 1024), "/Linearized") >= 0,
    form: form?.has("XFA") ? "XFA" : objects.items(form?.get("Fields")).length > 0 ? "AcroForm" : "none",
    encrypted: encryption !== undefined,
    encryption,
    signatures: signedFields(document).length,
    revisions: revisions.length,
    attachments: Array.from(getAttachments(document), ({ name }) => name),
    repairs: document.repairs.map(({ message }) => message),
  };
}

function pageSizesOf({ pages }: PdfDocument): Summary["pageSizes"] {
  const sizes = new Map<string, Summary["pageSizes"][number]>();
  for (const page of pages) {
    const [width, height] = [Number(page.width.toFixed(2)), Number(page.height.toFixed(2))];
    const key = `${width} ${height}`;
    sizes.set(key, { width, height, count: (sizes.get(key)?.count ?? 0) + 1 });
  }
  return [...sizes.values()];
}

function standardsOf(document: PdfDocument): string[] {
  const xmp = getXmp(document);
  const [archival, accessible] = [xmp.text("pdfaid:part"), xmp.text("pdfuaid:part")];
  const level = xmp.text("pdfaid:conformance")?.toLowerCase() ?? "";
  return [...(archival ? [`pdf/a-${archival}${level}`] : []), ...(accessible ? [`pdf/ua-${accessible}`] : [])];
}
