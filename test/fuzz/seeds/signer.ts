import { createPrivateKey } from "node:crypto";
import forge from "node-forge";

/** The same on every run, as generated keys are not. Its primes are Mersenne's, so it protects nothing. */
export function sampleSigner() {
  const { BigInteger } = forge.jsbn;
  const [p, q] = [1279, 607].map((bits) => BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
  const [pLess, qLess] = [p, q].map((prime) => prime.subtract(BigInteger.ONE));
  const [n, e] = [p.multiply(q), new BigInteger("65537")];
  const d = e.modInverse(pLess.multiply(qLess));
  const privateKey = forge.pki.setRsaPrivateKey(n, e, d, p, q, d.mod(pLess), d.mod(qLess), q.modInverse(p));
  const certificate = forge.pki.createCertificate();
  const name = [{ name: "commonName", value: "Sample Signer" }];
  certificate.publicKey = forge.pki.setRsaPublicKey(n, e);
  certificate.validity = { notBefore: new Date(0), notAfter: new Date("2049-01-01") };
  certificate.setSubject(name);
  certificate.setIssuer(name);
  certificate.setExtensions([{ name: "keyUsage", digitalSignature: true }]);
  certificate.sign(privateKey, forge.md.sha256.create());
  const key = createPrivateKey(forge.pki.privateKeyToPem(privateKey)).export({ type: "pkcs8", format: "pem" });
  return { key, certificates: forge.pki.certificateToPem(certificate) };
}
