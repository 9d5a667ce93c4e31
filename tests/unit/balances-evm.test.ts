import { describe, expect, test } from 'vitest';
import { balanceOf } from '../../core/chains/balances/balance.ts';
import { EVM_SOURCES } from '../../core/chains/balances/evm/index.ts';
import { findCurrency } from '../../core/chains/currencies.ts';
import { askSources, probeOf } from '../../core/chains/source.ts';
import { FAULTS, startFailing, startServices } from '../support/services.ts';
import { evmStandIn } from '../support/stand-ins/evm.ts';

const FUNDED = `0x${'aB'.repeat(20)}`;
const UNUSED = `0x${'cd'.repeat(20)}`;
const WEI = 123_456_789_012_345_678_901n;
const LOCKED = 7_000_000_000_000_000_001n;
const EXPLORER = 'explorers.api.live.ledger.com';
const UNKNOWN = { failure: expect.stringMatching(/\w/), time: expect.any(Number) };

const sourcesOf = (id) => EVM_SOURCES.filter(({ currencyId }) => currencyId === id);
const funded = (id) =>
  evmStandIn({ balances: { [id]: { [FUNDED]: WEI } }, lockedCelo: { [FUNDED]: LOCKED } });
const answers = (outcomes) => outcomes.map(({ answer }) => answer);

/** Base's first node, with its replies (chain id, FUNDED, UNUSED) altered. */
async function askAltered(alter) {
  const { http } = await startServices((request) => ({
    json: alter(...funded('base')(request).json.reverse()),
  }));
  return askSources(http, sourcesOf('base').slice(0, 1), [FUNDED, UNUSED]);
}

test('covers 50 networks or more, each counted in the 18 decimals that nodes use', () => {
  const ids = [...new Set(EVM_SOURCES.map(({ currencyId }) => currencyId))];
  expect(ids.length).toBeGreaterThanOrEqual(50);
  expect(ids.filter((id) => findCurrency(id)?.decimals !== 18)).toEqual([]);
});

test.each(EVM_SOURCES)('$currencyId on $host.name: funded, unused and the probe', async (source) => {
  const { http } = await startServices(funded(source.currencyId));
  expect(answers(await askSources(http, [source], [FUNDED, UNUSED]))).toEqual(
    source.currencyId === 'celo'
      ? [balanceOf(WEI + LOCKED, { liquid: WEI, staked: LOCKED }), balanceOf(0n, { staked: 0n })]
      : [balanceOf(WEI), balanceOf(0n)],
  );
  await probeOf('', source).run(http);
});

test.each(Object.entries(FAULTS))(
  '%s is unknown from every source',
  async (_, fault) => {
    const { http } = await startFailing(fault);
    const outcomes = await Promise.all(EVM_SOURCES.map((source) => askSources(http, [source], [FUNDED])));
    expect(outcomes).toEqual(EVM_SOURCES.map(() => [UNKNOWN]));
  },
  30_000,
);

describe('a node', () => {
  test('of another chain gives no number', async () => {
    const outcomes = await askAltered((chain, ...rest) => [{ ...chain, result: '0x1' }, ...rest]);
    expect(outcomes.map(({ failure }) => failure)).toEqual(
      Array(2).fill('base.coin.ledger.com serves another network'),
    );
  });

  test('that does not name its chain gives no number', async () => {
    expect(await askAltered((_, ...rest) => rest)).toEqual([UNKNOWN, UNKNOWN]);
  });

  test.each([
    ['an error', ({ id }) => [{ id, error: { code: -32005, message: 'limit exceeded' } }]],
    ['an error beside a zero', ({ id }) => [{ id, result: '0x0', error: { code: -32000 } }]],
    ['null', ({ id }) => [{ id, result: null }]],
    ['a bare 0x', ({ id }) => [{ id, result: '0x' }]],
    ['no reply', () => []],
    ['two replies', (reply) => [{ ...reply, result: '0x0' }, reply]],
  ])('with %s for one address still answers for the other', async (_, alter) => {
    const outcomes = await askAltered((chain, first, second) => [chain, ...alter(first), second]);
    expect(outcomes).toMatchObject([UNKNOWN, { answer: { total: 0n } }]);
  });

  test.each([
    ['base', 3],
    ['celo', 5],
  ])('of %s is asked about 20 addresses in %i batches', async (id, batches) => {
    const addresses = Array.from({ length: 20 }, (_, i) => `0x${String(i).padStart(40, 'a')}`);
    const amounts = Object.fromEntries(addresses.map((address, i) => [address, BigInt(i)]));
    const { http, requests } = await startServices(
      evmStandIn({ balances: { [id]: amounts }, lockedCelo: amounts }),
    );
    const totals = answers(await askSources(http, sourcesOf(id), addresses)).map(({ total }) => total);
    expect(totals).toEqual(addresses.map((_, i) => BigInt(id === 'celo' ? 2 * i : i)));
    expect(requests).toHaveLength(batches);
  });
});

test("falls back to Ledger's explorer", async () => {
  const { http } = await startServices((request) =>
    request.host === EXPLORER ? funded('bsc')(request) : FAULTS.HTML,
  );
  expect(await askSources(http, sourcesOf('bsc'), [FUNDED])).toMatchObject([
    { answer: { total: WEI }, host: EXPLORER },
  ]);
});

test("the explorer's answer about another address is unknown", async () => {
  const { http } = await startServices(() => ({ json: { address: UNUSED, balance: '0' } }));
  expect(await askSources(http, sourcesOf('ethereum'), [FUNDED])).toEqual([UNKNOWN]);
});

test.each(['ethereum', 'celo'])('what is not an address is never sent for %s', async (id) => {
  const { http, requests } = await startServices(funded(id));
  expect(await askSources(http, sourcesOf(id), ['xpub6Private', FUNDED])).toMatchObject([
    UNKNOWN,
    { answer: { liquid: WEI } },
  ]);
  expect(JSON.stringify(requests)).not.toMatch(/xpub/i);
});

test('Celo is a lower bound when its locked gold cannot be read', async () => {
  const { http } = await startServices(
    evmStandIn({ balances: { celo: { [FUNDED]: WEI } }, lockedCelo: 'reverts' }),
  );
  expect(answers(await askSources(http, sourcesOf('celo'), [FUNDED]))).toEqual([
    balanceOf(WEI, { incomplete: 'Locked CELO could not be checked' }),
  ]);
});

test('cancelling is not reported as a failed look-up', async () => {
  const { http, abort } = await startServices(() => (abort.abort(), 'hang'));
  const error = await askSources(http, sourcesOf('base'), [FUNDED]).catch((reason) => reason);
  expect(error).toBe(abort.signal.reason);
});
