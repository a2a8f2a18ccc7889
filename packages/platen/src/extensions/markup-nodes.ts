// Loading the package's whole index would bring the code for templates and data files along.
export { markupNode } from "@platen/template";
