/** An unpacked file to a server's result. */
import { Budget } from '../intake/budget.ts';
import type { FoundSecret } from '../intake/read-file.ts';
import { Refusal } from '../intake/refusal.ts';
import { unpack, type RawFile, type UnpackedFile } from '../intake/unpack.ts';
import { analyzeServer, chooseParser, RECOGNISED } from './analyze.ts';
import { diagnoseServer, type ServerFinding } from './diagnosis/diagnose.ts';
import { originalIn } from './exports/raw.ts';
import { needsPciNames, withPciNames } from './inventory/pci-names.ts';
import type { ServerResult } from './model.ts';
import { secretsIn } from './secrets.ts';
import { toArchive } from './unpack.ts';

/** The texts of pci.ids, the user's first. */
export type PciIdsLoader = () => Promise<readonly string[]>;

export interface ServerFile {
  /** As it came, or as it was inside a raw export. A raw export is made from it. */
  source: RawFile;
  result: ServerResult;
  findings: ServerFinding[];
}

export interface Candidate {
  /** False when only the reader of any text would take it. */
  isSure: boolean;
  title: string;
  secrets(): FoundSecret[];
  read(loadPciIds: PciIdsLoader): Promise<ServerFile>;
}

async function named(result: ServerResult, loadPciIds: PciIdsLoader): Promise<ServerResult> {
  const lists = needsPciNames(result) ? await loadPciIds() : [];
  return lists.length > 0 ? withPciNames(result, lists) : result;
}

/** Null when no parser takes it. Nothing is parsed until `read`. */
export function asServerFile(
  source: RawFile,
  unpacked: readonly UnpackedFile[],
  budget: Budget,
  depth = 0,
): Candidate | null {
  const { archive, damage } = toArchive(source.name, unpacked);
  const original = originalIn(archive);
  if (original) {
    budget.checkDepth(depth + 1);
    const inner = asServerFile(original, [...unpack(original, budget)], budget, depth + 1);
    return inner && { ...inner, isSure: true };
  }
  const chosen = chooseParser(archive);
  return (
    chosen && {
      isSure: chosen.score >= RECOGNISED,
      title: chosen.parser.title,
      secrets: () => secretsIn(archive),
      async read(loadPciIds): Promise<ServerFile> {
        const result = await named(analyzeServer(archive, chosen.parser, damage), loadPciIds);
        return { source, result, findings: diagnoseServer(result) };
      },
    }
  );
}

/** Throws a Refusal for a file that is no server's. */
export async function readServerFile(file: RawFile, loadPciIds: PciIdsLoader): Promise<ServerResult> {
  const budget = new Budget();
  const candidate = asServerFile(file, [...unpack(file, budget)], budget);
  if (!candidate)
    throw new Refusal(
      'wrong-type',
      'This is not a server diagnostic file that Logside can read.',
      'Ask for the vendor’s support bundle, as it was saved.',
    );
  return (await candidate.read(loadPciIds)).result;
}
