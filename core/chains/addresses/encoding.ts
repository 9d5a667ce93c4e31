import { ripemd160 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { createBase58check } from '@scure/base';

export const base58check = createBase58check(sha256);

/** Joins bytes and hex. */
export function bytes(...parts: (Uint8Array | string)[]): Uint8Array {
  return concatBytes(...parts.map((part) => (typeof part === 'string' ? hexToBytes(part) : part)));
}

export function hash160(data: Uint8Array): Uint8Array {
  return ripemd160(sha256(data));
}

export function toHex(value: number, byteLength: number): string {
  return value.toString(16).padStart(2 * byteLength, '0');
}
