import CRC32 from 'crc-32';
import { Gunzip, Inflate } from 'fflate';
import type { Budget } from './budget.ts';
import { concatBytes, viewOf } from './bytes.ts';
import { Refusal } from './refusal.ts';

export interface Unpacked {
  bytes: Uint8Array;
  /** False when the stream was cut or fails its checksum. */
  intact: boolean;
}

// Deflate expands at most 1032 times, so one step overshoots a limit by 17 MB at worst.
const STEP_BYTES = 16_384;

function drain(decoder: Inflate | Gunzip, packed: Uint8Array, budget: Budget): Unpacked {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let intact = true;
  decoder.ondata = (chunk: Uint8Array): void => {
    size += chunk.length;
    budget.checkUnpackedFile(size);
    chunks.push(chunk);
  };
  try {
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      decoder.push(packed.subarray(at, at + STEP_BYTES), false);
    }
    // Ending the stream apart from its data keeps what a cut file did hold.
    decoder.push(new Uint8Array(0), true);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    intact = false;
  }
  return { bytes: concatBytes(chunks), intact };
}

export function matchesChecksum(bytes: Uint8Array, expected: number): boolean {
  return CRC32.buf(bytes) >>> 0 === expected;
}

export function inflate(packed: Uint8Array, budget: Budget): Unpacked {
  return drain(new Inflate(), packed, budget);
}

export function gunzip(packed: Uint8Array, budget: Budget): Unpacked {
  const decoder = new Gunzip();
  decoder.onmember = (): void => budget.addMembers(1);
  const { bytes } = drain(decoder, packed, budget);
  if (packed.length < 18) return { bytes, intact: false };
  // The trailer describes the last member only; gzip files may be concatenated.
  const trailer = viewOf(packed.subarray(-8));
  const size = trailer.getUint32(4, true);
  const lastMember = bytes.subarray(bytes.length - size);
  const plausible = size <= bytes.length && (size > 0 || bytes.length === 0);
  return { bytes, intact: plausible && matchesChecksum(lastMember, trailer.getUint32(0, true)) };
}
