import { blake256 } from '@noble/hashes/blake1.js';
import { ripemd160 } from '@noble/hashes/legacy.js';
import { createBase58check } from '@scure/base';
import { networks, payments, toXOnly, type Network, type Payment } from 'bitcoinjs-lib';
import { cashaddr } from './cashaddr.ts';
import { base58check, bytes, hash160 } from './encoding.ts';
import { decodeExtendedKey } from './extended-key.ts';
import type { Recipe } from './recipe.ts';
import { childKeys } from './secp256k1.ts';

type Encoder = (pubkey: Uint8Array) => string;
type Script = 'legacy' | 'segwit' | 'nativeSegwit' | 'taproot';
type Coin = Partial<Record<Script, Encoder>>;

/** The mode alone sets the script: Ledger writes the same key prefix for all of them. */
const SCRIPT_OF_MODE: ReadonlyMap<string, Script> = new Map([
  ['', 'legacy'],
  ['unsplit', 'legacy'],
  ['segwit', 'segwit'],
  ['segwit_unsplit', 'segwit'],
  ['native_segwit', 'nativeSegwit'],
  ['taproot', 'taproot'],
]);

function addressOf({ address }: Payment): string {
  if (!address) throw new Error('The script has no address.');
  return address;
}

/** A coin has the scripts that it has a prefix for. */
function coin(prefixes: Partial<Pick<Network, 'pubKeyHash' | 'scriptHash' | 'bech32'>>): Coin {
  const network = { ...networks.bitcoin, ...prefixes };
  const witness = (pubkey: Uint8Array): Payment => payments.p2wpkh({ pubkey, network });
  const scripts: Coin = { legacy: (pubkey) => addressOf(payments.p2pkh({ pubkey, network })) };
  if (prefixes.scriptHash)
    scripts.segwit = (pubkey) => addressOf(payments.p2sh({ redeem: witness(pubkey), network }));
  if (prefixes.bech32) scripts.nativeSegwit = (pubkey) => addressOf(witness(pubkey));
  return scripts;
}

function coinWithTaproot(network: Network): Coin {
  return {
    ...coin(network),
    taproot: (pubkey) => addressOf(payments.p2tr({ internalPubkey: toXOnly(pubkey), network })),
  };
}

/** bitcoinjs-lib knows only one-byte prefixes. */
function coinWithLongPrefix(prefix: string): Coin {
  return { legacy: (pubkey) => base58check.encode(bytes(prefix, hash160(pubkey))) };
}

const COINS: ReadonlyMap<string, Coin> = new Map<string, Coin>([
  ['bitcoin', coinWithTaproot(networks.bitcoin)],
  ['bitcoin_cash', { legacy: (pubkey) => cashaddr('bitcoincash', hash160(pubkey)) }],
  ['bitcoin_gold', coin({ pubKeyHash: 0x26, scriptHash: 0x17 })],
  ['bitcoin_testnet', coinWithTaproot(networks.testnet)],
  ['dash', coin({ pubKeyHash: 0x4c })],
  [
    'decred',
    { legacy: (pubkey) => createBase58check(blake256).encode(bytes('073f', ripemd160(blake256(pubkey)))) },
  ],
  ['digibyte', coin({ pubKeyHash: 0x1e, scriptHash: 0x3f, bech32: 'dgb' })],
  ['dogecoin', coin({ pubKeyHash: 0x1e })],
  ['komodo', coin({ pubKeyHash: 0x3c })],
  ['litecoin', coin({ pubKeyHash: 0x30, scriptHash: 0x32, bech32: 'ltc' })],
  ['qtum', coin({ pubKeyHash: 0x3a, scriptHash: 0x32 })],
  ['zcash', coinWithLongPrefix('1cb8')],
  ['zencash', coinWithLongPrefix('2089')],
]);

export const bitcoin: Recipe = ({ currencyId, key, derivationMode }) => {
  const script = SCRIPT_OF_MODE.get(derivationMode);
  const encode = script && COINS.get(currencyId)?.[script];
  const xpub = decodeExtendedKey(key);
  if (!encode || !xpub) return null;
  const keyAt = childKeys(xpub.key, xpub.chainCode);
  return { address: null, at: (chain, index) => encode(keyAt(chain, index)) };
};
