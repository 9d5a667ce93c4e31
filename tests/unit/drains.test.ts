import { describe, expect, test } from 'vitest';
import { parseAccountId } from '../../core/chains/account-id.ts';
import { drainReport } from '../../core/reports/drain-report.ts';
import { DRAINED, drainedAppJson, drainedLog } from '../../scripts/fixtures/drained-wallet.ts';
import { USER_ID } from '../../scripts/fixtures/log-builder.ts';
import { allServices } from '../support/all-services.ts';
import {
  at,
  oneBitcoin,
  outcomes,
  paidFriend,
  spendBitcoin,
  thefts,
  twoEth,
  UNISWAP,
  withUsdc,
} from '../support/drain-cases.ts';
import { LIDO } from '../support/drained-chains.ts';
import { examine } from '../support/scenario.ts';
import { algorandStandIn } from '../support/stand-ins/algorand.ts';
import { cosmosStandIn } from '../support/stand-ins/cosmos.ts';
import { evmHistoryStandIn } from '../support/stand-ins/evm-history.ts';
import { evmStandIn } from '../support/stand-ins/evm.ts';
import { pricesStandIn } from '../support/stand-ins/prices.ts';
import { solanaHistoryStandIn } from '../support/stand-ins/solana-history.ts';
import { solanaStandIn } from '../support/stand-ins/solana.ts';
import { tronHistoryStandIn } from '../support/stand-ins/tron-history.ts';
import { tronStandIn } from '../support/stand-ins/tron.ts';
import { utxoStandIn } from '../support/stand-ins/utxo.ts';
import { xrpHistoryStandIn } from '../support/stand-ins/xrp-history.ts';
import { xrpStandIn } from '../support/stand-ins/xrp.ts';
import {
  BITCOIN_THIEF,
  catalog,
  ETH,
  ethereum,
  EVM,
  FEE,
  ID,
  LOOK_ALIKE,
  moveUsdc,
  sendAll,
  SOL,
  SOL_USDC,
  time,
  TRON,
  TRON_USDT,
  UNLISTED,
  USDC,
  wallet,
  WETH,
  XRP,
} from '../support/theft-cast.ts';

