/** Starts the WASM library, so it may be imported only after `loadWasm`. */
import { BIP32Factory } from 'bip32';
import { initEccLib } from 'bitcoinjs-lib';
import * as ecc from 'tiny-secp256k1';

initEccLib(ecc);
const bip32 = BIP32Factory(ecc);

/** The compressed keys below an account's. Throws unless `key` is a public key on the curve. */
export function childKeys(
  key: Uint8Array,
  chainCode: Uint8Array,
): (chain: 0 | 1, index: number) => Uint8Array {
  const account = bip32.fromPublicKey(ecc.pointCompress(key, true), chainCode);
  const chains = [account.derive(0), account.derive(1)] as const;
  return (chain, index) => chains[chain].derive(index).publicKey;
}
