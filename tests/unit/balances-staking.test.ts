import { sha256 } from '@noble/hashes/sha2.js';
import { createBase58check } from '@scure/base';
import { describe, expect, test } from 'vitest';
import { ABSENT, balanceOf } from '../../core/chains/balances/balance.ts';
import { APTOS_SOURCES } from '../../core/chains/balances/aptos.ts';
import { CASPER_SOURCES } from '../../core/chains/balances/casper.ts';
import { FILECOIN_SOURCES } from '../../core/chains/balances/filecoin.ts';
import { INTERNET_COMPUTER_SOURCES } from '../../core/chains/balances/internet-computer.ts';
import { MINA_SOURCES } from '../../core/chains/balances/mina.ts';
import { MULTIVERSX_SOURCES } from '../../core/chains/balances/multiversx.ts';
import { NEAR_SOURCES } from '../../core/chains/balances/near.ts';
import { SOLANA_SOURCES } from '../../core/chains/balances/solana.ts';
import { SUI_SOURCES } from '../../core/chains/balances/sui.ts';
import { TRON_SOURCES } from '../../core/chains/balances/tron.ts';
import { VECHAIN_SOURCES } from '../../core/chains/balances/vechain.ts';
import { findCurrency } from '../../core/chains/currencies.ts';
import { askSources, probeOf } from '../../core/chains/source.ts';
import { SOLANA_TOKEN_SOURCES } from '../../core/chains/tokens/solana.ts';
import { TRON_TOKEN_SOURCES } from '../../core/chains/tokens/tron.ts';
import { FAULTS, startFailing, startServices } from '../support/services.ts';
import { aptosStandIn } from '../support/stand-ins/aptos.ts';
import { casperStandIn } from '../support/stand-ins/casper.ts';
import { filecoinStandIn } from '../support/stand-ins/filecoin.ts';
import { internetComputerStandIn } from '../support/stand-ins/internet-computer.ts';
import { minaStandIn } from '../support/stand-ins/mina.ts';
import { multiversxStandIn } from '../support/stand-ins/multiversx.ts';
import { nearStandIn } from '../support/stand-ins/near.ts';
import { SOLANA_RENT, solanaStandIn } from '../support/stand-ins/solana.ts';
import { suiStandIn } from '../support/stand-ins/sui.ts';
import { tronStandIn } from '../support/stand-ins/tron.ts';
import { vechainStandIn } from '../support/stand-ins/vechain.ts';

/** Odd and past 2^53, so that a float would round it. */
const BIG = 9_007_199_254_740_993n;
const NEAR = 10n ** 24n;
const ZERO = balanceOf(0n);
const UNKNOWN = { failure: expect.stringMatching(/\S.*[^.]$/), time: expect.any(Number) };

const tronAddress = (fill) => createBase58check(sha256).encode(Uint8Array.of(0x41, ...Array(20).fill(fill)));
const OWNER = 'Owner';
const TRON_OWNER = tronAddress(1);
const rpcError = (code, rest = {}) => ({
  jsonrpc: '2.0',
  id: 1,
  error: { code, message: 'Failed', ...rest },
});
const holding = (owner, contract, standard = 'spl') => ({ owner, token: { contract, standard } });

/** Each answer, or 'unknown'. */
async function ask(standIn, sources, questions) {
  const { http, requests } = await startServices(standIn);
  const outcomes = await askSources(http, sources, questions, { isPartial: (answer) => !!answer.incomplete });
  return { answers: outcomes.map((outcome) => outcome.answer ?? 'unknown'), outcomes, requests };
}

/** A stand-in that gives another answer to some requests. */
const except = (standIn, matches, answer) => (seen) => (matches(seen) ? answer : standIn(seen));

