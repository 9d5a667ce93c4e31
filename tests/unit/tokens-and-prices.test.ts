import { describe, expect, test } from 'vitest';
import { EVM_SOURCES } from '../../core/chains/balances/evm/index.ts';
import { findCurrency } from '../../core/chains/currencies.ts';
import { lookUpPrices, PRICE_PROBES } from '../../core/chains/prices/index.ts';
import { COINGECKO_COINS, TOKEN_NETWORKS } from '../../core/chains/prices/names.ts';
import { askSources, probeOf } from '../../core/chains/source.ts';
import { CATALOG_PROBES, lookUpToken } from '../../core/chains/tokens/catalog.ts';
import { EVM_TOKEN_SOURCES } from '../../core/chains/tokens/evm.ts';
import { TimedCache } from '../../core/net/cache.ts';
import { LookupError } from '../../core/net/http.ts';
import { FAULTS, startFailing, startServices } from '../support/services.ts';
import { catalogRow, catalogStandIn, USDC } from '../support/stand-ins/catalog.ts';
import { encodeReturns, evmStandIn, word } from '../support/stand-ins/evm.ts';
import { pricesStandIn } from '../support/stand-ins/prices.ts';

const MINUTE = 60_000;
const address = (n) => `0x${String(n).padStart(40, 'A')}`;
const newCache = () => new TimedCache(Date.now);

describe('EVM token balances', () => {
  const [OWNER, OTHER, TOKEN, BROKEN, NO_CODE] = [1, 2, 3, 4, 5].map(address);
  const UNITS = 2n ** 200n + 1n;
  const holding = (contract, owner = OWNER, standard = 'erc20') => ({ owner, token: { contract, standard } });
  const sourcesOf = (id) => EVM_TOKEN_SOURCES.filter(({ currencyId }) => currencyId === id);
  const standIn = (id) =>
    evmStandIn({ tokens: { [id]: { [TOKEN]: { [OWNER]: UNITS }, [BROKEN]: 'reverts' } } });
  const amounts = async (...asked) => (await askSources(...asked)).map(({ answer }) => answer ?? 'unknown');

  test('are asked of every host that gives balances', () => {
    const names = (sources) => sources.map(({ currencyId, host }) => `${currencyId} ${host.name}`);
    expect(names(EVM_TOKEN_SOURCES)).toEqual(names(EVM_SOURCES));
  });

  test.each(EVM_TOKEN_SOURCES)(
    '$currencyId on $host.name: held, failing, not held and the probe',
    async (source) => {
      const { http, requests } = await startServices(standIn(source.currencyId));
      const holdings = [holding(TOKEN), holding(BROKEN), holding(TOKEN, OTHER, 'bep20')];
      expect(await amounts(http, [source], holdings)).toEqual([UNITS, 'unknown', 0n]);
      expect(requests).toHaveLength(1);
      await probeOf('', source).run(http);
    },
  );

  test.each(Object.entries(FAULTS))(
    '%s is unknown from every source',
    async (_, fault) => {
      const { http } = await startFailing(fault);
      const all = await Promise.all(
        EVM_TOKEN_SOURCES.map((source) => amounts(http, [source], [holding(TOKEN)])),
      );
      expect(all).toEqual(EVM_TOKEN_SOURCES.map(() => ['unknown']));
    },
    30_000,
  );

  test.each(['base', 'energy_web'])('an address with no code is unknown on %s', async (id) => {
    const { http } = await startServices(standIn(id));
    expect(await amounts(http, sourcesOf(id), [holding(NO_CODE), holding(TOKEN)])).toEqual([
      'unknown',
      UNITS,
    ]);
  });

  test.each([
    ['base', 1],
    ['energy_web', 7],
  ])('60 holdings on %s take %i requests', async (id, count) => {
    const { http, requests } = await startServices(standIn(id));
    const holdings = Array.from({ length: 60 }, (_, i) => holding(TOKEN, address(i + 1)));
    expect(await amounts(http, sourcesOf(id), holdings)).toEqual([UNITS, ...Array(59).fill(0n)]);
    expect(requests).toHaveLength(count);
  });

  test.each([
    ['a padded return', '0x2105', encodeReturns([word(5) + word(9), word(0)]), [5n, 0n]],
    ['a short return', '0x2105', encodeReturns(['00', word(5)]), ['unknown', 5n]],
    ['too few returns', '0x2105', encodeReturns([word(0)]), ['unknown', 'unknown']],
    ['no Multicall3', '0x2105', '', ['unknown', 'unknown']],
    ['another chain', '0x1', encodeReturns([word(0), word(0)]), ['unknown', 'unknown']],
  ])('reads %s', async (_, chainId, returned, expected) => {
    const { http } = await startServices(({ body }) => ({
      json: body.map(({ id, method }) => ({
        id,
        result: method === 'eth_chainId' ? chainId : `0x${returned}`,
      })),
    }));
    expect(await amounts(http, sourcesOf('base'), [holding(TOKEN), holding(BROKEN)])).toEqual(expected);
  });

  test('what is not an ERC-20 holding is not sent', async () => {
    const { http, requests } = await startServices(standIn('ethereum'));
    const holdings = [holding('words'), holding(TOKEN, 'xpub6'), holding(TOKEN, OWNER, 'erc721')];
    expect(await amounts(http, sourcesOf('ethereum'), holdings)).toEqual(Array(3).fill('unknown'));
    expect(requests).toEqual([]);
  });
});