describe('each kind of theft is found, with its recipient', () => {
  test.each([
    ['ether sent with the key', twoEth(), ethereum([sendAll(EVM.thief)]), 'key', EVM.thief],
    [
      'a token sent with the key',
      withUsdc(),
      ethereum([{ from: EVM.own, to: USDC.contract, time, tokens: moveUsdc(EVM.thief) }]),
      'key',
      EVM.thief,
    ],
    [
      'ether sent among poisoning spam',
      twoEth({ tokens: [{ id: USDC.id, balance: 0 }] }),
      ethereum([
        sendAll(EVM.thief),
        { from: EVM.spender, to: USDC.contract, time: time + 1000, tokens: moveUsdc(LOOK_ALIKE, 0n) },
      ]),
      'key',
      EVM.thief,
    ],
    [
      'half staked and the rest stolen',
      twoEth(),
      ethereum([
        { ...sendAll(LIDO), value: ETH, input: '0xa1903eab' },
        { ...sendAll(EVM.thief), value: ETH - 2n * FEE, time: time + 1000 },
      ]),
      'key',
      EVM.thief,
    ],
    [
      'tokens swapped for ether, which was sent on',
      withUsdc(),
      ethereum([
        {
          from: EVM.own,
          to: UNISWAP,
          time,
          tokens: moveUsdc(EVM.friend),
          internal: [{ from: UNISWAP, to: EVM.own, value: (44n * ETH) / 100n }],
        },
        { ...sendAll(EVM.thief), value: (44n * ETH) / 100n - FEE, time: time + 1000 },
      ]),
      'key',
      EVM.thief,
    ],
    [
      'bitcoin, less its change',
      oneBitcoin(),
      [
        spendBitcoin([
          [BITCOIN_THIEF, 99_000_000n],
          [at(1, 0), 990_000n],
        ]),
        utxoStandIn({ [at(0, 0)]: 0n, [at(1, 0)]: 990_000n }),
      ],
      'key',
      BITCOIN_THIEF,
    ],
    [
      'SOL',
      wallet().account(ID.solana, { balance: 5e9 }),
      [
        solanaHistoryStandIn([{ from: SOL.own, to: SOL.thief, value: 4_999_995_000n, time }]),
        solanaStandIn(),
      ],
      'key',
      SOL.thief,
    ],
    [
      'a Solana stake account handed over',
      wallet().account(ID.solana, { balance: 50_010_000_000 }),
      [
        solanaHistoryStandIn([
          { from: SOL.own, time, stake: { action: 'authorize', amount: 50_000_000_000n, to: SOL.thief } },
        ]),
        solanaStandIn({ [SOL.own]: { lamports: 9_995_000n } }),
      ],
      'key',
      SOL.thief,
    ],
    [
      'TRX',
      wallet().account(ID.tron, { balance: 5e9 }),
      [
        tronHistoryStandIn([{ from: TRON.own, to: TRON.thief, value: 5_000_000_000n, time }]),
        tronStandIn({ [TRON.own]: {} }),
      ],
      'key',
      TRON.thief,
    ],
    [
      'XRP, down to a reserve that is a fifth of it',
      wallet().account(ID.xrp, { balance: 50e6, spendable: 40e6 }),
      [
        xrpHistoryStandIn([{ from: XRP.own, to: XRP.thief, value: 39_999_000n, time }]),
        xrpStandIn({ [XRP.own]: { balance: 10_000_000n, ownerCount: 45 } }),
      ],
      'key',
      XRP.thief,
    ],
    [
      'an XRP account that was deleted',
      wallet().account(ID.xrp, { balance: 500e6 }),
      [
        xrpHistoryStandIn([
          { from: XRP.own, to: XRP.thief, value: 499_800_000n, type: 'AccountDelete', time },
        ]),
        xrpStandIn(),
      ],
      'key',
      XRP.thief,
    ],
    [
      'an ERC-20 approval',
      withUsdc(),
      ethereum([{ from: EVM.spender, to: USDC.contract, time, tokens: moveUsdc(EVM.thief) }]),
      'approval',
      EVM.thief,
    ],
    [
      'an approval that hands back a crumb',
      withUsdc(),
      ethereum([
        {
          from: EVM.spender,
          to: EVM.friend,
          time,
          tokens: moveUsdc(EVM.thief),
          internal: [{ from: EVM.friend, to: EVM.own, value: 1n }],
        },
      ]),
      'approval',
      EVM.thief,
    ],
    [
      'a TRC-20 approval',
      wallet().account(ID.tron, { tokens: [{ id: TRON_USDT.id, balance: 9e8 }] }),
      [
        tronHistoryStandIn([
          {
            from: TRON.spender,
            to: TRON_USDT.contract,
            time,
            tokens: [{ contract: TRON_USDT.contract, from: TRON.own, to: TRON.thief, amount: 900_000_000n }],
          },
        ]),
        tronStandIn({ [TRON.own]: {} }),
        catalog,
      ],
      'approval',
      TRON.thief,
    ],
    [
      'a Solana token delegate',
      wallet().account(ID.solana, { balance: 1e7, tokens: [{ id: SOL_USDC.id, balance: 9e8 }] }),
      [
        solanaHistoryStandIn([
          {
            from: SOL.spender,
            time,
            tokens: [{ contract: SOL_USDC.contract, from: SOL.own, to: SOL.thief, amount: 900_000_000n }],
          },
        ]),
        solanaStandIn({
          [SOL.own]: { lamports: 10_000_000n, tokens: [{ mint: SOL_USDC.contract, amount: 0n }] },
        }),
        catalog,
      ],
      'approval',
      SOL.thief,
    ],
    [
      'ether swept by a delegated contract',
      twoEth(),
      ethereum([
        {
          from: EVM.spender,
          to: EVM.own,
          time,
          input: '0x35faa416',
          internal: [{ from: EVM.own, to: EVM.thief, value: 2n * ETH }],
        },
      ]),
      'control',
      EVM.thief,
    ],
    ['address poisoning', twoEth(paidFriend), ethereum([sendAll(LOOK_ALIKE)]), 'poisoning', LOOK_ALIKE],
    [
      'a Tron account emptied by its new owner',
      wallet().account(ID.tron, { balance: 5e9 }),
      [
        tronHistoryStandIn([{ from: TRON.own, to: TRON.thief, value: 5_000_000_000n, time }]),
        tronStandIn({ [TRON.own]: { owner: { keys: { [TRON.thief]: 1 } } } }),
      ],
      'control',
      TRON.thief,
    ],
  ])('%s', async (_, file, chain, cause, recipient) => {
    const { findings, insights } = await examine(file, chain);
    expect(findings[0]).toMatchObject({
      kind: 'drain',
      severity: 'critical',
      title: expect.stringMatching(/^Suspected/),
    });
    expect(findings[0].causes.join(' ').toLowerCase()).toContain(recipient.toLowerCase());
    expect(findings.map(({ kind }) => kind)).not.toContain('fall-explained');
    expect(insights.losses.map((loss) => loss.cause)).toEqual([cause]);
    expect(insights.recipients.map(({ address }) => address.toLowerCase())).toEqual([
      recipient.toLowerCase(),
    ]);
    expect(findings[0].advice).toMatch(
      { approval: /revoke/, poisoning: /never to copy/ }[cause] ?? /phrase as exposed/,
    );
  });

  test.each([
    [
      'an approval',
      withUsdc(),
      ethereum(
        [{ from: EVM.spender, to: USDC.contract, time, tokens: moveUsdc(EVM.thief, 300_000_000n) }],
        {},
        { [EVM.own]: 600_000_000n },
      ),
      'approval-used',
      EVM.thief,
    ],
    [
      'poisoning',
      twoEth(paidFriend),
      ethereum([{ ...sendAll(LOOK_ALIKE), value: ETH / 2n - FEE }], { [EVM.own]: (3n * ETH) / 2n }),
      'address-poisoning',
      LOOK_ALIKE,
    ],
  ])('%s that took only a part', async (_, file, chain, kind, recipient) => {
    const result = await examine(file, chain);
    expect(thefts(result).map((finding) => finding.kind)).toEqual([kind]);
    expect(result.insights.recipients[0].address.toLowerCase()).toBe(recipient);
  });

  const ALGO = 'EP2D7TV7IAFANZHK3B6QLKB53N5UTD7RARVXZTWCPCRQQBKYVGM2XIMT2Q';
  const OTHER_ALGO = '32PI2C5HLHMVUF5KMNURLGCTYVIOVJJ2NLHLZ2PIMK567MKMS4RXBSVWQI';
  const balance = 500_000_000n;
  test.each([
    [
      ID.tron,
      tronStandIn({
        [TRON.own]: { balance, owner: { keys: { [TRON.own]: 1, [TRON.thief]: 1 }, threshold: 2 } },
      }),
      TRON.thief,
      'critical',
    ],
    [ID.solana, solanaStandIn({ [SOL.own]: { lamports: balance, owner: SOL.thief } }), SOL.thief, 'critical'],
    [
      ID.xrp,
      xrpStandIn({ [XRP.own]: { balance, regularKey: XRP.thief, masterDisabled: true } }),
      XRP.thief,
      'critical',
    ],
    [ID.xrp, xrpStandIn({ [XRP.own]: { balance, regularKey: XRP.thief } }), XRP.thief, 'warning'],
    [
      `js:2:algorand:${ALGO}:`,
      algorandStandIn({ [ALGO]: { balance, rekeyedTo: OTHER_ALGO } }),
      OTHER_ALGO,
      'critical',
    ],
    [
      ID.eth,
      evmStandIn({
        balances: { ethereum: { [EVM.own]: balance } },
        delegations: { ethereum: { [EVM.own]: EVM.thief } },
      }),
      EVM.thief,
      'warning',
    ],
  ])('changed control of %s, with the balance intact', async (id, chain, controller, severity) => {
    const result = await examine(wallet().account(id, { balance }), [chain]);
    expect(thefts(result)).toMatchObject([{ kind: 'control-changed', severity }]);
    expect(result.findings[0].causes[0].toLowerCase()).toContain(controller.toLowerCase());
    expect(outcomes(result)).toEqual(['same']);
  });

  const DAI = EVM.spender;
  const sendToken = (contract, amount) => ({
    from: EVM.own,
    to: contract,
    time: time + 9000,
    tokens: [{ contract, from: EVM.own, to: EVM.thief, amount }],
  });
  test.each([
    [
      'swapped for a token that app.json lacks',
      { ...sendAll(UNISWAP), tokens: [{ contract: DAI, from: EVM.friend, to: EVM.own, amount: 3990n }] },
      sendToken(DAI, 3990n),
    ],
    ['wrapped', { ...sendAll(WETH.contract), input: '0xd0e30db0' }, sendToken(WETH.contract, 2n * ETH - FEE)],
  ])('ether that was %s and then sent on', async (_, conversion, onward) => {
    const { findings, insights } = await examine(twoEth(), ethereum([conversion, onward]));
    expect(findings[0].kind).toBe('drain');
    expect(insights.recipients).toMatchObject([
      { address: EVM.thief, transfers: [{ convertedIn: expect.stringMatching(/^0x/) }] },
    ]);
  });

  test('a later deposit that was staked does not cover for a theft', async () => {
    const { findings } = await examine(
      twoEth(),
      ethereum([
        { ...sendAll(LIDO), value: 32n * ETH, input: '0xa1903eab' },
        { ...sendAll(EVM.thief), time: time + 1 },
      ]),
    );
    expect(findings[0].title).toMatch(/^Suspected drain: 1\.999 ETH/);
  });

  test('the loss is what left, later deposits included', async () => {
    const { insights } = await examine(twoEth(), ethereum([{ ...sendAll(EVM.thief), value: 10n * ETH }]));
    expect(insights.totalLoss.usd).toBeCloseTo(20_000);
    expect(insights.recipients[0].total.usd).toBeCloseTo(20_000);
  });

  test('a later deposit that went to a look-alike, though the balance is much as it was', async () => {
    const result = await examine(
      twoEth(paidFriend),
      ethereum([{ ...sendAll(LOOK_ALIKE), value: 5n * ETH }], { [EVM.own]: 2n * ETH - FEE }),
    );
    expect(thefts(result)).toMatchObject([{ kind: 'address-poisoning' }]);
  });

  test('on a chain with no list of transactions it says what is not ruled out', async () => {
    const { findings } = await examine(
      wallet({ cosmos: 5 }).account('js:2:cosmos:cosmos19rl4cm2hmr8afy4kldpxz3fka4jguq0auqdal4:', {
        balance: 9e8,
      }),
      [cosmosStandIn()],
    );
    expect(findings[0].kind).toBe('drain');
    expect(findings[0].causes.join(' ')).toMatch(
      /cannot list transactions on Cosmos.*cannot be ruled out\. Open the address/,
    );
  });
});

