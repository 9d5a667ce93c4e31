import { bech32 } from '@scure/base';

const ALPHABET = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const GENERATORS = [0x98f2bc8e61n, 0x79b76d99e2n, 0xf33e5fb3c4n, 0xae2eabe2a8n, 0x1e4f43e470n];
const CHECKSUM_WORDS = 8;

function polymod(words: readonly number[]): bigint {
  let sum = 1n;
  for (const word of words) {
    const top = sum >> 35n;
    sum = ((sum & 0x07ffffffffn) << 5n) ^ BigInt(word);
    for (const [bit, generator] of GENERATORS.entries()) if ((top >> BigInt(bit)) & 1n) sum ^= generator;
  }
  return sum ^ 1n;
}

/** Bitcoin Cash's address format, which Kaspa shares. Version 0 is the plain address of both. */
export function cashaddr(prefix: string, payload: Uint8Array): string {
  const words = bech32.toWords(Uint8Array.of(0, ...payload));
  const prefixWords = [...prefix].map((letter) => letter.charCodeAt(0) & 31);
  const blank = Array.from({ length: CHECKSUM_WORDS }, () => 0);
  const sum = polymod([...prefixWords, 0, ...words, ...blank]);
  const checksum = blank.map((_, place) => Number((sum >> BigInt(5 * (CHECKSUM_WORDS - 1 - place))) & 31n));
  return `${prefix}:${[...words, ...checksum].map((word) => ALPHABET[word]).join('')}`;
}
