export {
  type ContentOptions,
  type ContentSetup,
  TYPESET_KEYS,
  type TypesetOptions,
  Typesetter,
} from "./compose/typesetter.ts";
export { type PageRange, type PageSelection, pagesOf, parsePageRange } from "./pages/page-range.ts";
