import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { resultOf, WHOLE_SERVER } from '../support/made-up-server.ts';

// A copy far from the project shows that the command carries its own pci.ids.
const folder = mkdtempSync(join(tmpdir(), 'logside-convert-'));
const at = (path) => join(folder, path);
cpSync(join(import.meta.dirname, '../..', dirname(manifest.bin.logside)), at('cli'), { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

mkdirSync(at('in/deeper'), { recursive: true });
const server = (fields) => JSON.stringify(resultOf({ ...WHOLE_SERVER, ...fields }));
writeFileSync(at('in/a.json'), server({}));
writeFileSync(
  at('in/deeper/b.json'),
  server({ board: { product_name: 'RACK 2U', serial_number: 'board1' } }),
);
writeFileSync(at('in/no-serial.json'), server({ board: {} }));
writeFileSync(
  at('in/picture.bin'),
  new Uint8Array(2000).map((_, i) => i % 7),
);
writeFileSync(at('own.ids'), '10de  NVIDIA\n\t2330  Our name for it\n');

const NAME = '2025-03-04 (Rack 2U) - BOARD1.reanimator.json';
const run = (...args) =>
  spawnSync(process.execPath, [at('cli/logside.js'), 'convert', ...args], { cwd: folder, encoding: 'utf8' });
const membersOf = (zip) =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(at(zip)))).map(([name, bytes]) => [name, strFromU8(bytes)]),
  );
const gpuIn = (members) => JSON.parse(members[NAME]).hardware.pcie_devices[0].model;

test('converts each file once, numbers names that collide, and gives a reason for each skip', () => {
  const { status, stdout } = run('in', 'in/a.json', 'missing', '-o', 'in/out.zip');
  const members = membersOf('in/out.zip');
  expect([status, stdout]).toEqual([0, expect.stringContaining('2 files converted, 3 skipped.')]);
  expect(Object.keys(members)).toEqual([
    NAME,
    '2025-03-04 (RACK 2U) - board1 (2).reanimator.json',
    'convert-summary.txt',
  ]);
  expect(members['convert-summary.txt']).toContain(`a.json -> ${NAME}\n  Left out 1 firmware version`);
  expect(members['convert-summary.txt']).toMatch(
    /Skipped\n.*no-serial.json: .*serial number.*\n.*picture.bin: .+\nmissing: It does not exist/,
  );
  expect(gpuIn(members)).toContain('H100');
});

test('--pci-ids overrides the bundled names, and a wrong list stops the run', () => {
  expect(run('in/a.json', '-o', 'own.zip', '--pci-ids', 'own.ids').status).toBe(0);
  expect(gpuIn(membersOf('own.zip'))).toBe('Our name for it');
  expect(run('in/a.json', '-o', 'wrong.zip', '--pci-ids', 'in/a.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('format of pci.ids'),
  });
  expect(existsSync(at('wrong.zip'))).toBe(false);
});

test('fails and writes nothing when no file converts', () => {
  expect(run('in/no-serial.json', '-o', 'none.zip')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('serial number'),
  });
  expect(existsSync(at('none.zip'))).toBe(false);
});

test('never writes over a file', () => {
  expect(run('in', '-o', 'in/a.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(at('in/a.json'), 'utf8')).toBe(server({}));
});
