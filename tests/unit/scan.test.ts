import { describe, expect, test } from 'vitest';
import { findCurrency } from '../../core/chains/currencies.ts';
import { scanAccount } from '../../core/chains/scan/scan.ts';
import { ADDRESS_SOURCES } from '../../core/chains/scan/sources.ts';
import { askSources, probeOf } from '../../core/chains/source.ts';
import { FAULTS, startFailing, startServices } from '../support/services.ts';
import { explorerTransaction, utxoStandIn } from '../support/stand-ins/utxo.ts';

const HUGE = 2n ** 53n + 1n;
const EXPLORER = 'explorers.api.live.ledger.com';
const FAILED = { failure: expect.stringMatching(/\S/), time: expect.any(Number) };

const sourceOf = (currencyId, host) =>
  ADDRESS_SOURCES.find((source) => source.currencyId === currencyId && source.host.name === host);
const askOne = async (http, source, address = source.probe) =>
  (await askSources(http, [source], [address]))[0];

describe.each(ADDRESS_SOURCES.map((source) => [source.currencyId, source.host.name, source]))(
  '%s on %s',
  (currencyId, host, source) => {
    test('tells funded, emptied and unused addresses apart', async () => {
      const addresses = [source.probe, `${source.probe}e`, `${source.probe}u`];
      const { http, requests } = await startServices(
        utxoStandIn({ [addresses[0]]: HUGE, [addresses[1]]: 0n }),
      );
      const count = (transactions) => (currencyId === 'kaspa' ? null : transactions);
      expect((await askSources(http, [source], addresses)).map(({ answer }) => answer)).toEqual([
        { balance: HUGE, transactions: count(2), used: true },
        { balance: 0n, transactions: count(2), used: true },
        { balance: 0n, transactions: count(0), used: false },
      ]);
      if (host === EXPLORER || host === 'api.blockcypher.com')
        expect(requests[0].path).toContain(`/${findCurrency(currencyId).explorerId}/`);
      await probeOf('Balance', source).run(http);
    });

    test.each(
      Object.entries({
        ...FAULTS,
        'its own error': { json: { error: 'Limits reached.' } },
        '[]': { json: [] },
      }),
    )('is unknown on %s', async (_, fault) => {
      const { http } = await startFailing(fault);
      expect(await askOne(http, source)).toEqual(FAILED);
    });
  },
);

describe('services', () => {
  test('every coin has a source', () => {
    expect([...new Set(ADDRESS_SOURCES.map((source) => source.currencyId))].sort().join(' ')).toBe(
      'bitcoin bitcoin_cash bitcoin_gold bitcoin_testnet dash decred digibyte dogecoin kaspa komodo litecoin qtum zcash zencash',
    );
  });

  test.each([EXPLORER, 'api.haskoin.com'])('%s gets a Bitcoin Cash address with its prefix', async (host) => {
    const { http } = await startServices(utxoStandIn({ 'bitcoincash:qq1': 5n }));
    expect((await askOne(http, sourceOf('bitcoin_cash', host), 'qq1')).answer.balance).toBe(5n);
  });

  test.each([
    ['bitcoin', 'mempool.space'],
    ['dash', 'api.blockcypher.com'],
    ['bitcoin_cash', 'api.haskoin.com'],
    ['kaspa', 'api.kaspa.org'],
  ])('an answer about another %s address is unknown', async (currencyId, host) => {
    const source = sourceOf(currencyId, host);
    const { http } = await startServices((request) => ({
      text: utxoStandIn()(request).text.replace(source.probe, 'other'),
    }));
    expect(await askOne(http, source)).toEqual(FAILED);
  });

  test('BlockCypher is asked no more than its quota allows', async () => {
    const { http, requests } = await startServices(utxoStandIn());
    const addresses = Array.from({ length: 101 }, (_, i) => `D${i}`);
    const outcomes = await askSources(http, [sourceOf('dogecoin', 'api.blockcypher.com')], addresses);
    expect(requests).toHaveLength(100);
    expect(outcomes.filter((outcome) => outcome.failure)).toHaveLength(1);
  });
});

