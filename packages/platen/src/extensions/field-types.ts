// A module of its own, so that a document with fields does not load all the rest of that package.
export { loadFieldTypes } from "@platen/edit";
