import { buildCase, readSource } from '../../core/case/case.ts';
import { summarize } from '../../core/case/summary.ts';

const ACCOUNT = `js:2:ethereum:0x${'0'.repeat(40)}:`;
const SETTINGS = Object.fromEntries(
  Array.from({ length: 24 }, (_, i) => [`setting${i}`, i % 2 ? 'off' : [i]]),
);
const QUERY = { type: 'action', requestId: '1', queryArg: { endpointName: 'findTokenById' } };

/** One of each common kind of entry, shaped as the desktop app exports it. */
function commonEntries(round: number): object[] {
  const url = `https://example.com/blockchain/v4/eth/address/0x${'0'.repeat(39)}${round}/txs`;
  const thrown = (name: string, message: string): object => ({
    level: 'error',
    name,
    message,
    stack: `${name}: ${message}\n    at read (https://example.com/app.js:1:${round})`,
  });
  return [
    { type: 'action', message: '⚛️  UPDATE_ACCOUNT' },
    { type: 'countervalues', message: '1 updates to apply' },
    { type: 'bridge', message: 'SyncSession started accounts=1' },
    { type: 'bridge', message: `schedule ${ACCOUNT}` },
    { ...QUERY, message: '⚛️  cryptoAssetsApi/executeQuery/pending' },
    { ...QUERY, message: '⚛️  cryptoAssetsApi/executeQuery/fulfilled' },
    { type: 'network', message: `get ${url}`, data: {} },
    round % 2
      ? { type: 'network-success', message: `200 get ${url} (12ms)` }
      : { type: 'network-error', message: `503 get ${url} (12ms): Service Unavailable` },
    { type: 'apdu', message: '=> b001000000' },
    { type: 'apdu', message: round % 2 ? '<= 0105424f4c4f5305312e302e309000' : '<= 5515' },
    thrown(round % 2 ? 'NetworkDown' : 'SomeError', `Try ${round} failed`),
    { type: 'analytics', message: '△ page Portfolio', data: SETTINGS },
    { type: 'analytics', message: '△ track SyncSuccess', data: { currencyName: 'Ethereum', tokens: [] } },
    { type: 'analytics', message: '△ track SyncSuccessAllAccounts', data: { syncWithErrors: round % 2 } },
  ];
}

const ROUNDS = 150;
/** Room for a click that is already on its way. */
const PAUSE_MS = 20;
/** Each is short, so a real file never waits long behind one. */
let readingsLeft = 4;

function madeUpLog(): Uint8Array {
  const entries = Array.from({ length: ROUNDS }, (_, round) => commonEntries(round))
    .flat()
    .map((entry, logIndex) => ({
      logIndex,
      timestamp: new Date(Date.UTC(2026, 0) + logIndex * 200),
      pname: 'electron-renderer',
      level: 'debug',
      ...entry,
    }));
  return new TextEncoder().encode(JSON.stringify(entries));
}

/** Reads a made-up log a few times, so that the code is compiled and the rules are indexed before a real one comes. */
export function warmUp(cases: { readonly busy: boolean }, madeUp?: Uint8Array): void {
  setTimeout(() => {
    if (readingsLeft === 0 || cases.busy) return;
    readingsLeft--;
    const bytes = madeUp ?? madeUpLog();
    summarize(buildCase([readSource('', { name: '', bytes })]));
    warmUp(cases, bytes);
  }, PAUSE_MS);
}
