/** Any bytes hash to an address. Checking the curve keeps a placeholder from passing for an empty account. */
import { ed25519 } from '@noble/curves/ed25519.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { bytes } from './encoding.ts';

export function ed25519Key(hex: string): Uint8Array {
  const key = bytes(hex);
  if (ed25519.Point.fromBytes(key).isSmallOrder()) throw new Error('Not an ed25519 public key.');
  return key;
}

export function secp256k1Key(key: Uint8Array, form: 'compressed' | 'uncompressed'): Uint8Array {
  if (!secp256k1.utils.isValidPublicKey(key, form === 'compressed'))
    throw new Error('Not a secp256k1 public key.');
  return key;
}
