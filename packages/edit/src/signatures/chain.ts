// Certification paths, RFC 5280, section 6, without revocation.
import { equalBytes } from "@platen/core";
import type { BitString } from "asn1js";
import { type BasicConstraints, type Certificate, CertificateChainValidationEngine, type ExtKeyUsage } from "pkijs";
import { OID } from "./asn1.ts";
import { distinguishedName, extensionOf, nameOf } from "./certificates.ts";

export interface Trust {
  readonly roots: readonly Certificate[];
  /** Where issuers are looked for. */
  readonly others: readonly Certificate[];
  readonly at: Date;
}

export interface Chain {
  readonly certificates: readonly Certificate[];
  /** Empty if the first certificate is trusted. */
  readonly problems: readonly string[];
}

export type Purpose = "document" | "timestamp";

/** A file chooses its own certificates, so the search among them is bounded. */
const MOST_TRIES = 200;

const USAGE = { digitalSignature: 0x80, nonRepudiation: 0x40, certificateSigning: 0x04 };

/** Any purpose, e-mail protection, client authentication, and document signing by the IETF, Microsoft and Adobe. */
const DOCUMENT_PURPOSES: readonly string[] = [
  "2.5.29.37.0",
  "1.3.6.1.5.5.7.3.4",
  "1.3.6.1.5.5.7.3.2",
  "1.3.6.1.5.5.7.3.36",
  "1.3.6.1.4.1.311.10.3.12",
  "1.2.840.113583.1.1.5",
];

/** Besides those that are checked here: alternative names, policies and their mappings, and qualified statements. */
const UNDERSTOOD: ReadonlySet<string> = new Set([
  OID.keyUsage,
  OID.basicConstraints,
  OID.extendedKeyUsage,
  OID.nameConstraints,
  OID.policyConstraints,
  "2.5.29.17",
  "2.5.29.32",
  "2.5.29.33",
  "2.5.29.54",
  "1.3.6.1.5.5.7.1.3",
]);

const SHA1_SIGNATURES: readonly string[] = ["1.2.840.113549.1.1.5", "1.2.840.10045.4.1"];

/** The best path from `leaf` to a root: a sound one if there is any, or else one that shows what is wrong. */
export async function buildChain(leaf: Certificate, purpose: Purpose, { roots, others, at }: Trust): Promise<Chain> {
  let tries = 0;
  let longest: readonly Certificate[] = [leaf];
  async function* paths(path: readonly Certificate[]): AsyncGenerator<readonly Certificate[]> {
    const last = path.at(-1)!;
    if (path.length > longest.length) longest = path;
    if (roots.some((root) => isSame(root, last))) return yield path;
    for (const issuer of [...roots, ...others]) {
      if (!last.issuer.isEqual(issuer.subject) || path.some((known) => isSame(known, issuer))) continue;
      if (++tries > MOST_TRIES) return;
      if (await last.verify(issuer).catch(() => false)) yield* paths([...path, issuer]);
    }
  }

  let flawed: Chain | undefined;
  for await (const certificates of paths([leaf])) {
    const problems = [...usageProblems(leaf, purpose), ...(await pathProblems(certificates, at))];
    if (problems.length === 0) return { certificates, problems };
    flawed ??= { certificates, problems };
  }
  const reason =
    roots.length === 0
      ? "No roots were given, so the signer's identity is not established."
      : `The certificate of ${nameOf(leaf)} leads to none of the roots: it ends at "${distinguishedName(longest.at(-1)!.issuer)}".`;
  return flawed ?? { certificates: longest, problems: [reason] };
}

function isSame(a: Certificate, b: Certificate): boolean {
  return equalBytes(a.tbsView, b.tbsView);
}

function permits(certificate: Certificate, usage: number): boolean {
  const bits = extensionOf<BitString>(certificate, OID.keyUsage)?.valueBlock.valueHexView;
  return bits === undefined || ((bits[0] ?? 0) & usage) !== 0;
}

function usageProblems(leaf: Certificate, purpose: Purpose): string[] {
  const purposes = extensionOf<ExtKeyUsage>(leaf, OID.extendedKeyUsage)?.keyPurposes;
  const fits =
    purpose === "timestamp"
      ? purposes?.includes(OID.timestamping)
      : (purposes?.some((oid) => DOCUMENT_PURPOSES.includes(oid)) ?? true);
  if (fits && permits(leaf, USAGE.digitalSignature | USAGE.nonRepudiation)) return [];
  return [`The certificate of ${nameOf(leaf)} is not meant for signing a ${purpose}.`];
}

async function pathProblems(path: readonly Certificate[], at: Date): Promise<string[]> {
  const problems = path.flatMap((certificate, index) =>
    [validityFault(certificate, at), ...structureFaults(path, index)]
      .filter(Boolean)
      .map((fault) => `The certificate of ${nameOf(certificate)} ${fault}.`),
  );
  const constrained = path
    .slice(1)
    .some(({ extensions = [] }) =>
      extensions.some(({ extnID }) => extnID === OID.nameConstraints || extnID === OID.policyConstraints),
    );
  if (problems.length > 0 || !constrained) return problems;
  const { result, resultMessage } = await new CertificateChainValidationEngine({
    trustedCerts: path.slice(-1),
    certs: path.slice(0, -1).reverse(),
    checkDate: at,
    findIssuer: async (certificate) => path.slice(path.indexOf(certificate) + 1).slice(0, 1),
  }).verify();
  return result ? [] : [`The chain breaks a constraint of one of its issuers (${resultMessage}).`];
}

export function validityFault({ notBefore, notAfter }: Certificate, at: Date): string | undefined {
  if (at < notBefore.value) return `is not valid before ${notBefore.value.toISOString()}`;
  return at > notAfter.value ? `expired at ${notAfter.value.toISOString()}` : undefined;
}

function structureFaults(path: readonly Certificate[], index: number): (string | false | undefined)[] {
  const certificate = path[index]!;
  const isRoot = index === path.length - 1;
  const unknown = certificate.extensions?.find(({ critical, extnID }) => critical && !UNDERSTOOD.has(extnID));
  const constraints = extensionOf<BasicConstraints>(certificate, OID.basicConstraints);
  // Roots of the first version of X.509 have no extensions to say that they are authorities.
  const isAuthority = constraints?.cA ?? (isRoot && !certificate.extensions);
  const most = constraints?.pathLenConstraint;
  const below = path.slice(1, index).filter(({ subject, issuer }) => !subject.isEqual(issuer)).length;
  return [
    unknown && !isRoot && `has a critical extension that is not understood (${unknown.extnID})`,
    !isRoot && SHA1_SIGNATURES.includes(certificate.signatureAlgorithm.algorithmId) && "is signed with SHA-1",
    index > 0 && !(isAuthority && permits(certificate, USAGE.certificateSigning)) && "may not issue certificates",
    typeof most === "number" && below > most && `allows only ${most} authorities below it`,
  ];
}
