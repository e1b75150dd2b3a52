import { createPrivateKey, X509Certificate } from 'node:crypto';
import type { TLSSocket } from 'node:tls';
import { parseFingerprint, requireFingerprint } from '../fingerprint.ts';
import { wrongKind } from '../validate.ts';

/** What makes this device recognisable: one certificate, presented both as server and as client. */
export interface Identity {
  /** The SHA-256 of the certificate, as 64 upper-case hex digits. */
  readonly fingerprint: string;
  /** PEM. */
  readonly certificate: string;
  /** PEM. Whoever has it can pose as this device. */
  readonly privateKey: string;
}

/** The identity of a certificate and its key. Throws when either is unreadable or they do not belong together. */
export function identityFrom(certificate: string, privateKey: string): Identity {
  const parsed = new X509Certificate(certificate);
  if (!parsed.checkPrivateKey(createPrivateKey(privateKey))) {
    throw new Error("the key is not the certificate's");
  }
  return { fingerprint: requireFingerprint(parsed.fingerprint256), certificate, privateKey };
}

/** A new identity that lives in memory only. Use `openIdentity` for one that lasts. */
export async function createIdentity(): Promise<Identity> {
  // Needed once in a device's life, so the certificate library stays out of every later start.
  const { createCertificate } = await import('./certificate.ts');
  const { certificate, privateKey } = await createCertificate();
  return identityFrom(certificate, privateKey);
}

/** The caller's identity, checked, or else a new one. TLS would quietly go on without a certificate. */
export async function resolveIdentity(given: Identity | undefined): Promise<Identity> {
  if (given === undefined) return createIdentity();
  try {
    return identityFrom(given.certificate, given.privateKey);
  } catch {
    throw wrongKind('identity', 'the awaited result of openIdentity or createIdentity', given);
  }
}

/** The fingerprint of the certificate that the other end presented, if it presented one. */
export function presentedFingerprint(socket: TLSSocket): string | undefined {
  return parseFingerprint(socket.getPeerCertificate()?.fingerprint256 ?? '');
}
