// Installs the packages when they are missing or the lockfile has changed. It runs on the machine's
// own Node before anything is installed, so it is plain JavaScript and imports only built-ins.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.logside-lockfile';
const lockfile = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

/** True after an `npm ci` or `npm install` run by hand, which leaves no stamp. */
function matchesLockfile() {
  const packagesOf = (path) => JSON.parse(readFileSync(path, 'utf8')).packages;
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockfile) {
  if (!matchesLockfile()) {
    console.log('Installing packages…');
    const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
      shell: true,
      stdio: 'inherit',
    });
    if (status !== 0) {
      console.error('The packages could not be installed. Check your connection and run `npm ci`.');
      process.exit(1);
    }
  }
  writeFileSync(STAMP, lockfile);
}
