import { describe, expect, test } from 'vitest';
import { parseAccountId } from '../../core/chains/account-id.ts';
import { deriveAddresses } from '../../core/chains/addresses/index.ts';
import { findCurrency } from '../../core/chains/currencies.ts';
import {
  at,
  failing,
  oneBitcoin,
  outcomes,
  thefts,
  twoEth,
  UNISWAP,
  withUsdc,
} from '../support/drain-cases.ts';
import { LIDO } from '../support/drained-chains.ts';
import { hasSamples, readSample } from '../support/samples.ts';
import { examine } from '../support/scenario.ts';
import { FAULTS } from '../support/services.ts';
import { aptosStandIn } from '../support/stand-ins/aptos.ts';
import { cardanoStandIn } from '../support/stand-ins/cardano.ts';
import { casperStandIn } from '../support/stand-ins/casper.ts';
import { cosmosStandIn } from '../support/stand-ins/cosmos.ts';
import { evmStandIn } from '../support/stand-ins/evm.ts';
import { internetComputerStandIn } from '../support/stand-ins/internet-computer.ts';
import { multiversxStandIn } from '../support/stand-ins/multiversx.ts';
import { nearStandIn } from '../support/stand-ins/near.ts';
import { polkadotStandIn } from '../support/stand-ins/polkadot.ts';
import { pricesStandIn } from '../support/stand-ins/prices.ts';
import { solanaStandIn } from '../support/stand-ins/solana.ts';
import { stacksStandIn } from '../support/stand-ins/stacks.ts';
import { stellarStandIn } from '../support/stand-ins/stellar.ts';
import { suiStandIn } from '../support/stand-ins/sui.ts';
import { tezosStandIn } from '../support/stand-ins/tezos.ts';
import { tonStandIn } from '../support/stand-ins/ton.ts';
import { tronStandIn } from '../support/stand-ins/tron.ts';
import { utxoStandIn } from '../support/stand-ins/utxo.ts';
import { vechainStandIn } from '../support/stand-ins/vechain.ts';
import { xrpHistoryStandIn } from '../support/stand-ins/xrp-history.ts';
import { xrpStandIn } from '../support/stand-ins/xrp.ts';
import {
  ETH,
  ethereum,
  EVM,
  FEE,
  ID,
  moveUsdc,
  sendAll,
  SOL,
  time,
  TRON,
  USDC,
  wallet,
  WETH,
  XRP,
} from '../support/theft-cast.ts';

