import { bech32 } from '@scure/base';
import { describe, expect, test } from 'vitest';
import { ALGORAND_SOURCES } from '../../core/chains/balances/algorand.ts';
import { CARDANO_SOURCES } from '../../core/chains/balances/cardano.ts';
import { COSMOS_SOURCES } from '../../core/chains/balances/cosmos.ts';
import { HEDERA_SOURCES } from '../../core/chains/balances/hedera.ts';
import { POLKADOT_SOURCES } from '../../core/chains/balances/polkadot.ts';
import { STACKS_SOURCES } from '../../core/chains/balances/stacks.ts';
import { STELLAR_SOURCES } from '../../core/chains/balances/stellar.ts';
import { TEZOS_SOURCES } from '../../core/chains/balances/tezos.ts';
import { TON_SOURCES } from '../../core/chains/balances/ton.ts';
import { XRP_SOURCES } from '../../core/chains/balances/xrp.ts';
import { allCurrencies, findCurrency } from '../../core/chains/currencies.ts';
import { askSources, probeOf } from '../../core/chains/source.ts';
import { LookupError } from '../../core/net/http.ts';
import { FAULTS, startFailing, startServices } from '../support/services.ts';
import { algorandStandIn } from '../support/stand-ins/algorand.ts';
import { cardanoStandIn } from '../support/stand-ins/cardano.ts';
import { cosmosStandIn } from '../support/stand-ins/cosmos.ts';
import { hederaStandIn } from '../support/stand-ins/hedera.ts';
import { polkadotStandIn } from '../support/stand-ins/polkadot.ts';
import { stacksStandIn } from '../support/stand-ins/stacks.ts';
import { stellarStandIn } from '../support/stand-ins/stellar.ts';
import { tezosStandIn } from '../support/stand-ins/tezos.ts';
import { tonStandIn } from '../support/stand-ins/ton.ts';
import { xrpStandIn } from '../support/stand-ins/xrp.ts';

/** Odd and past 2^53, so a float cannot hold it. */
const BIG = 9_007_199_254_740_993n;
const UNSPLIT = { staked: null, reserved: null, absent: false, incomplete: null };
const NO_ACCOUNT = { ...UNSPLIT, total: 0n, liquid: 0n, absent: true };
const ZEROS = { ...UNSPLIT, total: 0n, liquid: 0n };
const ok = (json) => ({ json });
const notFound = (json) => ({ status: 404, json });