describe('the catalogue', () => {
  test.each([
    USDC.id,
    'polygon/erc20/(pos)_tether_usd',
    'ethereum/erc20/a&b+c#₮',
    'sui/coin/usdc_0xdba3::usdc::usdc',
  ])('describes %s', async (id) => {
    const token = { ...USDC, id, decimals: 0 };
    const { http } = await startServices(catalogStandIn([token]));
    expect(await lookUpToken(http, newCache(), id)).toEqual(token);
  });

  test('names a TRC-10 token by its number, not its issuer', async () => {
    const token = { ...USDC, id: 'tron/trc10/1002000', standard: 'trc10', contract: `T${'a'.repeat(33)}` };
    const { http } = await startServices(catalogStandIn([token]));
    expect(await lookUpToken(http, newCache(), token.id)).toEqual({ ...token, contract: '1002000' });
  });

  test('keeps an answer for 24 hours', async () => {
    const { http, requests } = await startServices(catalogStandIn());
    let now = 0;
    const cache = new TimedCache(() => now);
    for (const [minutes, count] of [
      [0, 1],
      [24 * 60 - 1, 1],
      [24 * 60, 2],
    ]) {
      now = minutes * MINUTE;
      expect(await lookUpToken(http, cache, USDC.id)).toEqual(USDC);
      expect(requests).toHaveLength(count);
    }
  });

  test('says when it does not know a token', async () => {
    const { http } = await startServices(catalogStandIn());
    expect((await lookUpToken(http, newCache(), 'base/erc20/nothing')).message).toMatch(
      /does not know this token/,
    );
  });

  const rowWith = (changes) => ({ json: [{ ...catalogRow(USDC), ...changes }] });
  test.each(
    Object.entries({
      ...FAULTS,
      'no row': { json: [] },
      'another token': rowWith({ id: 'ethereum/erc20/dai' }),
      'no decimals': rowWith({ decimals: undefined }),
      'null decimals': rowWith({ decimals: null }),
      'negative decimals': rowWith({ decimals: -1, units: [] }),
      'decimals that disagree': rowWith({ decimals: 18 }),
    }),
  )('%s is a failure, and is not kept', async (_, fault) => {
    const { http } = await startFailing(fault);
    const cache = newCache();
    expect(await lookUpToken(http, cache, USDC.id)).toBeInstanceOf(LookupError);
    expect(cache.save()).toEqual([]);
  });

  test.each([
    '',
    'ethereum',
    'ethereum/erc20/',
    'a/b/some log text',
    'a/b/c,d',
    'a/b/\ud800',
    `a/b/${'c'.repeat(301)}`,
  ])('does not send malformed id %#', async (id) => {
    const { http, requests } = await startServices(catalogStandIn());
    expect(await lookUpToken(http, newCache(), id)).toBeInstanceOf(LookupError);
    expect(requests).toEqual([]);
  });
});

