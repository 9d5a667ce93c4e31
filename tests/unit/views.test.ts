import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NO_APDU_FILTER, NO_NETWORK_FILTER, NO_TIMELINE_FILTER } from '../../core/ledger/views/queries.ts';
import { TextPool } from '../../core/ledger/views/text-pool.ts';
import { bigLog } from '../../scripts/fixtures/big-log.ts';
import { ACCOUNTS, LogBuilder } from '../../scripts/fixtures/log-builder.ts';
import { failedSend } from '../../scripts/fixtures/stories.ts';
import { logOf } from '../support/analyze.ts';
import { ALL, CLOSED_TREE, everyView, viewsOf } from '../support/views.ts';

const { ethereum, secondEthereum, polygon, bitcoin, stellar } = ACCOUNTS;
const log = () => new LogBuilder();
const story = viewsOf(failedSend().text);
const timeline = (views, filter) => views.timeline({ filter: { ...NO_TIMELINE_FILTER, ...filter }, ...ALL });
const indexes = (views, filter) => timeline(views, filter).rows.map((row) => row.logIndex);
const sum = (counts) => counts.reduce((total, count) => total + count, 0);

test('80 buckets hold every entry once, and routine noise lights none', () => {
  const { buckets, types } = story.histogram({});
  expect([
    buckets.length,
    sum(buckets.flatMap((bucket) => bucket.counts)),
    sum(types.map((type) => type.count)),
  ]).toEqual([80, 35, 35]);
  expect(buckets.flatMap((bucket) => bucket.findingIds)).not.toContain('routine-device-report');
  expect(sum(buckets.map((bucket) => bucket.errors))).toBe(7);
});