/** `refused` holds replies in the service's own style that say nothing about the address asked. */
const FAMILIES = {
  xrp: {
    sources: XRP_SOURCES,
    standIn: xrpStandIn,
    account: { balance: BIG, ownerCount: 3 },
    funded: { total: BIG, liquid: BIG - 1_600_000n, reserved: 1_600_000n },
    unused: NO_ACCOUNT,
    refused: [
      ...['actMalformed', 'tooBusy', 'lgrNotFound'].map((error) =>
        ok({ result: { error, status: 'error' } }),
      ),
      ok({ result: { error: 'actNotFound', account: 'rOther' } }),
      ok({ result: { account_data: { Account: 'rOther', Balance: '0', OwnerCount: 0 } } }),
    ],
  },
  cosmos: {
    sources: COSMOS_SOURCES,
    standIn: cosmosStandIn,
    account: { balance: BIG, delegations: [100n, 20n], unbondings: [3n] },
    funded: { total: BIG + 123n, liquid: BIG, staked: 123n },
    unused: { ...ZEROS, staked: 0n },
    refused: [ok({ code: 13, message: 'internal', details: [] }), ok({ balances: null })],
  },
  cardano: {
    sources: CARDANO_SOURCES,
    standIn: cardanoStandIn,
    account: { balance: BIG, rewards: 40n },
    funded: { total: BIG + 40n, liquid: BIG, staked: 40n },
    unused: NO_ACCOUNT,
    refused: [
      ok({ code: '57014', message: 'canceling statement due to statement timeout' }),
      ok([{}]),
      ok([{ stake_address: 'stake1other', total_balance: '5', rewards_available: '0' }]),
      ok([{ stake_address: CARDANO_SOURCES[0].probe, total_balance: null, rewards_available: '0' }]),
      ok([{ stake_address: CARDANO_SOURCES[0].probe, total_balance: '1', rewards_available: '2' }]),
    ],
  },
  ton: {
    sources: TON_SOURCES,
    standIn: tonStandIn,
    account: { balance: BIG, status: 'uninit' },
    funded: { total: BIG, liquid: BIG },
    unused: NO_ACCOUNT,
    refused: [ok({ ok: false, result: 'Ratelimit exceed', code: 429 }), ok({ balance: '0', status: '' })],
  },
  stacks: {
    sources: STACKS_SOURCES,
    standIn: stacksStandIn,
    account: { balance: BIG, locked: 500n },
    funded: { total: BIG, liquid: BIG - 500n, staked: 500n },
    unused: { ...ZEROS, staked: 0n },
    refused: [ok({ error: 'invalid STX address' }), ok({ balance: '0', locked: '5' })],
  },
  tezos: {
    sources: TEZOS_SOURCES,
    standIn: tezosStandIn,
    account: { balance: BIG, stakedBalance: 500n, unstakedBalance: 20n },
    funded: { total: BIG, liquid: BIG - 520n, staked: 520n },
    unused: NO_ACCOUNT,
    refused: [
      ok({ code: 400, errors: { address: 'Invalid address' } }),
      ok({ type: 'empty', address: 'tz1Other' }),
      ok({ type: 'user', address: TEZOS_SOURCES[0].probe }),
      { status: 204, text: '' },
    ],
  },
  stellar: {
    sources: STELLAR_SOURCES,
    standIn: stellarStandIn,
    account: { balance: BIG, selling: 7n, subentries: 4, sponsoring: 2, sponsored: 1 },
    funded: { total: BIG, liquid: BIG - 35_000_007n, reserved: 35_000_007n },
    unused: NO_ACCOUNT,
    refused: [
      ok({ type: 'https://stellar.org/horizon-errors/stale_history', status: 503 }),
      notFound({ type: 'about:blank', status: 404 }),
      ok({ balances: [] }),
      ok({ balances: [{ asset_type: 'native', balance: '0.00000001' }] }),
      ok({ account_id: 'GOTHER', balances: [{ asset_type: 'native', balance: '0.0000000' }] }),
    ],
  },
  polkadot: {
    sources: POLKADOT_SOURCES,
    standIn: polkadotStandIn,
    account: { balance: BIG, reserved: 900n },
    funded: { total: BIG + 900n, liquid: BIG - 100_000_000n, staked: 900n, reserved: 100_000_000n },
    unused: { ...ZEROS, staked: 0n, reserved: 0n },
    refused: [
      ok({ code: 500, message: 'WebSocket is not connected' }),
      ok({ free: '5', transferable: '5' }),
      ok({ free: '5', reserved: '0', transferable: '6' }),
      ok({ tokenSymbol: 'KSM', free: '0', reserved: '0', transferable: '0' }),
    ],
  },
  algorand: {
    sources: ALGORAND_SOURCES,
    standIn: algorandStandIn,
    account: { balance: BIG, assets: 2 },
    funded: { total: BIG, liquid: BIG - 300_000n, reserved: 300_000n },
    unused: { ...ZEROS, reserved: 0n },
    refused: [
      ok({ message: 'failed to retrieve information from the ledger' }),
      ok({ address: 'B', amount: 0 }),
    ],
  },
  hedera: {
    sources: HEDERA_SOURCES,
    standIn: hederaStandIn,
    account: { balance: BIG },
    funded: { total: BIG, liquid: BIG },
    unused: NO_ACCOUNT,
    refused: [
      ok({ _status: { messages: [{ message: 'Not found' }] } }),
      notFound({ _status: { messages: [{ message: 'Service unavailable' }] } }),
      notFound({ _status: { messages: [] } }),
      ok({ balance: { balance: null } }),
      ok({ account: '0.0.3', balance: { balance: 0 } }),
    ],
  },
};

async function outcomeOf(source, services, address = source.probe) {
  const { http } = await services;
  const [outcome] = await askSources(http, [source], [address]);
  return outcome;
}

/** The balance of the source's probe address, when the stand-in holds `account` for it. */
async function balanceFrom(source, standIn, account, override = () => undefined) {
  const usual = standIn({ [source.probe]: account });
  const services = startServices((seen) => override(seen) ?? usual(seen));
  return (await outcomeOf(source, services)).answer;
}