describe('Ledger’s explorer', () => {
  const deposit = (id, value) => explorerTransaction(id, [['payer', value, `before ${id}`]], [['me', value]]);
  const spend = (id, change) => explorerTransaction(id, [['me', 100n, 'a']], [['me', change]]);
  async function ask(pageFor, pending = []) {
    const { http } = await startServices(({ pathname, query }) => ({
      json: pathname.endsWith('/pending') ? pending : pageFor(query.get('token')),
    }));
    return askOne(http, sourceOf('zcash', EXPLORER), 'me');
  }

  test('follows pages, and counts a transaction that was mined meanwhile once', async () => {
    const { answer } = await ask(
      (token) =>
        token === 'a+b='
          ? { data: [deposit('b', 20n)], token: null }
          : { data: [deposit('a', 100n)], token: 'a+b=' },
      [deposit('b', 20n), deposit('c', 3n)],
    );
    expect(answer).toEqual({ balance: 123n, transactions: 3, used: true });
  });

  test('does not spend a coin twice for a replaced transaction', async () => {
    const { answer } = await ask(
      () => ({ data: [deposit('a', 100n), spend('faster', 60n)] }),
      [spend('slow', 70n)],
    );
    expect(answer.balance).toBe(60n);
  });

  test('takes a coinbase input and a data output', async () => {
    const mined = {
      id: 'a',
      inputs: [{ coinbase: '03' }],
      outputs: [
        { address: null, value: '0' },
        { address: 'me', value: '9' },
      ],
    };
    expect((await ask(() => ({ data: [mined] }))).answer.balance).toBe(9n);
  });

  test.each([
    ['pages without end', { data: [deposit('a', 1n)], token: 'more' }, [], 'more transactions'],
    ['a full pending list', { data: [] }, Array(1000).fill(deposit('a', 1n)), 'more transactions'],
    ['a spend with no deposit', { data: [spend('b', 1n)] }, [], 'does not add up'],
    ['another spelling', { data: [explorerTransaction('a', [], [['ME', 1n]])] }, [], 'part in it'],
    ['a missing value', { data: [{ id: 'a', inputs: [], outputs: [{ address: 'me' }] }] }, [], 'part in it'],
    ['a broken pending list', { data: [deposit('a', 1n)] }, {}, 'not expected'],
  ])('is unknown on %s', async (_, page, pending, reason) => {
    expect((await ask(() => page, pending)).failure).toContain(reason);
  });
});

