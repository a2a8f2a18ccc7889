/** A file of an npm package as a base64 string. The build turns each into a module of its own. */
declare module "base64:*" {
  const data: string;
  export default data;
}
