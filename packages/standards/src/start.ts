// The keys `standards`, `outputIntent` and `einvoice` bear on one another, so they start together.
import { located, PlatenError } from "@platen/core";
import { type Builder, type DocumentHooks, loadAs, type SetupKey, s } from "@platen/layout";
import { outputIntent, type Profile, readOutputProfile, srgb, writeOutputIntent } from "./archive/output-intent.ts";
import { Auditor } from "./audit/auditor.ts";
import { demandsOf, type Standard, standards } from "./standard.ts";

const started = new WeakSet<Builder>();

/** Serves for each of the three keys. */
export const standardsKey: SetupKey = {
  schema: s.unchecked("a value"),
  start(_, builder) {
    if (started.has(builder)) return undefined;
    started.add(builder);
    return start(builder);
  },
};

async function start(builder: Builder): Promise<DocumentHooks | undefined> {
  const { document, setup } = builder;
  const chosen = s.optional(standards).parse(setup.standards, "standards") ?? [];
  const demands = demandsOf(setup.einvoice === undefined ? chosen : forInvoice(chosen));
  const intent = await setOutputIntent(builder, demands?.archival !== undefined);
  if (!demands) return undefined;
  document.version = demands.version;
  if (setup.einvoice !== undefined) {
    const { attachGivenInvoice } = await import("./einvoice/einvoice-key.ts");
    await attachGivenInvoice(setup.einvoice, "einvoice", builder);
  }
  const auditor = new Auditor(document, demands, intent);
  document.inspector = auditor;
  return {
    structure: auditor.structure,
    drawing: (path, page, draw) => auditor.places.drawing(path, page, draw),
    imported: (page) => auditor.imported(page),
  };
}

function forInvoice(chosen: readonly Standard[]): readonly Standard[] {
  const other = chosen.find((name) => !/^pdf\/(a-3|ua-1)/.test(name));
  if (!other) return chosen.some((name) => name.startsWith("pdf/a-3")) ? chosen : [...chosen, "pdf/a-3b"];
  throw new PlatenError("invalid-value", `a Factur-X invoice is PDF/A-3, which does not go with "${other}".`, {
    path: "standards",
    remedy: 'Choose "pdf/a-3b", "pdf/a-3u" or "pdf/a-3a", and for accessibility "pdf/ua-1".',
  });
}

async function setOutputIntent({ document, setup, options }: Builder, needed: boolean): Promise<Profile | undefined> {
  const given = s.optional(outputIntent).parse(setup.outputIntent, "outputIntent");
  if (!given && !needed) return undefined;
  try {
    const profile = given ? await loadAs(given.profile, options, async (bytes) => readOutputProfile(bytes)) : srgb();
    writeOutputIntent(document, profile, given);
    return profile;
  } catch (error) {
    throw located(error, "outputIntent.profile");
  }
}
