import { render } from "platen";
import { LIMITS } from "./target.ts";

/** Renders a definition that can read no files. */
export const show = (definition, options = {}) =>
  render(definition, { limits: LIMITS, fileAccess: "none", compress: false, ...options });