describe('prices', () => {
  const [LEDGER, GECKO, DEX] = ['countervalues.live.ledger.com', 'api.coingecko.com', 'api.dexscreener.com'];
  const coin = (id) => ({ id, currencyId: id, contract: null });
  const token = (n, currencyId = 'polygon', contract = address(n)) => ({
    id: `${currencyId}/erc20/t&${n}`,
    currencyId,
    contract,
  });
  const pool = (n, usd, liquidity = 1_000_000) => ({ chain: 'polygon', base: address(n), usd, liquidity });
  async function priced(state, assets) {
    const { http, requests } = await startServices(pricesStandIn(state));
    const prices = await lookUpPrices(http, newCache(), assets);
    return {
      requests,
      found: Object.fromEntries([...prices].map(([id, { usd, host }]) => [id, [usd, host]])),
    };
  }

  test('names only currencies of the registry', () => {
    expect([...COINGECKO_COINS.keys(), ...TOKEN_NETWORKS.keys()].filter((id) => !findCurrency(id))).toEqual(
      [],
    );
  });

  test('each provider is asked only for what is still missing', async () => {
    const { found, requests } = await priced(
      {
        ledger: { polkadot: 4, [token(1).id]: 1e-9 },
        coinGecko: { ethereum: 3000, [`polygon-pos/${address(2).toLowerCase()}`]: 2 },
        pools: [pool(3, 3)],
      },
      [coin('assethub_polkadot'), coin('base'), coin('base'), token(1), token(2), token(3), token(4)],
    );
    expect(found).toEqual({
      assethub_polkadot: [4, LEDGER],
      base: [3000, GECKO],
      [token(1).id]: [1e-9, LEDGER],
      [token(2).id]: [2, GECKO],
      [token(3).id]: [3, DEX],
    });
    expect(requests.map(({ host }) => host)).toEqual([LEDGER, GECKO, GECKO, GECKO, GECKO, DEX]);
    expect(requests.at(-1).path).toBe(`/tokens/v1/polygon/${address(3)},${address(4)}`.toLowerCase());
  });

  test('many tokens go in batches, and do not use up CoinGecko', async () => {
    const numbers = Array.from({ length: 70 }, (_, i) => i + 1);
    const { found, requests } = await priced(
      { pools: numbers.map((n) => pool(n, n)) },
      numbers.map((n) => token(n)),
    );
    expect(numbers.map((n) => found[token(n).id][0])).toEqual(numbers);
    expect([LEDGER, GECKO, DEX].map((name) => requests.filter(({ host }) => host === name).length)).toEqual([
      2, 3, 3,
    ]);
  });

  test.each([0, -1, null])('%s is no price', async (usd) => {
    const state = { ledger: { bitcoin: usd, tron: 1 }, coinGecko: { bitcoin: usd }, pools: [pool(1, usd)] };
    expect((await priced(state, [coin('bitcoin'), coin('tron'), token(1)])).found).toEqual({
      tron: [1, LEDGER],
    });
  });

  test('takes the deepest pool that has the token as its base, and no thin one', async () => {
    const asQuote = { ...pool(9, 77, 9e9), quote: address(1) };
    const pools = [pool(1, 5, 60_000), pool(1, 6, 900_000), asQuote, pool(2, 8, 900), pool(3, 8, null)];
    expect((await priced({ pools }, [token(1), token(2), token(3)])).found).toEqual({
      [token(1).id]: [6, DEX],
    });
  });

  test('a Solana mint keeps its case', async () => {
    const mint = 'So11111111111111111111111111111111111111112';
    const pools = [
      { ...pool(1, 9, 9e9), base: mint.toLowerCase() },
      { ...pool(1, 150), base: mint },
    ];
    const asset = token(1, 'solana', mint);
    const { found } = await priced({ pools: pools.map((it) => ({ ...it, chain: 'solana' })) }, [asset]);
    expect(found).toEqual({ [asset.id]: [150, DEX] });
  });

  test("a token with no contract does not get its chain's price", async () => {
    expect((await priced({ coinGecko: { ethereum: 3000 } }, [token(1, 'ethereum', null)])).found).toEqual({});
  });

  test('nothing is asked about testnets or malformed ids', async () => {
    const ids = ['bitcoin_testnet', 'westend', 'polygon_amoy', 'solana_devnet', 'some log text', '\ud800'];
    expect(await priced({}, [...ids.map(coin), token(1, 'ethereum_sepolia')])).toEqual({
      found: {},
      requests: [],
    });
  });

  test('a price is kept for 5 minutes', async () => {
    const { http, requests } = await startServices(pricesStandIn());
    let now = 0;
    const cache = new TimedCache(() => now);
    for (const [minutes, count] of [
      [0, 1],
      [4.9, 1],
      [5, 2],
    ]) {
      now = minutes * MINUTE;
      expect((await lookUpPrices(http, cache, [coin('bitcoin')])).get('bitcoin').usd).toBe(90_000);
      expect(requests).toHaveLength(count);
    }
  });

  test.each(Object.entries(FAULTS))('%s gives no price, after asking all three', async (_, fault) => {
    const { http } = await startFailing(fault);
    const asked = new Set();
    const watched = { ...http, request: (request) => (asked.add(request.host.name), http.request(request)) };
    expect(await lookUpPrices(watched, newCache(), [coin('bitcoin'), token(1)])).toEqual(new Map());
    expect([...asked]).toEqual([LEDGER, GECKO, DEX]);
  });

  test('cancelling rejects', async () => {
    const { http, abort } = await startServices(() => (abort.abort(), 'hang'));
    await expect(lookUpPrices(http, newCache(), [coin('bitcoin')])).rejects.toMatchObject({
      name: 'AbortError',
    });
  });
});

describe.each([...CATALOG_PROBES, ...PRICE_PROBES])('the probe for $label on $host.name', (probe) => {
  test('passes', async () => {
    const { http, requests } = await startServices(
      (request) => catalogStandIn()(request) ?? pricesStandIn()(request),
    );
    await probe.run(http);
    expect(requests.map(({ host }) => host)).toEqual([probe.host.name]);
  });

  test.each(Object.entries({ ...FAULTS, '[]': { json: [] } }))('fails on %s', async (_, fault) => {
    const { http } = await startFailing(fault);
    await expect(probe.run(http)).rejects.toBeInstanceOf(LookupError);
  });
});
