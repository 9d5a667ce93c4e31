import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { manyAccounts, WALLET } from '../../scripts/fixtures/many-accounts.ts';
import { allServices } from '../support/all-services.ts';
import { FAULTS, startServices } from '../support/services.ts';

const answer = await allServices();

describe('the command line', () => {
  const command = join(import.meta.dirname, '../..', manifest.bin.logside);
  const run = (...args) =>
    new Promise((resolve) => {
      const child = execFile(process.execPath, [command, ...args], (error, stdout) =>
        resolve({ status: error?.code ?? 0, stdout }),
      );
      child.stdin.on('error', () => undefined).end(manyAccounts().text);
    });
  const liveOf = ({ stdout }, name) =>
    JSON.parse(stdout).ledger.accounts.find(({ id }) => id === WALLET[name]).live;

  test('sends nothing without --live', async () => {
    const { gateway, requests } = await startServices(answer);
    expect(liveOf(await run('analyze', '-', '--json', '--gateway', gateway), 'solana')).toEqual({
      status: 'off',
      balance: null,
    });
    expect(requests).toEqual([]);
  });

  test('--live gives each account a status, and null for what it does not know', async () => {
    const { gateway } = await startServices((request) =>
      /stellar/.test(request.host) ? FAULTS['{}'] : answer(request),
    );
    const output = await run('analyze', '-', '--json', '--live', '--gateway', gateway);
    expect(['bitcoin', 'stellar', 'unknown'].map((name) => liveOf(output, name))).toMatchObject([
      { status: 'ok', balance: '5000000' },
      { status: 'unknown', balance: null },
      { status: 'unsupported', balance: null },
    ]);
  });

  test('doctor names what failed, and exits 3', async () => {
    const { gateway } = await startServices((request) =>
      request.host === 'api.koios.rest' ? FAULTS.HTML : answer(request),
    );
    const { status, stdout } = await run('doctor', '--gateway', gateway);
    expect([status, stdout.match(/^FAILED.*/gm)]).toEqual([
      3,
      [expect.stringMatching(/Cardano balance +api\.koios\.rest/)],
    ]);
  });

  test.each([
    ['--gateway', 'ftp://127.0.0.1'],
    ['--gap', '5'],
  ])('%s %s is a usage error', async (...option) =>
    expect((await run('analyze', '-', ...option)).status).toBe(2),
  );
});