describe('several accounts', () => {
  test('suggest an exposed phrase, which leads the list, and their collector is marked', async () => {
    const { findings, insights, summary } = await examine(
      [drainedLog().text, drainedAppJson().text],
      [await allServices()],
    );
    expect(findings[0].title).toBe(
      'Suspected drain of 3 accounts (about €7,530.00): the recovery phrase may be exposed',
    );
    expect(insights.recipients).toMatchObject([
      { address: DRAINED.collector, currencyIds: ['ethereum', 'polygon'], severalChains: true },
      { address: DRAINED.rippleCollector, severalChains: false },
    ]);
    expect(insights.accounts.map(({ name, health }) => `${name}: ${health}`)).toEqual([
      'Savings: critical',
      'XRP: critical',
      'Polygon: critical',
      'For staking: good',
    ]);

    const report = drainReport(summary, insights, {
      now: Date.parse('2026-03-03T09:00:00Z'),
      ticketId: '77',
    });
    for (const fact of [
      'Prepared 2026-03-03 09:00:00 UTC',
      'Support ticket: 77',
      USER_ID,
      'Nano X, firmware 2.2.3',
      `Address: ${DRAINED.owner}`,
      'Before: 2 ETH (€5,000.00)',
      'After: 0 ETH',
      '2026-03-02 03:14:24 UTC: 1.998 ETH',
      'destination tag 4711',
      'Total suspected loss: €7,530.00',
      'One address collected from several chains',
      ...insights.losses.flatMap(({ outflows }) => outflows.map(({ hash }) => `Hash: ${hash}`)),
    ])
      expect(report).toContain(fact);
    expect(report).toMatch(/- Transactions: explorers\.api\.live\.ledger\.com, checked \d{4}-.* UTC/);
    expect(report).not.toContain('For staking');
  });

  test('robbed through approvals do not', async () => {
    const tokens = [{ id: USDC.id, balance: 9e8 }];
    const pull = (from) => ({
      from: EVM.spender,
      to: USDC.contract,
      time,
      tokens: [{ ...moveUsdc(EVM.thief)[0], from }],
    });
    const result = await examine(
      wallet().account(ID.eth, { tokens }).account(ID.secondEth, { tokens }),
      ethereum([pull(EVM.own), pull(EVM.second)]),
    );
    expect(thefts(result).map(({ title }) => title)).toEqual(
      Array(2).fill(expect.stringContaining('token approval')),
    );
  });

  test('a coin and a token of one account do not', async () => {
    const result = await examine(
      twoEth({ tokens: [{ id: USDC.id, balance: 9e8 }] }),
      ethereum([
        sendAll(EVM.thief),
        { from: EVM.own, to: USDC.contract, time: time - 1000, tokens: moveUsdc(EVM.thief) },
      ]),
    );
    expect(thefts(result).map(({ title }) => title)).toEqual([
      expect.stringMatching(/^Suspected drain: 2 ETH and 900 USDC/),
    ]);
  });

  test('a Bitcoin report holds no xpub, and none is sent', async () => {
    const { summary, insights, requests } = await examine(oneBitcoin(), [
      spendBitcoin([[BITCOIN_THIEF, 99_990_000n]]),
      utxoStandIn({ [at(0, 0)]: 0n }),
    ]);
    const report = drainReport(summary, insights, { now: time, ticketId: null });
    expect(report).toContain(at(0, 0));
    expect(report + JSON.stringify(requests)).not.toContain(parseAccountId(ID.bitcoin).key.slice(4, 30));
  });
});

