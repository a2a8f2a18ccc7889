declare module "markdown-it-footnote" {
  const plugin: (parser: import("markdown-it").MarkdownIt) => void;
  export default plugin;
}
