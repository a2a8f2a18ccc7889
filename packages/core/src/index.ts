export { BoundedCache } from "./bounded-cache.ts";
export { concatBytes, equalBytes, findAscii, fingerprint, fromLatin1, latin1, toHex, viewOf } from "./bytes.ts";
export { markConstant, oncePerConstant } from "./constant-bytes.ts";
export { ContentCache } from "./content-cache.ts";
export { type Attachments, getAttachments } from "./document/attachments.ts";
export { checkDocument, checkPage } from "./document/check-document.ts";
export { copierFor, ObjectCopier } from "./document/copier.ts";
export {
  getDestinations,
  type PageView,
  type RemoteView,
  readTarget,
  resolveDestination,
  setDestinations,
  type Target,
  targetEntries,
} from "./document/destinations.ts";
export { type DocumentOutput, PdfDocument } from "./document/document.ts";
export { duplicatePage } from "./document/duplicate-page.ts";
export {
  type Attachment,
  embedFile,
  type FileDetails,
  type FileInput,
  RELATIONSHIPS,
  type Relationship,
} from "./document/embedded-file.ts";
export { fileNameOf } from "./document/file-name.ts";
export { getHistory, type History } from "./document/history.ts";
export { isolateContent } from "./document/isolate-content.ts";
export { record } from "./document/journal.ts";
export {
  type Destination,
  destinationArray,
  type LinkTarget,
  linkAnnotation,
  type View,
} from "./document/navigation.ts";
export { getOutline, type OutlineItem, setOutline } from "./document/outline.ts";
export { inherited, PdfPage, type Rectangle, rectangleOf } from "./document/page.ts";
export { getPageLabelRanges, getPageLabels, type PageLabelRange, setPageLabels } from "./document/page-labels.ts";
export type { PageSource, PageTree } from "./document/page-tree.ts";
export { LARGEST_SIDE, type PaperName, paperSize } from "./document/paper.ts";
export { ResourceUsage } from "./document/resource-usage.ts";
export { hasUsageRights, signedFields } from "./document/signatures.ts";
export {
  findInNameTree,
  findInNumberTree,
  readNameTree,
  readNumberTree,
  writeNameTree,
  writeNumberTree,
} from "./document/trees.ts";
export { raiseVersion } from "./document/version.ts";
export { getViewerPreferences, setViewerPreferences, type ViewerPreferences } from "./document/viewer-preferences.ts";
export { encryptDocument } from "./encryption/encrypt.ts";
export type { EncryptionOptions } from "./encryption/lock.ts";
export { PERMISSIONS, type Permission, type Permissions } from "./encryption/permissions.ts";
export type { Encryption } from "./encryption/security.ts";
export { type ErrorCode, type ErrorDetails, located, PlatenError, type Size } from "./error.ts";
export { type DecodedStream, decodeStream, type Filter, filtersOf, setFilters } from "./filters/decode.ts";
export { setStreamData } from "./filters/encode.ts";
export { deflate, deflateBest, inflate, loadFlate } from "./filters/flate.ts";
export { unfilterRows } from "./filters/png-predictor.ts";
export { applyPredictor } from "./filters/predictor.ts";
export {
  type AllLimits,
  DEFAULT_LIMITS,
  type Limits,
  limitExceeded,
  limitsOf,
  nestedTooDeeply,
  overflowAsLimit,
} from "./limits.ts";
export type { DocumentInfo } from "./metadata/info.ts";
export { Xmp, type XmpValue } from "./metadata/xmp.ts";
export { getXmp, setXmp, stripMetadata } from "./metadata/xmp-link.ts";
export { formatDate, parseDate } from "./objects/date.ts";
export type { ObjectStore } from "./objects/object-store.ts";
export { bytesOf, cloneValue, equalValues, visitValue } from "./objects/structure.ts";
export * from "./objects/values.ts";
export { once } from "./once.ts";
export { checkOptions } from "./options.ts";
export * from "./platform.ts";
export type { PdfInput } from "./reading/byte-source.ts";
export type { OpenOptions } from "./reading/open.ts";
export { getRevisions, type Revision } from "./reading/revisions.ts";
export { romanNumeral } from "./roman-numeral.ts";
export { fileKey, harmlessInName, portableName } from "./saving/file-names.ts";
export { isUnchanged } from "./saving/incremental-save.ts";
export type { Inspector } from "./saving/inspector.ts";
export type { SaveOptions } from "./saving/save.ts";
export { type Produce, StagedFiles, writingTo } from "./saving/staged-files.ts";
export type { NodeWritable, SaveTarget } from "./saving/targets.ts";
export type { DictType } from "./schema/schema.ts";
export { type DictValues, type TypedDict, typed } from "./schema/typed-dict.ts";
export { type Problem, requiredVersion, type ValidateOptions, validate } from "./schema/validate.ts";
export { nearest, suggest } from "./suggest.ts";
export { ByteBuffer } from "./syntax/byte-buffer.ts";
export type { ByteSink, WriteOptions } from "./syntax/file-writer.ts";
export { Lexer, type Token } from "./syntax/lexer.ts";
export { type Operation, readOperations } from "./syntax/operations.ts";
export { Parser } from "./syntax/parser.ts";
export { formatValue } from "./syntax/readable.ts";
export { serialize, writeName } from "./syntax/serializer.ts";