describe('scan', () => {
  const at = (chain, index) => `${chain}-${index}`;
  async function scan(holdings, { currencyId = 'bitcoin', gap = 20, fails = () => false } = {}) {
    const standIn = utxoStandIn(holdings);
    const { http } = await startServices((request) => (fails(request) ? FAULTS.HTML : standIn(request)));
    return scanAccount(http, currencyId, at, { gap });
  }

  test('adds up both chains, in order', async () => {
    const result = await scan({ '0-0': 0n, '0-3': HUGE, '1-1': 2n });
    expect(result).toMatchObject({
      total: HUGE + 2n,
      beyondLedgerGap: 0n,
      hosts: ['mempool.space'],
      incomplete: null,
    });
    expect(result.addresses.map(({ address }) => address)).toEqual(
      [0, 1].flatMap((chain) => Array.from({ length: 40 }, (_, index) => at(chain, index))),
    );
    expect(result.addresses[41]).toEqual({
      chain: 1,
      index: 1,
      address: '1-1',
      balance: 2n,
      transactions: 2,
      used: true,
      beyondLedgerGap: false,
    });
  });

  test.each([
    ['bitcoin', 20, {}, 0n, 0n],
    ['bitcoin', 20, { '0-0': 0n, '0-39': 1n, '0-59': 2n }, 3n, 0n],
    ['bitcoin', 20, { '0-0': 1n, '0-40': 2n }, 1n, 0n],
    ['bitcoin', 25, { '0-0': 1n, '0-39': 2n }, 3n, 0n],
    ['bitcoin', 40, { '0-0': 1n, '0-40': 2n, '0-41': 4n, '0-81': 8n, '0-122': 16n }, 1n, 14n],
    ['bitcoin', 21, { '1-20': 5n }, 0n, 5n],
    ['bitcoin', NaN, { '0-19': 1n }, 1n, 0n],
    ['kaspa', 20, { '0-179': 1n, '0-200': 2n }, 1n, 0n],
    ['kaspa', 20, { '0-180': 1n, '0-399': 2n }, 3n, 0n],
    ['kaspa', 50, { '0-179': 1n, '0-200': 2n }, 1n, 2n],
  ])(
    'stops where Ledger does: %s, gap %d, case %#',
    async (currencyId, gap, holdings, total, beyondLedgerGap) => {
      expect(await scan(holdings, { currencyId, gap })).toMatchObject({
        total,
        beyondLedgerGap,
        incomplete: null,
      });
    },
  );

  test('a narrow gap gives a lower bound', async () => {
    expect(await scan({ '0-4': 1n, '0-9': 2n, '0-15': 4n }, { gap: 5 })).toMatchObject({
      total: 3n,
      incomplete: expect.stringContaining('5 unused addresses'),
    });
  });

  test('asks the fallback about what the first source missed', async () => {
    const fails = ({ host, path }) => host === 'mempool.space' && path.endsWith('/0-2');
    expect(await scan({ '0-2': 7n }, { fails })).toMatchObject({
      total: 7n,
      hosts: ['blockstream.info', 'mempool.space'],
      incomplete: null,
    });
  });

  test('goes on past an unknown address, which is left out and not shown as empty', async () => {
    const result = await scan(
      { '0-1': 1n, '0-2': 2n, '0-25': 4n },
      { fails: ({ path }) => /\/0-2\b/.test(path) },
    );
    expect(result).toMatchObject({
      total: 5n,
      incomplete: expect.stringMatching(/^1 address could not be checked: .*[^.]$/),
    });
    expect(result.addresses.map(({ address }) => address)).not.toContain('0-2');
  });

  test('calls nothing beyond Ledger’s gap when an unknown address could bridge it', async () => {
    const result = await scan(
      { '0-2': 1n, '0-25': 4n },
      { gap: 50, fails: ({ path }) => /\/0-2\b/.test(path) },
    );
    expect(result).toMatchObject({ beyondLedgerGap: 0n, incomplete: expect.any(String) });
  });

  test.each(['bitcoin', 'kaspa', 'no_such_coin'])('with no answers, %s is incomplete', async (currencyId) => {
    expect(await scan({}, { currencyId, fails: () => true })).toMatchObject({
      addresses: [],
      hosts: [],
      incomplete: expect.stringContaining('could not be checked'),
    });
  });

  test('has a bound', async () => {
    const holdings = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [at(1, i * 200 + 199), 1n]));
    expect(await scan(holdings, { currencyId: 'kaspa' })).toMatchObject({
      total: 25n,
      incomplete: 'The scan stopped at its limit of 5,000 change addresses',
    });
  });

  test('a caller who cancels keeps a lower bound', async () => {
    const { http, abort } = await startServices(utxoStandIn({ '0-0': 1n, '1-0': 1n, '0-30': 8n }));
    const seen = [];
    const onProgress = (soFar) => {
      seen.push(soFar);
      abort.abort(new Error('closed'));
    };
    await expect(scanAccount(http, 'bitcoin', at, { gap: 20, onProgress })).rejects.toThrow('closed');
    expect(seen[0]).toMatchObject({ total: 1n, incomplete: 'The scan has not finished' });
  });
});
