import { createReadStream, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { LIMITS } from '../core/intake/limits.ts';
import { fileTooLarge, Refusal } from '../core/intake/refusal.ts';
import type { RawFile } from '../core/intake/unpack.ts';

const CAUSES: ReadonlyMap<string | undefined, string> = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You do not have permission to read this file.'],
]);

/** A pipe has no size to check beforehand. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw fileTooLarge(LIMITS.fileBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function inputName(path: string): string {
  return path === '-' ? 'standard input' : basename(path);
}

export async function readInput(path: string): Promise<RawFile> {
  const name = inputName(path);
  try {
    if (path === '-') return { name, bytes: await readStream(process.stdin) };
    const info = statSync(path);
    if (info.size > LIMITS.fileBytes) throw fileTooLarge(LIMITS.fileBytes);
    return { name, bytes: info.isFile() ? readFileSync(path) : await readStream(createReadStream(path)) };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw new Refusal(
      'unreadable',
      CAUSES.get(code) ?? `The file could not be read (${code}).`,
      'Check the path and try again.',
    );
  }
}
