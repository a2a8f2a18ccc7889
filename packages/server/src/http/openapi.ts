import { MEDIA_TYPES } from "./body.ts";
import { LONGEST_FILE_NAME, type QUERY_KEYS } from "./request.ts";

const text = { type: "string" };

const QUERY: Record<keyof typeof QUERY_KEYS, readonly [description: string, schema: object]> = {
  filename: ["The name that the client saves the file under.", { ...text, maxLength: LONGEST_FILE_NAME }],
  download: ["Asks a browser to save the file rather than show it.", { type: "boolean" }],
  lenient: ["Draws missing glyphs and oversized boxes visibly rather than fail.", { type: "boolean" }],
  decimal: ["Settles numbers such as 1,234.", { ...text, enum: [".", ","] }],
  dateOrder: ["Settles dates such as 03/04/2026.", { ...text, enum: ["dmy", "mdy", "ymd"] }],
  encoding: ["Of data that is neither Unicode nor Windows-1252. The default is the charset of Content-Type.", text],
  delimiter: ["The character between the cells of a CSV file.", { ...text, minLength: 1, maxLength: 1 }],
  sheet: ["The name of a worksheet, or its place from 1.", text],
  headerRow: ["The row that names the columns, or 0 for none.", { type: "integer", minimum: 0 }],
};

const FAILURES: Readonly<Record<number, string>> = {
  400: "The body or the query cannot be read.",
  401: "The token is missing or wrong.",
  404: "There is no such template.",
  413: "The body is too large.",
  415: "The body has a type that cannot be used here.",
  422: "The data or the definition has a fault. `path` says where.",
  500: "The template has a fault, or the service has.",
  503: "Too many documents are waiting, or the service is stopping. Try again after `Retry-After`.",
  504: "The document was not finished in time.",
};

const PROBLEM = {
  type: "object",
  required: ["title", "status", "code", "detail"],
  properties: {
    ...{ type: text, title: text, status: { type: "integer" }, code: text, detail: text, path: text, remedy: text },
    issues: { type: "array", items: { type: "object" } },
  },
};

/** The service in OpenAPI 3.1. */
export function describeService(templates: readonly string[], hasToken: boolean): object {
  const name = { name: "template", in: "path", required: true, schema: { ...text, examples: templates } };
  return {
    openapi: "3.1.0",
    info: { title: "Platen", version: "1", description: "Renders templates and definitions as PDF." },
    security: hasToken ? [{ token: [] }] : [],
    paths: {
      "/render/{template}": rendering(
        "renderTemplate",
        "Render a template with data.",
        [...MEDIA_TYPES.keys()],
        [name],
      ),
      "/render": rendering("renderDefinition", "Render a whole definition.", ["application/json"], []),
      "/templates": reading("listTemplates", "The names of the templates.", "application/json"),
      "/metrics": reading("getMetrics", "Metrics for Prometheus.", "text/plain"),
      "/openapi.json": reading("getDescription", "This description.", "application/json"),
      "/health": reading("getHealth", "The process is alive.", "application/json", { security: [] }),
      "/ready": reading("getReadiness", "The service can render.", "application/json", { security: [] }),
    },
    components: { schemas: { Problem: PROBLEM }, securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  };
}

function rendering(operationId: string, summary: string, types: readonly string[], own: readonly object[]): object {
  const query = Object.entries(QUERY).map(([name, [description, schema]]) => ({
    name,
    in: "query",
    description,
    schema,
  }));
  const failures = Object.entries(FAILURES).map(([status, description]) => [status, problem(description)]);
  return {
    post: {
      operationId,
      summary,
      parameters: [...own, ...query],
      requestBody: { content: Object.fromEntries(types.map((type) => [type, { schema: {} }])) },
      responses: {
        200: { description: "The PDF.", content: { "application/pdf": {} } },
        ...Object.fromEntries(failures),
      },
    },
  };
}

function reading(operationId: string, summary: string, type: string, more: object = {}): object {
  const responses = { 200: { description: summary, content: { [type]: {} } }, default: problem("A failure.") };
  return { get: { operationId, summary, responses, ...more } };
}

function problem(description: string): object {
  return { description, content: { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } } };
}
