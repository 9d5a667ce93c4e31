import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { base58check, bytes } from '../../core/chains/addresses/encoding.ts';
import manifest from '../../package.json';
import vectors from '../vectors/addresses.json';

// A copy far from node_modules shows that the command carries its own WASM.
const folder = mkdtempSync(join(tmpdir(), 'logside-addresses-'));
const command = join(folder, 'logside.js');
cpSync(join(import.meta.dirname, '../..', dirname(manifest.bin.logside)), folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, [command, 'addresses', ...args], { cwd: folder, encoding: 'utf8' });
const [legacy, segwit, native] = vectors;
const keyOf = ({ accountId }) => accountId.split(':')[3];
const withVersion = (version, vector) =>
  base58check.encode(bytes(version, base58check.decode(keyOf(vector)).slice(4)));
const privateKey = (version) => base58check.encode(bytes(version, new Uint8Array(42), '07'.repeat(32)));
const YPUB = withVersion('049d7cb2', segwit);
const ZPUB = withVersion('04b24746', native);
const XPRV = privateKey('0488ade4');

test('--json matches every vector', () => {
  const { status, stdout, stderr } = run(
    ...vectors.map(({ accountId }) => accountId),
    '--count',
    '3',
    '--json',
  );
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toEqual(
    vectors.map(({ accountId, address, receive, change }) => ({
      accountId,
      address,
      receive,
      change: change && [...change, expect.any(String)],
    })),
  );
});

test('prints a readable list by default', () => {
  const ton = vectors.find(({ currencyId }) => currencyId === 'ton');
  expect(run(native.accountId, ton.accountId, '--count', '1').stdout).toBe(
    `${native.accountId}
  receive 0     ${native.receive[0]}
  change 0      ${native.change[0]}

${ton.accountId}
  address       ${ton.address}
`,
  );
});

test.each([
  ['a bare xpub', keyOf(legacy), legacy, /legacy addresses/],
  ['a bare ypub', YPUB, segwit, /^$/],
  ['a bare zpub', ZPUB, native, /^$/],
  ['a ypub in an id', `js:2:bitcoin:${YPUB}:segwit`, segwit, /^$/],
  ['a zpub in an id', `js:2:bitcoin:${ZPUB}:native_segwit`, native, /^$/],
  [
    'a zpub against its mode',
    `js:2:bitcoin:${withVersion('04b24746', segwit)}:segwit`,
    segwit,
    /suggests native_segwit/,
  ],
])('takes %s', (_, input, { receive }, note) => {
  const { status, stdout, stderr } = run(input, '--count', '3', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject([{ accountId: input, receive }]);
  expect(stderr).toMatch(note);
});

test.each([
  ['an xprv', XPRV, /private key/],
  ['a cut xprv', XPRV.slice(0, 80), /private key/],
  ['an xprv in an id', `js:2:bitcoin:${XPRV}:segwit`, /private key/],
  ['an xprv after a good id', `${legacy.accountId}:${XPRV}`, /private key/],
  ['a private key under a public prefix', privateKey('0488b21e'), /private key/],
  ['a key in wallet import format', base58check.encode(bytes('80', '07'.repeat(32), '01')), /private key/],
  ['bare hex', '07'.repeat(32), /neither an account id/],
  ['demo data', `mock:1:bitcoin:${keyOf(legacy)}:`, /cannot be derived: it is demo data/],
  ['an unknown currency', `js:2:newcoin:${keyOf(legacy)}:`, /cannot be derived: its currency is unknown/],
  ['a damaged key', ZPUB.slice(0, -1), /cannot be derived: its key is damaged/],
])('refuses %s without repeating it', (_, input, cause) => {
  const { status, stdout, stderr } = run(legacy.accountId, input);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^Account 2: /);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\w{20}/);
});

test.each(['0', '-1', '1.5', '10001', XPRV])('bad count %# is a usage error', (count) => {
  const { status, stdout, stderr } = run(legacy.accountId, '--count', count);
  expect([status, stdout, stderr]).toEqual([2, '', 'error: --count takes a whole number from 1 to 10000\n']);
});

test('no account is a usage error', () => {
  expect(run().status).toBe(2);
});