describe('no drain', () => {
  const hex = (length) => 'd3a0'.repeat(20).slice(0, length);
  const staked = (all) => all - all / 100n;
  const left = (all) => all / 100n;
  test.each([
    [
      'solana',
      SOL.own,
      (a, all) => solanaStandIn({ [a]: { lamports: left(all), stakes: [staked(all)] } }),
      'same',
    ],
    [
      'cosmos',
      'cosmos19rl4cm2hmr8afy4kldpxz3fka4jguq0auqdal4',
      (a, all) =>
        cosmosStandIn({ [a]: { balance: left(all), delegations: [staked(all) - 5n], unbondings: [5n] } }),
      'same',
    ],
    ['tron', TRON.own, (a, all) => tronStandIn({ [a]: { balance: left(all), frozen: staked(all) } }), 'same'],
    [
      'near',
      hex(64),
      (a, all) =>
        nearStandIn({
          [a]: { amount: left(all), pools: { 'demo.poolv1.near': { staked: staked(all), unstaked: 0n } } },
        }),
      'same',
    ],
    [
      'elrond',
      `erd1${hex(58)}`,
      (a, all) =>
        multiversxStandIn({
          [a]: { balance: left(all), delegations: [{ active: staked(all), rewards: 0n, undelegated: [] }] },
        }),
      'same',
    ],
    [
      'celo',
      EVM.own,
      (a, all) => evmStandIn({ balances: { celo: { [a]: left(all) } }, lockedCelo: { [a]: staked(all) } }),
      'same',
    ],
    [
      'polkadot',
      '15jLBbe9LD6VSUYFkV5Fmo5LhZU5cns9E6g8qcDv5KrKM1eP',
      (a, all) => polkadotStandIn({ [a]: { balance: left(all), reserved: staked(all) } }),
      'same',
    ],
    [
      'tezos',
      'tz1VQA4RP4fLjEEMW2FR4pE9kAg5abb5h5GL',
      (a, all) => tezosStandIn({ [a]: { balance: all, stakedBalance: staked(all) } }),
      'same',
    ],
    [
      'stacks',
      'SPC5KHM41H6WHAST7MWWDD807YSPRQKJ69FSH54J',
      (a, all) => stacksStandIn({ [a]: { balance: all, locked: staked(all) } }),
      'same',
    ],
    [
      'cardano',
      `58${'66'.repeat(31)}${'d3a0'.repeat(16)}`,
      (a, all) => cardanoStandIn({ [a]: { balance: all - 2_000_000n } }),
      'close',
    ],
    ['aptos', `0x${hex(64)}`, (a, all) => aptosStandIn({ [a]: left(all) }), 'unexplained'],
    ['sui', `0x${hex(64)}`, (a, all) => suiStandIn({ [a]: left(all) }), 'unexplained'],
    ['ton', hex(64), (a, all) => tonStandIn({ [a]: { balance: left(all) } }), 'unexplained'],
    [
      'internet_computer',
      `04${'ab'.repeat(64)}`,
      (a, all) => internetComputerStandIn({ [a]: left(all) }),
      'unexplained',
    ],
    ['casper', `02${hex(66)}`, (a, all) => casperStandIn({ [a]: left(all) }), 'unexplained'],
    ['vechain', EVM.own, (a, all) => vechainStandIn({ [a]: left(all) }), 'unexplained'],
    [
      'sei_evm',
      EVM.own,
      (a, all) => evmStandIn({ balances: { sei_evm: { [a]: left(all) } } }),
      'unexplained',
    ],
  ])('from staking on %s', async (currencyId, key, chain, outcome) => {
    const id = `js:2:${currencyId}:${key}:`;
    const address = (await deriveAddresses(parseAccountId(id)))?.address ?? key;
    const all = 1000n * 10n ** BigInt(findCurrency(currencyId).decimals);
    const result = await examine(
      wallet({ [currencyId]: 3 }).account(id, { balance: all, freshAddress: address }),
      [chain(address, all)],
    );
    expect(outcomes(result)).toEqual([outcome]);
    expect(result.kinds).not.toContain('drain');
    if (outcome === 'unexplained')
      expect(result.findings[0].causes.join(' ')).toMatch(/Staking.*Open the address in an explorer/);
  });

  const twoAccounts = () => twoEth().account(ID.secondEth, { name: 'Second' });
  const STELLAR = ['GB3JDWCQJCWMJ3IILWIGDTQJJC5567PGVEVXSCVPEQOTDN64VJBDQBYX', `G${'DEMO2'.repeat(11)}`];
  const twoStellar = () =>
    wallet({ stellar: 0.3 })
      .account(`js:2:stellar:${STELLAR[0]}:sep5`, { balance: 9e9 })
      .account(`js:2:stellar:${STELLAR[1]}:sep5`, { balance: 1e7, name: 'Second' });
  const swapOut = {
    hash: `0x${'ab'.repeat(32)}`,
    type: 'OUT',
    value: 2n * ETH,
    fee: FEE,
    recipients: [EVM.friend],
  };
  test.each([
    [
      'liquid staking',
      twoEth(),
      ethereum([{ ...sendAll(LIDO), input: '0xa1903eab' }]),
      /was staked \(Lido\)/,
    ],
    ['wrapping', twoEth(), ethereum([{ ...sendAll(WETH.contract), input: '0xd0e30db0' }]), /was wrapped/],
    [
      'a swap on the chain',
      withUsdc(),
      ethereum(
        [
          {
            from: EVM.own,
            to: UNISWAP,
            time,
            tokens: moveUsdc(EVM.friend),
            internal: [{ from: UNISWAP, to: EVM.own, value: (44n * ETH) / 100n }],
          },
        ],
        { [EVM.own]: (44n * ETH) / 100n },
      ),
      /was swapped \(Uniswap\)/,
    ],
    [
      'a gasless swap, signed by a solver',
      twoEth({ tokens: [{ id: USDC.id, balance: 9e8 }] }),
      ethereum(
        [
          {
            from: EVM.spender,
            to: EVM.friend,
            time,
            tokens: moveUsdc(EVM.friend),
            internal: [{ from: EVM.friend, to: EVM.own, value: (44n * ETH) / 100n }],
          },
        ],
        { [EVM.own]: (244n * ETH) / 100n },
      ),
      /was swapped/,
    ],
    [
      'a swap that the app had started',
      twoEth({
        pending: [swapOut],
        swaps: [{ hash: swapOut.hash, receiverAccountId: ID.bitcoin, fromAmount: 2n * ETH, toAmount: 1 }],
      }),
      ethereum([{ ...sendAll(EVM.friend), hash: swapOut.hash }]),
      /was swapped \(changelly\)/,
    ],
    [
      'a move to another own account, in other capitals',
      twoAccounts(),
      ethereum([sendAll(`0x${EVM.second.slice(2).toUpperCase()}`)], { [EVM.second]: 2n * ETH - FEE }),
      /own account \(Second\)/,
    ],
    [
      'a move that only the balances show',
      twoStellar(),
      [stellarStandIn({ [STELLAR[0]]: { balance: 10_000_000n }, [STELLAR[1]]: { balance: 8_999_999_900n } })],
      /“Second” rose by/,
    ],
    [
      'an XRP escrow',
      wallet().account(ID.xrp, { balance: 500e6 }),
      [
        xrpHistoryStandIn([{ from: XRP.own, to: XRP.own, value: 498_000_000n, type: 'EscrowCreate', time }]),
        xrpStandIn({ [XRP.own]: { balance: 2_000_000n } }),
      ],
      /put in escrow/,
    ],
    [
      'a token moved to an own account that never had it',
      withUsdc().account(ID.secondEth),
      ethereum(
        [{ from: EVM.own, to: USDC.contract, time, tokens: moveUsdc(EVM.second) }],
        {},
        { [EVM.second]: 900_000_000n },
      ),
      /own account/,
    ],
  ])('from %s, which is explained', async (_, file, chain, explanation) => {
    const result = await examine(file, chain);
    expect(thefts(result)).toEqual([]);
    expect(result.findings.find(({ kind }) => kind === 'fall-explained').causes[0]).toMatch(explanation);
  });

  test.each([
    [
      'an unknown contract',
      twoEth(),
      ethereum([{ ...sendAll(EVM.thief), input: '0x5fba79f5' }]),
      /contract that Logside does not know/,
    ],
    [
      'an explorer that is down',
      twoEth(),
      [failing(/\/txs|blockscout/), ...ethereum([])],
      /could not be listed.*Staking/,
    ],
    ['an explorer that lists nothing', twoEth(), ethereum([]), /lists no transaction/],
    [
      'a move to an own account that is empty too',
      twoAccounts(),
      ethereum([sendAll(EVM.second)]),
      /no longer there/,
    ],
    [
      'an own account that could not be checked',
      twoStellar(),
      [failing(/DEMO2/), stellarStandIn({ [STELLAR[0]]: { balance: 10_000_000n } })],
      /may have moved to “Second”/,
    ],
    [
      'a gain of the same value on another chain',
      twoEth().account(ID.solana),
      [solanaStandIn({ [SOL.own]: { lamports: 39_000_000_000n } }), ...ethereum([sendAll(EVM.friend)])],
      /may be a swap/,
    ],
    [
      'a token that has left the own account it was moved to',
      withUsdc().account(ID.secondEth),
      ethereum([{ from: EVM.own, to: USDC.contract, time, tokens: moveUsdc(EVM.second) }]),
      /no longer there/,
    ],
    [
      'someone else’s swap that returns an unknown token',
      withUsdc(),
      ethereum([
        {
          from: EVM.spender,
          to: UNISWAP,
          time,
          tokens: [
            ...moveUsdc(EVM.thief),
            { contract: EVM.friend, from: EVM.thief, to: EVM.own, amount: 1n },
          ],
        },
      ]),
      /contract \(Uniswap\)/,
    ],
    [
      'a filler who pays another own account',
      withUsdc().account(ID.secondEth),
      ethereum([{ from: EVM.spender, to: EVM.friend, time, tokens: moveUsdc(EVM.friend) }], {
        [EVM.second]: (44n * ETH) / 100n,
      }),
      /may be a swap/,
    ],
  ])('with %s, but the fall is raised, with how to check it', async (_, file, chain, doubt) => {
    const result = await examine(file, chain);
    expect(thefts(result)).toMatchObject([{ kind: 'unexplained-fall', severity: 'warning' }]);
    expect(result.findings[0].causes.join(' ')).toMatch(doubt);
    expect(result.insights.totalLoss.usd).toBeNull();
  });

  test.each([
    [
      'a reserve',
      wallet({ ripple: 40 }).account(ID.xrp, { balance: 10_500_000, spendable: 500_000 }),
      [xrpHistoryStandIn(), xrpStandIn({ [XRP.own]: { balance: 10_000_000n, ownerCount: 45 } })],
      'fell',
    ],
    [
      'a price crash',
      twoEth(),
      [pricesStandIn({ ledger: { ethereum: 20 } }), ...ethereum([], { [EVM.own]: 2n * ETH })],
      'same',
    ],
    [
      'a fall of exactly 90%',
      twoEth(),
      ethereum([{ ...sendAll(EVM.thief), value: (18n * ETH) / 10n - FEE }], { [EVM.own]: ETH / 5n }),
      'fell',
    ],
    [
      'a holding worth exactly 50 dollars',
      wallet({ ethereum: 25 }).account(ID.eth, { balance: 2n * ETH }),
      ethereum([sendAll(EVM.thief)]),
      'fell',
    ],
    [
      '4,000 rupees, which is under 50 dollars',
      wallet({ ethereum: 2000 }, 'INR').account(ID.eth, { balance: 2n * ETH }),
      [pricesStandIn({ perDollar: { INR: 90 } }), ...ethereum([sendAll(EVM.thief)])],
      'fell',
    ],
    [
      'a failed look-up of stake',
      wallet().account(ID.solana, { balance: 5e10 }),
      [failing(/getProgramAccounts/), solanaStandIn({ [SOL.own]: { lamports: 5000n } })],
      'not-compared',
    ],
    [
      'an unfinished scan',
      oneBitcoin(),
      [failing(new RegExp(at(0, 2))), utxoStandIn({ [at(0, 0)]: 1n, [at(0, 2)]: 99_999_999n })],
      'not-compared',
    ],
    [
      'a scan that stops short of the app’s own',
      oneBitcoin(at(0, 61)),
      [utxoStandIn({ [at(0, 0)]: 0n, [at(0, 60)]: 100_000_000n })],
      'not-compared',
    ],
    ['a scan of addresses that were never used', oneBitcoin(), [utxoStandIn()], 'not-compared'],
    ['an address that is not the id’s', twoEth({ freshAddress: EVM.friend }), ethereum([]), 'not-compared'],
    ...Object.entries(FAULTS)
      .filter(([, fault]) => fault !== 'hang')
      .map(([name, fault]) => [`an outage (${name})`, twoEth(), [() => fault], 'not-compared']),
  ])('from %s', async (_, file, chain, outcome) => {
    const result = await examine(file, chain);
    expect(thefts(result)).toEqual([]);
    expect(outcomes(result)).toEqual([outcome]);
  });

  test('from two swaps into one account', async () => {
    const file = twoEth()
      .account(ID.secondEth, { balance: 2n * ETH })
      .account(ID.solana);
    const result = await examine(file, [
      solanaStandIn({ [SOL.own]: { lamports: 79_000_000_000n } }),
      ...ethereum([sendAll(EVM.friend), sendAll(EVM.spender, EVM.second)]),
    ]);
    expect(thefts(result).map(({ kind }) => kind)).toEqual(['unexplained-fall', 'unexplained-fall']);
  });

  test('from swapping a tenth of a token to pay someone', async () => {
    const file = wallet().account(ID.eth, { balance: ETH / 100n, tokens: [{ id: USDC.id, balance: 9e9 }] });
    const swap = {
      from: EVM.own,
      to: UNISWAP,
      time,
      tokens: moveUsdc(EVM.spender),
      internal: [{ from: UNISWAP, to: EVM.own, value: (44n * ETH) / 100n }],
    };
    const pay = { ...sendAll(EVM.friend), value: (44n * ETH) / 100n, time: time + 1 };
    expect(
      thefts(
        await examine(
          file,
          ethereum([swap, pay], { [EVM.own]: ETH / 100n - FEE }, { [EVM.own]: 8_100_000_000n }),
        ),
      ),
    ).toEqual([]);
  });

  test('at any moment while a move between own accounts is being checked', async () => {
    const seen = [];
    const slowly = (standIn) => (request) => {
      const answer = standIn(request);
      return (
        answer && {
          ...answer,
          delayMs: request.path.includes('DEMO2') || request.path.includes('/txs') ? 60 : 0,
        }
      );
    };
    const file = twoStellar()
      .account(ID.eth, { balance: 2n * ETH })
      .account(ID.secondEth);
    const chains = [
      stellarStandIn({ [STELLAR[0]]: { balance: 10_000_000n }, [STELLAR[1]]: { balance: 8_999_999_900n } }),
      ...ethereum([sendAll(EVM.second)], { [EVM.second]: 2n * ETH - FEE }),
    ];
    await examine(file, chains.map(slowly), { onChange: (result) => seen.push(thefts(result)) });
    expect(seen.length).toBeGreaterThan(5);
    expect(seen.flat()).toEqual([]);
  });

  test.skipIf(!hasSamples)(
    'and no zero, in 247 accounts with every provider failing',
    async () => {
      const result = await examine(readSample('ledger/app-json/2022-247-accounts-staking.json'), [
        () => FAULTS['{}'],
      ]);
      const { accounts, totals, trust } = result.insights;
      expect(accounts).toHaveLength(247);
      expect(thefts(result)).toEqual([]);
      expect(
        accounts.filter(({ health, holdings }) => health === 'good' || holdings[0].live !== null),
      ).toEqual([]);
      expect(totals).toMatchObject({
        compared: 0,
        all: { fiat: null, usd: null },
        live: { fiat: null, usd: null, marketUsd: null },
      });
      expect(trust.grade).toBe('low');
    },
    120_000,
  );
});
