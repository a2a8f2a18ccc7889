export { appendDocument } from "./append.ts";
export { fromPdfLib, toPdfLib } from "./convert.ts";
export { type Flow, type FlowArea, type FlowOptions, type FlowResult, openFlow } from "./flow.ts";
