import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Unpacks a package for as long as `read` runs. Installing it would pull in most of Ledger's libraries. */
export function readPackage<Result>(name: string, read: (root: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'logside-currencies-'));
  try {
    const archive = execSync(`npm pack ${name} --silent`, { cwd: folder, encoding: 'utf8' }).trim();
    execSync(`tar xzf ${archive}`, { cwd: folder });
    return read(join(folder, 'package'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
