import { render } from "platen";
import { RENDER_LIMITS } from "./target.ts";

/** Renders a definition that can read no files. */
export const show = (definition, options = {}) =>
  render(definition, { limits: RENDER_LIMITS, fileAccess: "none", compress: false, ...options });