describe.each(Object.entries(FAMILIES))(
  '%s',
  (family, { sources, standIn, account, funded, unused, refused }) => {
    const named = sources.map((source) => [source.currencyId, source.host.name, source]);

    describe.each(named)('%s on %s', (currencyId, host, source) => {
      test('gives the exact parts of a funded account', async () => {
        expect(findCurrency(currencyId).family).toBe(family);
        expect(await balanceFrom(source, standIn, account)).toEqual({ ...UNSPLIT, ...funded });
      });

      test('gives zero for an unused account, and passes its probe', async () => {
        const services = await startServices(standIn());
        expect((await outcomeOf(source, services)).answer).toEqual(unused);
        await probeOf('Balance', source, ({ incomplete }) => incomplete).run(services.http);
      });

      test.each([
        ...Object.entries(FAULTS),
        ['{} with 404', notFound({})],
        ...refused.map((reply) => [JSON.stringify(reply), reply]),
      ])('is unknown after %s', async (_, fault) => {
        expect(await outcomeOf(source, startFailing(fault))).toEqual({
          failure: expect.stringContaining(host),
          time: expect.any(Number),
        });
      });
    });

    test('keeps an odd address out of the structure of a request', async () => {
      const services = await startServices(standIn());
      await outcomeOf(sources[0], services, 'a/b?c&d');
      expect(services.requests.filter(({ path }) => /a\/b|b\?c|c&d/.test(path))).toEqual([]);
    });
  },
);

describe('reserves', () => {
  test.each([
    ['xrp', { balance: 900_000n }, 'reserved'],
    ['stellar', { balance: 900_000n }, 'reserved'],
    ['algorand', { balance: 900_000n, assets: 20 }, 'reserved'],
    ['tezos', { balance: 900_000n, stakedBalance: 900_001n }, 'staked'],
  ])('%s never holds back more than there is', async (family, account, part) => {
    const { sources, standIn } = FAMILIES[family];
    expect(await balanceFrom(sources[0], standIn, account)).toMatchObject({ liquid: 0n, [part]: 900_000n });
  });

  test('XRP follows a vote that changes the reserves', async () => {
    const standIn = (accounts) => xrpStandIn(accounts, { base: 0.5, perObject: 0.07 });
    const balance = await balanceFrom(XRP_SOURCES[0], standIn, { balance: BIG, ownerCount: 3 });
    expect(balance.reserved).toBe(710_000n);
  });

  test.each([
    ['xrp', ({ body }) => (body.method === 'server_info' ? ok({}) : undefined)],
    ['algorand', () => ok({ amount: 5 })],
    ['polkadot', () => ok({ free: '5', reserved: '0' })],
    ['polkadot', () => ok({ free: '5', reserved: '0', transferable: 'formula not supported' })],
  ])('%s keeps its total when only the split is unknown', async (family, override) => {
    const { sources, standIn } = FAMILIES[family];
    expect(await balanceFrom(sources[0], standIn, { balance: 5n }, override)).toMatchObject({
      total: 5n,
      liquid: null,
      reserved: null,
      incomplete: null,
    });
  });
});