/** `misleading` are bodies inside a 200 that a careless reader would take for zero. */
const FAMILIES = {
  solana: {
    sources: SOLANA_SOURCES,
    standIn: solanaStandIn({ [OWNER]: { lamports: BIG, stakes: [BIG, 7n] } }),
    funded: balanceOf(2n * BIG + 7n, { liquid: BIG - SOLANA_RENT, staked: BIG + 7n, reserved: SOLANA_RENT }),
    unused: ABSENT,
    misleading: [rpcError(-32602), { result: { value: null } }, { result: null }],
    isStake: ({ body }) => body.method.startsWith('getProgramAccounts'),
  },
  tron: {
    sources: TRON_SOURCES,
    address: TRON_OWNER,
    other: tronAddress(2),
    standIn: tronStandIn({
      [TRON_OWNER]: {
        balance: BIG,
        fields: {
          frozenV2: [{ amount: 1 }, { type: 'ENERGY', amount: 2 }, { type: 'TRON_POWER', amount: 1000 }],
          unfrozenV2: [{ unfreeze_amount: 4 }, { type: 'ENERGY', unfreeze_amount: 8 }],
          frozen: [{ frozen_balance: 16 }],
          delegated_frozenV2_balance_for_bandwidth: 32,
          acquired_delegated_frozenV2_balance_for_bandwidth: 2000,
          allowance: 4000,
          account_resource: {
            delegated_frozenV2_balance_for_energy: 64,
            frozen_balance_for_energy: { frozen_balance: 128 },
          },
        },
      },
    }),
    funded: balanceOf(BIG + 255n, { liquid: BIG, staked: 255n }),
    unused: ABSENT,
    misleading: [
      { success: false, data: [] },
      { success: true, data: [{}] },
      { success: true, data: [{ address: `41${'02'.repeat(20)}` }] },
    ],
  },
  near: {
    sources: NEAR_SOURCES,
    standIn: nearStandIn({
      [OWNER]: {
        amount: 3n * NEAR + 1n,
        storageBytes: 1000,
        pools: {
          'a.pool.near': { staked: 5n * NEAR, unstaked: 1n },
          'b.pool.near': { staked: NEAR, unstaked: 2n * NEAR },
        },
      },
    }),
    funded: balanceOf(11n * NEAR + 1n, {
      liquid: (294n * NEAR) / 100n + 1n,
      staked: 8n * NEAR,
      reserved: (6n * NEAR) / 100n,
    }),
    unused: ABSENT,
    misleading: ['UNKNOWN_BLOCK', 'UNAVAILABLE_SHARD'].map((name) => rpcError(-32000, { cause: { name } })),
    isStake: ({ path }) => path.includes('staking'),
  },
  multiversx: {
    sources: MULTIVERSX_SOURCES,
    standIn: multiversxStandIn({
      [OWNER]: {
        balance: BIG,
        delegations: [
          { active: 1n, rewards: 2n, undelegated: [4n, 8n] },
          { active: 16n, rewards: 0n, undelegated: [] },
        ],
      },
    }),
    funded: balanceOf(BIG + 31n, { liquid: BIG, staked: 31n }),
    unused: balanceOf(0n, { staked: 0n }),
    misleading: [{ address: OWNER, balance: '' }],
    isStake: ({ path }) => path.includes('/delegation'),
  },
  aptos: {
    sources: APTOS_SOURCES,
    standIn: aptosStandIn({ [OWNER]: BIG }),
    misleading: [null, '', { message: 'Failed', error_code: 'internal_error' }],
  },
  sui: {
    sources: SUI_SOURCES,
    standIn: suiStandIn({ [OWNER]: BIG }),
    misleading: [
      { data: { address: null } },
      { data: { address: { balance: null } } },
      { data: { address: { balance: { totalBalance: '0' } } }, errors: [{ message: 'Timed out' }] },
    ],
  },
  filecoin: {
    sources: FILECOIN_SOURCES,
    standIn: filecoinStandIn({ [OWNER]: { total: BIG, locked: 5n } }),
    funded: [balanceOf(BIG, { liquid: BIG - 5n, staked: 5n }), balanceOf(BIG, { liquid: null })],
    unused: [balanceOf(0n, { staked: 0n }), balanceOf(0n, { liquid: null })],
    misleading: [
      { ...rpcError(1), result: null },
      { total_balance: '0', spendable_balance: '5' },
    ],
  },
  internet_computer: {
    sources: INTERNET_COMPUTER_SOURCES,
    standIn: internetComputerStandIn({ [OWNER]: BIG }),
    misleading: [{ balances: [] }, { code: 700, message: 'Internal server error', retriable: false }],
  },
  mina: {
    sources: MINA_SOURCES,
    standIn: minaStandIn({ [OWNER]: { total: BIG, locked: 6n } }),
    funded: balanceOf(BIG, { liquid: BIG - 6n, staked: 6n }),
    unused: 'unknown',
    misleading: [{ balances: [] }, { balances: [{ value: '0' }] }],
  },
  vechain: {
    sources: VECHAIN_SOURCES,
    standIn: vechainStandIn({ [OWNER]: BIG }),
    misleading: [{ balance: '0x', energy: '0x0' }],
  },
  casper: {
    sources: CASPER_SOURCES,
    standIn: casperStandIn({ [OWNER]: BIG }),
    unused: ABSENT,
    misleading: [rpcError(-32003), rpcError(-32601)],
  },
};

