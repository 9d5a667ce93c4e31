import { plural } from '../text.ts';
import { Budget } from './budget.ts';
import { decodeText } from './decode.ts';
import type { Format, TextFile } from './format.ts';
import { readWholeJson } from './json/whole.ts';
import { ASK_FOR_EXPORT, fileTooLarge, Refusal, toProblem, type Problem } from './refusal.ts';
import { unpack, type RawFile } from './unpack.ts';
import { looksBinary, refuseKnownBinary, refuseMarkup } from './wrong-types.ts';

export interface RecognisedFile<Content> {
  name: string;
  size: number;
  content: Content;
  warnings: string[];
}

export interface Intake<Content> {
  files: RecognisedFile<Content>[];
  /** Members of the same archive that were not read. */
  skipped: Problem[];
  unpackedBytes: number;
}

function unrecognised(file: TextFile): Refusal {
  if (file.json || /^\s*(?:\[\s*)?\{\s*"/.test(file.text.slice(0, 1000))) {
    return new Refusal('not-ledger', 'This is JSON, but not a Ledger log or app.json.', ASK_FOR_EXPORT);
  }
  if (looksBinary(file.text))
    return new Refusal('wrong-type', 'This is a binary file, not a log.', ASK_FOR_EXPORT);
  if (/^\s*[[{][\s{"]*$/.test(file.text.slice(0, 1000))) {
    return new Refusal('damaged', 'The file is cut off before its first entry.', ASK_FOR_EXPORT);
  }
  return new Refusal(
    'not-ledger',
    'This is text, but nothing in it looks like a Ledger log.',
    ASK_FOR_EXPORT,
  );
}

function recognise<Content>(
  { name, bytes }: RawFile,
  formats: readonly Format<Content>[],
): RecognisedFile<Content> {
  refuseKnownBinary(bytes);
  const { text } = decodeText(bytes);
  if (!/[^\s\0]/.test(text)) throw new Refusal('empty', 'The file is empty.', ASK_FOR_EXPORT);
  refuseMarkup(text);

  const file: TextFile = { name, text, json: readWholeJson(text) };
  const [best] = formats
    .map((format) => ({ format, score: format.score(file) }))
    .sort((a, b) => b.score - a.score);
  if (!best || best.score === 0) throw unrecognised(file);
  return { name, size: bytes.length, ...best.format.read(file) };
}

function nothingReadable(skipped: readonly Problem[]): Refusal {
  // A locked or damaged member may well be the log, so its cause is the one to act on.
  const telling = skipped.find(
    ({ code }) => code === 'encrypted' || code === 'damaged' || code === 'internal',
  );
  const only = telling ?? (skipped.length === 1 ? skipped[0] : undefined);
  if (only?.code === 'encrypted') return new Refusal(only.code, only.cause, only.nextStep);
  if (only)
    return new Refusal(
      only.code,
      `Inside it, ${only.fileName.split('/').at(-1)}: ${only.cause}`,
      only.nextStep,
    );
  return new Refusal(
    'not-ledger',
    `None of the ${plural(skipped.length, 'file')} in the archive is a Ledger log or app.json.`,
    ASK_FOR_EXPORT,
  );
}

/** Bytes to recognised files. Throws a Refusal when there are none. */
export function readFile<Content>(
  input: RawFile,
  formats: readonly Format<Content>[],
  budget: Budget = new Budget(),
): Intake<Content> {
  if (input.bytes.length > budget.limits.fileBytes) throw fileTooLarge(budget.limits.fileBytes);
  const usedBefore = budget.used;
  const files: RecognisedFile<Content>[] = [];
  const skipped: Problem[] = [];

  for (const file of unpack(input, budget)) {
    try {
      if ('refusal' in file) throw file.refusal;
      const recognised = recognise(file, formats);
      files.push({ ...recognised, warnings: [...file.warnings, ...recognised.warnings] });
    } catch (error) {
      const isMember = file.name.length > input.name.length;
      if (!isMember) throw error;
      skipped.push(toProblem(error, file.name));
    }
  }
  if (files.length === 0) throw nothingReadable(skipped);
  return { files, skipped, unpackedBytes: budget.used - usedBefore };
}
