import { ed25519 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { blake2b } from '@noble/hashes/blake2.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { bech32 } from '@scure/base';
import { bytes } from './encoding.ts';
import type { ExtendedKey } from './extended-key.ts';
import { ed25519Key } from './public-keys.ts';
import type { Recipe } from './recipe.ts';

const STAKING_CHAIN = 2;
const MAINNET = { stake: ['stake', 'e1'], payment: ['addr', '01'] } as const;
const TESTNET = { stake: ['stake_test', 'e0'], payment: ['addr_test', '00'] } as const;

/** Public derivation in BIP32-Ed25519, scheme V2. */
function child({ key, chainCode }: ExtendedKey, index: number): ExtendedKey {
  const digest = (tag: string): Uint8Array =>
    hmac(sha512, chainCode, bytes(tag, key, numberToBytesLE(index, 4)));
  const offset = ed25519.Point.BASE.multiply(8n * bytesToNumberLE(digest('02').slice(0, 28)));
  return { key: ed25519.Point.fromBytes(key).add(offset).toBytes(), chainCode: digest('03').slice(32) };
}

function keyHash({ key }: ExtendedKey): Uint8Array {
  return blake2b(key, { dkLen: 28 });
}

function encode([prefix, header]: readonly [string, string], ...hashes: Uint8Array[]): string {
  return bech32.encode(prefix, bech32.toWords(bytes(header, ...hashes)), false);
}

export const cardano: Recipe = ({ key }, { isTestnet }) => {
  if (key.length !== 128) return null;
  const account = { key: ed25519Key(key.slice(0, 64)), chainCode: bytes(key.slice(64)) };
  const { stake, payment } = isTestnet ? TESTNET : MAINNET;
  const stakeHash = keyHash(child(child(account, STAKING_CHAIN), 0));
  const chains = [child(account, 0), child(account, 1)] as const;
  return {
    address: encode(stake, stakeHash),
    at: (chain, index) => encode(payment, keyHash(child(chains[chain], index)), stakeHash),
  };
};
