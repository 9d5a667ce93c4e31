/** Decides which family a file is of. A Ledger file never waits for the servers' code. */
import type { Budget } from '../intake/budget.ts';
import { fileTooLarge, Refusal } from '../intake/refusal.ts';
import { unpack, type RawFile, type UnpackedFile } from '../intake/unpack.ts';
import type { Candidate, PciIdsLoader } from '../servers/read.ts';
import { readSource, type Source } from './case.ts';

export interface ServerSupport {
  isOn: () => Promise<boolean>;
  loadPciIds: PciIdsLoader;
}

const HEAD_BYTES = 65_536;
/** One of these makes the whole input Ledger's. A Ledger file with none is read once no server parser has claimed it. */
const LEDGER_KEY =
  /"(?:pname|logIndex|counterValue|hasCompletedOnboarding)"\s{0,3}:|"id": ?"\d{1,12}",\s{0,20}"date"/;

function startsLikeLedger(file: UnpackedFile | undefined): boolean {
  return (
    file !== undefined &&
    'bytes' in file &&
    LEDGER_KEY.test(new TextDecoder().decode(file.bytes.subarray(0, HEAD_BYTES)))
  );
}

function* following(first: readonly UnpackedFile[], rest: Iterable<UnpackedFile>): Generator<UnpackedFile> {
  yield* first;
  yield* rest;
}

function turnedOff({ title }: Candidate): Refusal {
  return new Refusal(
    'servers-off',
    `This is a server’s diagnostic file (${title}), and support for those is off.`,
    'Turn it on to read this file. You can turn it off again in Settings.',
  );
}

/** Throws a Refusal when the file holds nothing that can be read. */
export async function readAnySource(
  id: string,
  input: RawFile,
  budget: Budget,
  servers: ServerSupport,
): Promise<Source> {
  if (input.bytes.length > budget.limits.fileBytes) throw fileTooLarge(budget.limits.fileBytes);
  const usedBefore = budget.used;
  const asLedger = (files: Iterable<UnpackedFile>): Source => ({
    ...readSource(id, input, budget, files),
    unpackedBytes: budget.used - usedBefore,
  });

  const files = unpack(input, budget);
  const first = files.next();
  const head = first.done ? [] : [first.value];
  if (startsLikeLedger(head[0])) return asLedger(following(head, files));

  const unpacked = [...head, ...files];
  if (unpacked.some(startsLikeLedger)) return asLedger(unpacked);
  const candidate = (await import('../servers/read.ts')).asServerFile(input, unpacked, budget);
  if (!candidate) return asLedger(unpacked);
  if (!candidate.isSure) {
    try {
      return asLedger(unpacked);
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== 'not-ledger' || !(await servers.isOn())) throw error;
    }
  } else if (!(await servers.isOn())) {
    // The warning about a secret must not wait for a setting.
    if (candidate.secrets().length > 0) return asLedger(unpacked);
    throw turnedOff(candidate);
  }
  const server = await candidate.read(servers.loadPciIds);
  return {
    id,
    files: [],
    skipped: [],
    secrets: candidate.secrets(),
    bundle: null,
    unpackedBytes: budget.used - usedBefore,
    server,
  };
}