const BALANCE_CASES = Object.entries(FAMILIES).flatMap(([family, row]) =>
  row.sources.map((source, i) => {
    const { funded = balanceOf(BIG), unused = ZERO } = row;
    const forSource = (expected) => (Array.isArray(expected) ? expected[i] : expected);
    const defaults = { family, source, host: source.host.name, address: OWNER, other: 'Other' };
    return { ...defaults, ...row, funded: forSource(funded), unused: forSource(unused) };
  }),
);

const TOKEN_CASES = [
  ...SOLANA_TOKEN_SOURCES.map((source) => ({ ...FAMILIES.solana, source, address: holding(OWNER, 'Mint') })),
  ...TRON_TOKEN_SOURCES.map((source) => ({
    ...FAMILIES.tron,
    source,
    address: holding(TRON_OWNER, 'TMint', 'trc20'),
  })),
].map((row) => ({ ...row, family: `${row.source.currencyId} tokens`, host: row.source.host.name }));

describe.each(BALANCE_CASES)(
  '$family on $host',
  ({ family, source, standIn, address, other, funded, unused }) => {
    test('rebuilds a funded account exactly, asking only the hosts it declares', async () => {
      const { answers, requests } = await ask(standIn, [source], [address]);
      expect(answers).toEqual([funded]);
      const declared = [source.host, ...(source.alsoAsks ?? [])].map(({ name }) => name);
      expect(new Set(requests.map(({ host }) => host))).toEqual(new Set(declared));
      expect(findCurrency(source.currencyId).family).toBe(family);
    });

    test('reads an unused account', async () => {
      expect((await ask(standIn, [source], [other])).answers).toEqual([unused]);
    });

    test('keeps an odd address from changing the path', async () => {
      const { requests } = await ask(standIn, [source], ['a/../b?c']);
      expect(requests.filter(({ path }) => /\/b|\?/.test(path.replace(/\/balance/, '')))).toEqual([]);
    });
  },
);

describe.each([...BALANCE_CASES, ...TOKEN_CASES])(
  '$family on $host',
  ({ source, standIn, address, misleading }) => {
    test('passes its probe', async () => {
      const { http } = await startServices(standIn);
      await expect(
        probeOf('Probe', source, ({ incomplete }) => incomplete).run(http),
      ).resolves.toBeUndefined();
    });

    test.each([...Object.entries(FAULTS), ...misleading.map((json) => [JSON.stringify(json), { json }])])(
      'is unknown after %s',
      async (_, fault) => {
        const { http } = await startFailing(fault);
        expect(await askSources(http, [source], [address])).toEqual([UNKNOWN]);
      },
    );
  },
);

describe.each(BALANCE_CASES.filter(({ isStake }) => isStake))('$family stake on $host', (row) => {
  const { source, standIn, isStake, address, other, funded } = row;

  test.each(Object.entries(FAULTS))('is a lower bound after %s', async (_, fault) => {
    // A reset stands in for the time-out: one short enough for a test could also cut off the balance.
    const failing = except(standIn, isStake, fault === 'hang' ? 'drop' : fault);
    expect((await ask(failing, [source], [address])).answers).toMatchObject([
      { total: funded.total - funded.staked, staked: null, incomplete: expect.stringContaining('stake') },
    ]);
  });

  test('does not call an account absent while its stake is unknown', async () => {
    const { answers } = await ask(except(standIn, isStake, FAULTS['{}']), [source], [other]);
    expect(answers).toMatchObject([{ absent: false, incomplete: expect.any(String) }]);
  });
});