describe('timeline', () => {
  test('filters combine, and each says how much it hides', () => {
    const { rows, matching, hiddenBy } = timeline(story, {
      types: ['network-error', 'error'],
      text: 'BAD-TXNS',
    });
    expect([rows.map((row) => row.type), matching, hiddenBy]).toEqual([
      ['network-error', 'error'],
      2,
      { types: 32, text: 33 },
    ]);
    expect(indexes(story, { buckets: [0, 0], errorsOnly: true })).toEqual([9, 10]);
    expect(indexes(story, { only: [7, 3] })).toEqual([3, 7]);
  });

  test('a match in the data says where, and context lines surround it', () => {
    expect(timeline(story, { text: 'usd__coin', context: 1 }).rows).toMatchObject([
      { logIndex: 5, isContext: true },
      { logIndex: 6, isContext: false, foundIn: 'tokenId: ethereum/erc20/usd__coin' },
      { logIndex: 7, isContext: true },
    ]);
  });

  test('runs of three within 1.5 s are grouped, but never errors', () => {
    const builder = log().log('db', 'a').log('db', 'b').log('bridge', 'x');
    for (let i = 0; i < 6; i++) builder.log('db', `run ${i}`).wait(400);
    builder.thrown('OddError').thrown('OddError').thrown('OddError');
    const views = viewsOf(builder);
    const shape = (opened) =>
      timeline(views, { grouped: true, opened }).rows.map((row) =>
        row.group ? `${row.logIndex}+${row.group.size}` : row.logIndex,
      );
    expect(shape([])).toEqual([0, 1, 2, '3+4', 7, 8, 9, 10, 11]);
    expect(shape([3])).toEqual([0, 1, 2, '3+4', 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  });

  test('every entry can be landed on, through its group', () => {
    for (let logIndex = 0; logIndex < 35; logIndex++) {
      const { position, group } = story.timelinePosition({
        filter: { ...NO_TIMELINE_FILTER, grouped: true },
        logIndex,
      });
      expect(
        timeline(story, { grouped: true, opened: group === null ? [] : [group] }).rows[position],
      ).toMatchObject({ logIndex, group: null });
    }
    expect(
      story.timelinePosition({ filter: { ...NO_TIMELINE_FILTER, errorsOnly: true }, logIndex: 0 }),
    ).toBeNull();
  });

  test('next and previous error wrap around', () => {
    const step = (from, direction) =>
      story.timelineStep({ filter: NO_TIMELINE_FILTER, from, direction, to: 'error' });
    expect([step(null, 1), step(10, 1), step(33, 1), step(null, -1), step(9, -1)]).toEqual([
      9, 14, 9, 33, 33,
    ]);
  });

  test('a filter runs over all rows before a window is cut', () => {
    const { total, rows } = viewsOf(bigLog(5000)).timeline({
      filter: { ...NO_TIMELINE_FILTER, text: 'exportLogsMeta' },
      offset: 0,
      limit: 10,
    });
    expect([total, rows[0].logIndex]).toEqual([1, 4999]);
  });

  test('an account has its own chain’s entries, not those of others at its address or on its chain', () => {
    const url = (chain, id) =>
      `get https://explorers.api.live.ledger.com/blockchain/v4/${chain}/address/${id.split(':')[3]}/txs`;
    const builder = log()
      .log('network', url('eth', ethereum))
      .log('network', url('matic', polygon))
      .log('network', url('eth', secondEthereum));
    const views = viewsOf(
      builder
        .log('bridge', `schedule ${polygon}`)
        .synced('Polygon')
        .meta([ethereum, secondEthereum, polygon]),
    );
    expect([ethereum, secondEthereum, polygon].map((accountId) => indexes(views, { accountId }))).toEqual([
      [0],
      [2],
      [1, 3, 4],
    ]);
  });
});

test('an issue’s surroundings: five entries before, and related evidence within 5 s', () => {
  const builder = log()
    .httpError(500, 'https://old.example.test/')
    .wait(6000)
    .log('bridge', 'schedule ')
    .httpError(429, 'https://a.example.test/')
    .apdu('e002000000', '6d07');
  builder.thrown('OddError').log('db', 'read').wait(2500).thrown('NotEnoughGas');
  const { id, leadIndex } = logOf(builder).findings.find((finding) => finding.kind === 'no-funds-for-fee');
  const { before, related } = viewsOf(builder).surroundings({ logIndex: leadIndex, findingId: id });
  expect(before.map((row) => row.logIndex)).toEqual([2, 3, 4, 5, 6]);
  expect(related.map((row) => `${row.logIndex} ${row.relation}`)).toEqual([
    '1 sync',
    '2 network',
    '4 device',
    '5 error',
  ]);
});

test('network: client against server failures, by host and by account', () => {
  const network = (filter) => story.network({ filter: { ...NO_NETWORK_FILTER, ...filter }, ...ALL });
  expect(network({}).failures).toEqual({ client: 1, server: 1, 'no-answer': 1 });
  expect(network({}).hosts.map(({ host }) => host)).toEqual([
    'pushDevicesApi',
    'stellar.coin.ledger.com',
    'explorers.api.live.ledger.com',
  ]);
  expect(network({ failure: 'client' }).rows).toMatchObject([
    { method: 'POST', status: 400, durationMs: 140 },
  ]);
  for (const filter of [{ host: 'stellar.coin.ledger.com' }, { accountId: stellar }, { text: '503' }])
    expect(network(filter).rows).toMatchObject([{ status: 503 }]);
});

test('APDU: command and reply together, decoded in their app', () => {
  const apdu = (filter) => story.apdu({ filter: { ...NO_APDU_FILTER, ...filter }, ...ALL });
  expect(apdu({}).rows.map((row) => `${row.app}: ${row.name}: ${row.statusWord} ${row.meaning}`)).toEqual([
    'App not known: Ask which app is open: 5515 The device was locked',
    'Home screen: Ask which app is open: 9000 Home screen 1.8.1',
    'Home screen: Ask for the firmware version: 9000 Stax, firmware 1.8.1',
    'Home screen: Open the Bitcoin app: 9000 Accepted',
    'Bitcoin: Ask which app is open: 9000 Bitcoin 2.4.1',
    'Bitcoin: Sign a transaction: 9000 Accepted',
  ]);
  const [refusal] = apdu({}).refusals;
  expect([refusal.count, apdu({ refusal: refusal.key }).total, apdu({ accountId: bitcoin }).total]).toEqual([
    1, 1, 2,
  ]);
});

describe('raw tree', () => {
  const tree = (views, state) => views.tree({ state: { ...CLOSED_TREE, ...state }, ...ALL });

  test('lists only what is open, and a long log in ranges', () => {
    expect([tree(story, {}).total, tree(story, { toggled: { 1: true } }).total]).toEqual([35, 41]);
    expect(tree(story, { depth: 1 }).total).toBeLessThan(tree(story, { depth: 2 }).total);
    expect(tree(viewsOf(bigLog(5000)), {}).total).toBe(510);
  });

  test('a match is revealed, with its path and value', () => {
    const { count, path } = story.treeMatch({ text: 'usdc', number: 0 });
    const { open, position } = story.treeReveal({ state: CLOSED_TREE, path });
    expect(
      tree(story, { toggled: Object.fromEntries(open.map((id) => [id, true])) }).rows[position],
    ).toMatchObject({ label: 'tokenTicker', value: 'USDC' });
    expect([count, story.treeNode({ path, limit: null })]).toEqual([
      1,
      { path: '[6].data.tokens[0].tokenTicker', value: 'USDC', clipped: false },
    ]);
  });
});

test('views prepared ahead answer as fresh ones do', () => {
  const text = bigLog(1500, 'error-heavy');
  const [prepared, fresh] = [viewsOf(text), viewsOf(text)];
  while (!prepared.prepareViews({}));
  while (!prepared.prepareSearch({}));
  const answers = (views) => [
    timeline(views, { grouped: true }),
    timeline(views, { text: 'portfolio' }),
    views.network({ filter: NO_NETWORK_FILTER, ...ALL }),
    views.apdu({ filter: NO_APDU_FILTER, ...ALL }),
  ];
  expect(answers(prepared)).toEqual(answers(fresh));
  expect(answers(prepared).map(({ total }) => total)).not.toContain(0);
});

test('a search finds text within one key or value, never across two', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'é'), maxLength: 5 });
  const texts = fc.sample(word, { seed: 1, numRuns: 10_000 });
  const pool = new TextPool();
  expect(texts.map((text) => pool.add(text))).toEqual([...texts.keys()]);
  for (const needle of ['', 'a', 'ab', 'aa', 'béa', 'aaaaa', 'aaaaaa'])
    expect([...pool.holding(needle)]).toEqual(texts.map((text) => Number(text.includes(needle))));
});

test('no view shows a secret, even when searched for', () => {
  const phrase = 'legal winner thank year wave sausage worth useful legal winner thank yellow';
  const builder = log()
    .log('db', phrase, {
      words: phrase.split(' '),
      jwt: { accessToken: 'planted' },
      token: 'planted',
      nested: [{ walletSyncEncryptionKey: 'planted' }],
    })
    .log('network', 'post https://a.example.test/?apiKey=planted', { body: '{"token":"planted"}' })
    .log('bridge', 'schedule js:2:aleo:aleo1address::planted')
    .appIs('Aleo')
    .apdu('e007000000', `${'5ec2e7'.repeat(12)}9000`)
    .meta([], { SEED: 'planted', CANTON_API_KEY: 'planted', API_POLKADOT_SIDECAR_CREDENTIALS: 'planted' });
  for (const text of ['', 'plant', 'sausa', '5ec2'])
    expect(everyView(builder, text)).not.toMatch(/planted|sausage|5ec2e7/);
  expect(everyView(builder)).toContain('CANTON_API_KEY');
  expect(viewsOf(builder).treeMatch({ text: 'planted', number: 0 }).count).toBe(0);
});
