import { base58check } from './encoding.ts';

export interface ExtendedKey {
  chainCode: Uint8Array;
  /** In an xprv, this starts with a zero byte. */
  key: Uint8Array;
}

/** An xpub under any coin's prefix. Null if its length or checksum is wrong. */
export function decodeExtendedKey(text: string): ExtendedKey | null {
  try {
    const data = base58check.decode(text);
    return data.length === 78 ? { chainCode: data.slice(13, 45), key: data.slice(45) } : null;
  } catch {
    return null;
  }
}
