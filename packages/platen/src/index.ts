export type { Canvas, CanvasTextOptions, Color, ColorInput, Form, Image, Matrix } from "@platen/canvas";
export { cmyk, createForm, gray, overlay, rgb } from "@platen/canvas";
export type { ByteSink, DocumentInfo, ErrorCode, PaperName, PdfValue, Rectangle, WriteOptions } from "@platen/core";
export {
  PdfDict,
  PdfDocument,
  PdfName,
  PdfPage,
  PdfRef,
  PdfStream,
  PdfString,
  PlatenError,
  paperSize,
} from "@platen/core";
export type { Font } from "@platen/fonts";
export type {
  Bounds,
  CellNode,
  ComposerOptions,
  Content,
  Definition,
  DocumentSetup,
  Field,
  FontFamily,
  HeadingNode,
  ImageNode,
  Info,
  Inline,
  Limits,
  NamedStyle,
  Node,
  NodeTypes,
  PageSetup,
  Progress,
  RenderOptions,
  RowNode,
  Source,
  StackNode,
  Style,
  StyleInput,
  TableCell,
  TableColumn,
  TableNode,
  TableRow,
  TextNode,
  TextRun,
} from "@platen/layout";
export { loadFont, loadImage } from "@platen/layout";
export { Composer } from "./composer.ts";
export { render, renderStream } from "./render.ts";