test.each(['solana', 'near', 'multiversx'])('%s gets its stake from the fallback', async (family) => {
  const { sources, standIn, isStake, funded } = FAMILIES[family];
  const failing = except(standIn, (seen) => seen.host.endsWith('.ledger.com') && isStake(seen), FAULTS['{}']);
  expect((await ask(failing, sources, [OWNER])).outcomes).toMatchObject([
    { answer: funded, host: sources[1].host.name },
  ]);
});

describe('Solana', () => {
  const { standIn, funded } = FAMILIES.solana;
  const [ledger] = SOLANA_SOURCES;
  const calls = (method) => (seen) => seen.body.method === method;
  const pagedOnly = except(standIn, calls('getProgramAccounts'), { json: rpcError(-32600) });

  test('follows the paged stake list when the standard one is refused', async () => {
    expect((await ask(pagedOnly, [ledger], [OWNER])).answers).toEqual([funded]);
  });

  test('takes a list that never ends as incomplete', async () => {
    const endless = except(pagedOnly, calls('getProgramAccountsV2'), {
      json: { result: { accounts: [], paginationKey: 'again' } },
    });
    expect((await ask(endless, [ledger], [OWNER])).answers[0].incomplete).toMatch(/did not finish/);
  });

  test('keeps the total when only the rent minimum is unknown', async () => {
    const failing = except(standIn, calls('getMinimumBalanceForRentExemption'), FAULTS['{}']);
    expect((await ask(failing, [ledger], [OWNER])).answers).toEqual([
      { ...funded, liquid: null, reserved: null },
    ]);
  });

  test('counts the stake of an emptied account, and reserves no more than there is', async () => {
    const accounts = solanaStandIn({ Emptied: { lamports: 0n, stakes: [9n] }, Dust: { lamports: 5n } });
    expect((await ask(accounts, [ledger], ['Emptied', 'Dust'])).answers).toEqual([
      balanceOf(9n, { liquid: 0n, staked: 9n, reserved: 0n }),
      balanceOf(5n, { liquid: 0n, staked: 0n, reserved: 5n }),
    ]);
  });
});

describe('NEAR', () => {
  test('counts the stake of a deleted account', async () => {
    const standIn = nearStandIn({ [OWNER]: { pools: { pool: { staked: NEAR, unstaked: 0n } } } });
    expect((await ask(standIn, NEAR_SOURCES, [OWNER])).answers).toEqual([
      balanceOf(NEAR, { liquid: 0n, staked: NEAR, reserved: 0n }),
    ]);
  });

  test.each([
    { result: { error: 'wasm execution failed', logs: [] } },
    { result: { result: [] } },
    rpcError(-32000, { cause: { name: 'UNKNOWN_ACCOUNT' } }),
  ])('is incomplete when one pool answers %j', async (json) => {
    const failing = except(FAMILIES.near.standIn, ({ body }) => body?.params.account_id === 'b.pool.near', {
      json,
    });
    expect((await ask(failing, NEAR_SOURCES, [OWNER])).answers).toMatchObject([
      { staked: null, incomplete: expect.any(String) },
    ]);
  });

  test('is incomplete with more pools than it will ask', async () => {
    const pools = Object.fromEntries(
      Array.from({ length: 51 }, (_, i) => [i, { staked: NEAR, unstaked: 0n }]),
    );
    const { answers } = await ask(nearStandIn({ [OWNER]: { amount: NEAR, pools } }), NEAR_SOURCES, [OWNER]);
    expect(answers[0].incomplete).toMatch(/more than 50 pools/);
  });
});

test('an activated Tron account with nothing in it is empty, not absent', async () => {
  const { answers } = await ask(tronStandIn({ [TRON_OWNER]: {} }), TRON_SOURCES, [TRON_OWNER]);
  expect(answers).toEqual([balanceOf(0n, { staked: 0n })]);
});

test('an unused Mina account does not spoil the next one', async () => {
  const { http } = await startServices(FAMILIES.mina.standIn);
  await askSources(http, MINA_SOURCES, ['Other']);
  expect(await askSources(http, MINA_SOURCES, [OWNER])).toMatchObject([{ answer: FAMILIES.mina.funded }]);
});

