// Loading the package's whole index would bring the code for invoices along.
export { standardsKey } from "@platen/standards";
