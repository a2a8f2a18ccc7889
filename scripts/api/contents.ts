// How the reference is arranged. A name stands under the first topic that matches its module and name.

export interface Page {
  readonly file: string;
  readonly title: string;
  readonly entry: string;
  readonly summary: string;
  /** By their headings. Each pattern is tried on `module:Name`, such as `core/src/error:Size`. */
  readonly topics: Readonly<Record<string, RegExp>>;
}

/** In the order of matching, so the narrower pages of an entry point come before the one that takes the rest. */
export const PAGES: readonly Page[] = [
  {
    file: "styles.md",
    title: "Styles",
    entry: "platen",
    summary: "The properties of `style` and `styles`, and the values that they take.",
    topics: {
      "Style properties": /^layout\/src\/style\/style:(Style|NamedStyle|StyleInput)$/,
      Values: /^layout\/src\/(style|references)\//,
    },
  },
  {
    file: "nodes.md",
    title: "The definition",
    entry: "platen",
    summary: "The keys of a definition and of each type of node. Templates and JSX take the same.",
    topics: {
      "The document":
        /definition\/(definition|fonts|values|schema)|extensions\/files|^standards|encryption\/(lock|perm)/,
      Nodes: /:(Node|NodeTypes|NodeBase|Content)$/,
      Text: /:(TextNode|HeadingNode|Inline|TextRun|Field|Footnote|ListNode|TocNode)$|^template/,
      Tables: /:(Table\w+|CellNode|StyledRow|RowGroup|CaptionPart|CarriedTotals|TrackWidth)$/,
      "Pages and sections": /definition\/pages|:(SectionNode|PageBreakNode)$/,
      "Images, charts and barcodes":
        /definition\/images|\/(chart|barcode)\/|:(Image|Chart|Barcode|Canvas)Node$|:Drawing$/,
      "Containers and spacing": /definition\/nodes/,
      "Pages of other PDFs": /^edit\/src\/compose/,
      "Form fields": /^edit\/src\/forms/,
    },
  },
  {
    file: "platen.md",
    title: "platen",
    entry: "platen",
    summary: "Rendering, the composer, the canvas, and opening and saving documents.",
    topics: {
      Rendering: /^platen\/src\/render|definition\/options|\/limits:|Limits$/,
      "The composer": /composer:/,
      Errors: /^core\/src\/error/,
      "Documents and pages": /^core\/src\/(?!objects)/,
      "PDF objects": /^core/,
      "Colours and patterns": /^canvas\/src\/(color|paint)\//,
      "Fonts and images": /^fonts|\/loading\/|\/images\//,
      "The canvas": /^canvas\/src\/(?!structure)/,
      "Boxes of your own": /./,
    },
  },
  {
    file: "edit.md",
    title: "platen/edit",
    entry: "platen/edit",
    summary: "What can be done with an open document.",
    topics: {
      "Merging and arranging pages": /^edit\/src\/(merge|pages)\//,
      Stamps: /stamp:/,
      Optimising: /\/optimize\//,
      "Text and search": /^edit\/src\/text\//,
      "Images, fonts, links and paths": /\/(extract|raster)\/|:(Pages|FontStyle)$/,
      "Content streams": /\/content\/|:Operation$/,
      "Annotating pages": /\/annotations\//,
      Forms: /\/forms\//,
      Signatures: /\/signatures\/|\/sign:/,
      "Embedded files": /\/(attachments|embedded-file):/,
      Navigation: /\/(destinations|navigation|outline|page-labels|viewer-preferences):/,
      Metadata: /\/metadata\//,
      "Undo and revisions": /\/(history|revisions):/,
      "Validation and typed dictionaries": /\/schema\//,
      "Objects, streams and trees": /./,
    },
  },
  {
    file: "template.md",
    title: "platen/template",
    entry: "platen/template",
    summary: "Templates, markup and data files.",
    topics: { Templates: /\/template(\/\w+)?:/, "Data files": /\/(data|values)\//, "Markup and limits": /./ },
  },
  {
    file: "einvoice.md",
    title: "platen/einvoice",
    entry: "platen/einvoice",
    summary: "Factur-X and ZUGFeRD invoices.",
    topics: {
      "Making an invoice": /\/(create-invoice|invoice-data):/,
      "What is worked out": /\/invoice:/,
      "Embedding and reading": /./,
    },
  },
  {
    file: "server.md",
    title: "platen/server",
    entry: "platen/server",
    summary: "Rendering on many cores and machines.",
    topics: { "The pool": /\/pool\//, Batches: /Batch/, "The HTTP service": /\/http\//, "Workers and logs": /./ },
  },
  {
    file: "pdf-lib.md",
    title: "platen/pdf-lib",
    entry: "platen/pdf-lib",
    summary: "Platen's layout in pdf-lib's documents.",
    topics: { "Flowing content": /Flow/, "Whole pages and documents": /./ },
  },
  {
    file: "jsx-runtime.md",
    title: "platen/jsx-runtime",
    entry: "platen/jsx-runtime",
    summary: 'What a compiler imports when `jsxImportSource` is `"platen"`.',
    topics: { Elements: /./ },
  },
];