test.each(['solana', 'near', 'multiversx'])('cancelling during %s stake gives no answer', async (family) => {
  const { sources, standIn, isStake } = FAMILIES[family];
  const { http, abort } = await startServices((seen) => {
    if (isStake(seen)) abort.abort(new Error('Closed'));
    return standIn(seen);
  });
  await expect(sources[0].ask(http, [OWNER])).rejects.toThrow('Closed');
});

describe.each(SOLANA_TOKEN_SOURCES)('Solana tokens on $host.name', (source) => {
  const standIn = solanaStandIn({
    [OWNER]: {
      lamports: 0n,
      tokens: [
        { mint: 'Old', amount: BIG },
        { mint: 'Old', amount: 2n },
        { mint: 'New', amount: 7n, token2022: true },
      ],
    },
    Second: { lamports: 1n, tokens: [{ mint: 'New', amount: 3n, token2022: true }] },
  });
  const holdings = ['Old', 'New', 'Unheld'].map((mint) => holding(OWNER, mint));

  test('takes two calls for many mints and one for a single mint', async () => {
    const { answers, requests } = await ask(standIn, [source], [holding('Second', 'New'), ...holdings]);
    expect(answers).toEqual([3n, BIG + 2n, 7n, 0n]);
    expect(requests).toHaveLength(3);
  });

  test('gives no zero while one program is unread', async () => {
    const failing = except(standIn, ({ text }) => text.includes('Tokenz'), { json: rpcError(-32005) });
    expect((await ask(failing, [source], holdings)).answers).toEqual([BIG + 2n, 'unknown', 'unknown']);
  });

  test("refuses another owner's accounts", async () => {
    const mixedUp = (seen) =>
      standIn({ ...seen, body: { ...seen.body, params: seen.body.params.with(0, 'Second') } });
    expect((await ask(mixedUp, [source], holdings)).answers).toEqual(['unknown', 'unknown', 'unknown']);
  });
});

describe.each(TRON_TOKEN_SOURCES)('Tron tokens on $host.name', (source) => {
  const unactivated = tronAddress(2);
  const standIn = tronStandIn({
    [TRON_OWNER]: { trc20: { THeld: BIG, TSpam: -1n }, trc10: { 1002000: BIG + 2n } },
    [unactivated]: { unactivated: true, trc20: { THeld: BIG + 4n } },
  });
  const holdingsOf = (owner) => [
    holding(owner, 'THeld', 'trc20'),
    holding(owner, 'TUnheld', 'trc20'),
    holding(owner, '1002000', 'trc10'),
    holding(owner, '1000001', 'trc10'),
  ];

  test('takes one call for an activated owner', async () => {
    const { answers, requests } = await ask(standIn, [source], holdingsOf(TRON_OWNER));
    expect(answers).toEqual([BIG, 0n, BIG + 2n, 0n]);
    expect(requests).toHaveLength(1);
  });

  test('asks the contracts about an unactivated owner', async () => {
    expect((await ask(standIn, [source], holdingsOf(unactivated))).answers).toEqual([BIG + 4n, 0n, 0n, 0n]);
  });

  test.each([
    ...Object.values(FAULTS).filter((fault) => fault !== 'hang'),
    { json: { result: { code: 'CONTRACT_VALIDATE_ERROR', message: '4e6f' } } },
    { json: { result: { result: true }, constant_result: [''] } },
    {
      json: {
        result: { result: true, message: 'REVERT opcode executed' },
        constant_result: ['0'.repeat(64)],
      },
    },
  ])('is unknown when the contract call gets %j', async (fault) => {
    const failing = except(standIn, ({ method }) => method === 'POST', fault);
    expect((await ask(failing, [source], holdingsOf(unactivated))).answers).toEqual([
      'unknown',
      'unknown',
      0n,
      0n,
    ]);
  });

  test('gives no zero for what it cannot look up, and still answers the rest', async () => {
    const { answers } = await ask(
      standIn,
      [source],
      [
        holding(TRON_OWNER, 'TSpam', 'trc20'),
        holding(TRON_OWNER, tronAddress(3), 'trc10'),
        holding(TRON_OWNER, 'THeld', 'trc721'),
        holding('TMistyped', 'THeld', 'trc20'),
        holding(TRON_OWNER, 'THeld', 'trc20'),
      ],
    );
    expect(answers).toEqual(['unknown', 'unknown', 'unknown', 'unknown', BIG]);
  });
});