describe('Cosmos lists', () => {
  const sourcesOf = (id) => COSMOS_SOURCES.filter(({ currencyId }) => currencyId === id);
  const [hub] = sourcesOf('cosmos');
  const [babylon] = sourcesOf('babylon');
  const onePerPage = (accounts) => cosmosStandIn(accounts, 1);
  const account = { balance: 1000n, delegations: [100n, 200n], unbondings: [10n, 20n], queued: [1n, 2n] };
  const on = (part, answer) => (seen) => (seen.pathname.includes(part) ? answer : undefined);

  test('every mainnet that a listed host reaches has a source', () => {
    const without = [...allCurrencies()].filter(
      ({ id, family }) => family === 'cosmos' && !sourcesOf(id).length,
    );
    expect(without.map(({ id }) => id).filter((id) => !/testnet|croeseid/.test(id))).toEqual([
      'binance_beacon_chain',
      'stargaze',
    ]);
    expect(hub.probe).toBe('cosmos17xpfvakm2amg962yls6f84z3kell8c5lserqta');
  });

  test('are followed to their last page', async () => {
    expect(await balanceFrom(hub, onePerPage, account)).toMatchObject({ total: 1330n, incomplete: null });
  });

  test('give a lower bound when they are too long', async () => {
    expect(
      await balanceFrom(hub, onePerPage, { balance: 1000n, delegations: Array(11).fill(1n) }),
    ).toMatchObject({
      total: 1010n,
      staked: null,
      incomplete: 'The list of delegations is too long to read to its end',
    });
    const endless = on('/bank/', ok({ balances: [], pagination: { next_key: 'more' } }));
    expect(await balanceFrom(hub, cosmosStandIn, account, endless)).toMatchObject({
      liquid: null,
      incomplete: 'The list of balances is too long to read to its end',
    });
  });

  describe.each(['/delegations/', '/unbonding_delegations', '/current_epoch', '/messages'])('%s', (part) => {
    test.each(Object.entries(FAULTS).filter(([, fault]) => fault !== 'hang'))(
      'failing with %s makes the total a lower bound',
      async (_, fault) => {
        expect(await balanceFrom(babylon, cosmosStandIn, account, on(part, fault))).toMatchObject({
          liquid: 1000n,
          staked: null,
          incomplete: expect.stringMatching(/^Staked funds could not be checked: babylon\.coin/),
        });
      },
    );
  });

  test('cancelling during the staking look-up is not taken for a gap', async () => {
    const usual = cosmosStandIn();
    const { http, abort } = await startServices((seen) => {
      if (seen.pathname.includes('/staking/')) abort.abort(new Error('Closed'));
      return usual(seen);
    });
    await expect(hub.ask(http, [hub.probe])).rejects.toThrow('Closed');
  });

  test('a slashed unbonding counts as Ledger counts it', async () => {
    const slashed = ok({ unbonding_responses: [{ entries: [{ initial_balance: '100', balance: '95' }] }] });
    const balance = await balanceFrom(hub, cosmosStandIn, { balance: 1n }, on('/unbonding', slashed));
    expect(balance.total).toBe(101n);
  });

  test("Babylon counts the account's own queued delegations", async () => {
    const standIn = (accounts) => onePerPage({ bbn1other: { balance: 0n, queued: [5000n] }, ...accounts });
    expect(await balanceFrom(babylon, standIn, account)).toMatchObject({ total: 1333n, staked: 333n });
  });

  test('a queued delegation that cannot be read is a gap', async () => {
    const garbled = ok({ msgs: [{ msg_type: 'cosmos.staking.v1beta1.MsgDelegate', msg: 'CipiYm4x' }] });
    const balance = await balanceFrom(babylon, cosmosStandIn, account, on('/messages', garbled));
    expect(balance.incomplete).toMatch(/^Staked funds could not be checked/);
  });
});

describe('Cardano batches', () => {
  const [koios] = CARDANO_SOURCES;
  const stakeAddress = (n) =>
    bech32.encode('stake', bech32.toWords(new Uint8Array(29).fill(n, 1).fill(0xe1, 0, 1)));

  test('fit the size limit, and rows are matched by address', async () => {
    const addresses = Array.from({ length: 20 }, (_, n) => stakeAddress(n));
    const used = addresses.map((address, n) => [address, { balance: BigInt(n) }]).slice(1);
    const { http, requests } = await startServices(cardanoStandIn(Object.fromEntries(used)));
    const outcomes = await askSources(http, CARDANO_SOURCES, addresses);
    expect(outcomes.map(({ answer }) => [answer.total, answer.absent])).toEqual(
      addresses.map((_, n) => [BigInt(n), n === 0]),
    );
    expect(requests).toHaveLength(2);
  });

  test('rewards are liquid once the vote is delegated', async () => {
    const account = { balance: 5n, rewards: 2n, drep: 'drep_always_abstain' };
    expect(await balanceFrom(koios, cardanoStandIn, account)).toMatchObject({ liquid: 7n, staked: 0n });
  });

  test('send nothing but stake addresses, and call nothing else unused', async () => {
    const { http, requests } = await startServices(cardanoStandIn());
    const xpub = 'ab'.repeat(64);
    expect(await koios.ask(http, [xpub])).toEqual([expect.any(LookupError)]);
    expect(await koios.ask(http, ['addr1q9', koios.probe])).toEqual([expect.any(LookupError), NO_ACCOUNT]);
    expect(requests.map(({ body }) => body._stake_addresses)).toEqual([[koios.probe]]);
  });
});