describe('value', () => {
  const drainedAt = (rates, currency, prices = []) =>
    examine(wallet(rates, currency).account(ID.eth, { balance: 2n * ETH }), [
      ...prices,
      ...ethereum([sendAll(EVM.thief)]),
    ]);

  test('47 euros is over 50 dollars', async () => {
    const { findings, insights } = await drainedAt({ ethereum: 23.5 }, 'EUR', [
      pricesStandIn({ perDollar: { EUR: 0.9 } }),
    ]);
    expect(findings[0]).toMatchObject({
      kind: 'drain',
      severity: 'critical',
      title: expect.stringContaining('€47.00'),
    });
    expect(insights.totalLoss.usd).toBeCloseTo(52.22);
  });

  test('with no cached rate the market’s is used', async () => {
    const { findings } = await drainedAt({}, 'EUR', [pricesStandIn({ ledger: { ethereum: 3000 } })]);
    expect(findings[0].title).toContain('6,000.00');
  });

  test('with no rate at all the fall is reported, and its value is called unknown', async () => {
    const { findings, insights } = await drainedAt({}, 'USD');
    expect(findings[0]).toMatchObject({
      kind: 'drain',
      severity: 'warning',
      title: expect.stringContaining('2 ETH (value unknown)'),
    });
    expect(insights.totalLoss).toEqual({ fiat: null, usd: null, marketUsd: null, unvalued: 1 });
    expect(insights.totals.live.fiat).toBeNull();
  });

  test('two vanished tokens of no known value do not suggest an exposed phrase', async () => {
    const tokens = [{ ...UNLISTED, balance: 5 }];
    const send = (from) => ({
      from,
      to: UNLISTED.contract,
      time,
      tokens: [{ contract: UNLISTED.contract, from, to: EVM.thief, amount: 5n }],
    });
    const result = await examine(
      wallet().account(ID.eth, { tokens }).account(ID.secondEth, { tokens }),
      ethereum([send(EVM.own), send(EVM.second)]),
    );
    expect(thefts(result).map(({ severity }) => severity)).toEqual(['warning', 'warning']);
  });

  test('both sides are valued at the customer’s rate, with the market beside it', async () => {
    const { insights, findings } = await examine(twoEth(), [
      pricesStandIn({ ledger: { ethereum: 1000 } }),
      evmHistoryStandIn(),
      evmStandIn({ balances: { ethereum: { [EVM.own]: 2n * ETH } } }),
    ]);
    expect(insights.totals).toMatchObject({
      cached: { fiat: expect.closeTo(4000) },
      live: { fiat: expect.closeTo(4000), marketUsd: 2000 },
    });
    expect(findings.find(({ kind }) => kind === 'rate-drift').causes[0]).toContain('ETH is 50% lower');
  });
});
