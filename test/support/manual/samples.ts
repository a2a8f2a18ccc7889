// The files that the manual takes for granted. Those that are text lie in test/fixtures/manual.
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { render } from "platen";
import { createInvoice } from "platen/einvoice";
import { onTestFinished } from "vitest";
import { sampleInvoice } from "../../../examples/invoice/data.ts";
import { FONTS, fromRoot, jpeg, png } from "../fixtures.ts";
import { collection, SCRIPT_FONTS, sourceSans } from "../fonts.ts";
import { issue, pkcs12Of, samplePki, timestampAuthority } from "../pki.ts";
import { printerProfile } from "../standards.ts";
import { workbook } from "../workbook.ts";
import { write } from "./project.ts";

const LOGO = fromRoot("examples/invoice/logo.png");
const file = (path: string) => () => readFileSync(path);
const pdf =
  (content, setup = {}) =>
  () =>
    render({ info: { title: "Sample" }, ...setup, content });

const book = pdf(
  ["One", "Two", "Three", "Four"].flatMap((text) => [
    { type: "heading", text, style: { breakBefore: "page" } },
    "The net total is overdue.",
  ]),
);
const letter = pdf("A sample letter");
const invoice = () => createInvoice(sampleInvoice);
const sheet = (rows) => () => workbook({ Sheet: rows });
const keys = (pick) => async () => pick(await samplePki());

const MAKERS = {
  "logo.png": file(LOGO),
  "1.jpg": () => jpeg(16, 16, () => [200, 60, 60]),
  "2.png": () => png(16, 16),
  "coated.icc": printerProfile,

  "body.ttf": file(FONTS.trueType),
  "body-bold.ttf": file(FONTS.black),
  "thai.woff": file(SCRIPT_FONTS.Thai),
  "light.woff2": file(sourceSans("WOFF2/TTF/SourceSans3-Light.ttf.woff2")),
  "black.woff2": file(sourceSans("WOFF2/TTF/SourceSans3-Black.ttf.woff2")),
  "family.ttc": () => collection(FONTS.trueType, FONTS.black),

  "lines.xlsx": sheet([
    ["Name", "Quantity", "Price", "Amount"],
    ["Paper", 2, 6.25, 12.5],
  ]),
  "members.xlsx": sheet([
    ["Name", "Town"],
    ["Sample Member", "Graz"],
  ]),

  "a.pdf": book,
  "b.pdf": book,
  "report.pdf": book,
  "ledger.pdf": book,
  "contract.pdf": letter,
  "letterhead.pdf": pdf(["Sample Ltd, 1 Example Road", { type: "pageBreak" }, "Sample Ltd"]),
  "terms.pdf": letter,
  "brochure.pdf": pdf({ type: "image", src: LOGO, alt: "Logo" }),
  "archival.pdf": pdf("A sample invoice", { standards: ["pdf/a-2b"] }),
  "received.pdf": () => pdf("A sample invoice", { einvoice: invoice() })(),
  "invoice.xml": () => invoice().xml,
  "form.pdf": pdf([
    { type: "textField", name: "name", label: "Name" },
    { type: "checkBox", name: "agree", text: "I agree." },
    { type: "signatureField", name: "signature", label: "Signature" },
  ]),

  "signer.p12": keys(async ({ root }) => pkcs12Of(await issue("Sample Signer", { issuer: root, rsa: true }), "aes256")),
  "key.pem": keys(({ ecdsa }) => ecdsa.key),
  "chain.pem": keys(({ ecdsa }) => ecdsa.chain),
  "root.pem": keys(({ roots }) => roots),
};

const made = new Map();

/** Only those that `code` names are made. */
export async function addSamples(folder: string, code: string) {
  cpSync(fromRoot("test/fixtures/manual"), folder, { recursive: true });
  const named = new Set(code.match(/[\w-]+\.\w+/g));
  for (const name of Object.keys(MAKERS).filter((name) => named.has(name))) {
    if (!made.has(name)) made.set(name, await MAKERS[name]());
    write(folder, name, made.get(name));
  }
}

/** The password of the sample key, and a timestamp authority on loopback. */
export async function environmentFor(code: string): Promise<Record<string, string>> {
  const env = { PLATEN_KEY_PASSWORD: "pw" };
  if (!code.includes("TIMESTAMP_URL")) return env;
  const answer = timestampAuthority((await samplePki()).clock);
  const server = createServer(async (request, response) => {
    response.setHeader("content-type", "application/timestamp-reply").setHeader("connection", "close");
    response.end(Buffer.from(await answer(await buffer(request))));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { ...env, TIMESTAMP_URL: `http://127.0.0.1:${server.address().port}` };
}
