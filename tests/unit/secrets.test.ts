import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { NO_NETWORK_FILTER, NO_TIMELINE_FILTER } from '../../core/ledger/views/queries.ts';
import { RULES } from '../../core/ledger/diagnosis/rules/index.ts';
import { detectSecrets, givesFundsAway } from '../../core/privacy/detect.ts';
import { AppJsonBuilder } from '../../scripts/fixtures/app-json-builder.ts';
import { bigLog } from '../../scripts/fixtures/big-log.ts';
import { drainedAppJson } from '../../scripts/fixtures/drained-wallet.ts';
import { ACCOUNTS, LogBuilder, toText } from '../../scripts/fixtures/log-builder.ts';
import { appJson, failedSend, healthySync } from '../../scripts/fixtures/stories.ts';
import { allServices } from '../support/all-services.ts';
import { problemOf, sourceOf, summaryOf } from '../support/analyze.ts';
import { hasSamples, readSample, sampleJson } from '../support/samples.ts';
import { examine } from '../support/scenario.ts';
import { hexFrom, phraseFrom, showsPhrase, wifFrom, WRITINGS, xprvFrom } from '../support/secrets.ts';
import { ALL, everyView, viewsOf } from '../support/views.ts';

const PHRASE = phraseFrom('a');
const WORDS = PHRASE.split(' ');
const isAlarm = (kind) => givesFundsAway(kind) || kind.startsWith('possible-');
const verdictOf = (input, name) => summaryOf(input, name).findings[0];

describe('the alarm', () => {
  test.each(Object.keys(WRITINGS))('a phrase of any length, %s, anywhere in a text or a log', (writing) => {
    fc.assert(
      fc.property(fc.string(), fc.constantFrom(12, 15, 18, 21, 24), fc.nat(100), (label, length, lead) => {
        const text = `${'xq '.repeat(40).slice(0, lead)}: ${WRITINGS[writing](phraseFrom(label, length).split(' '))}`;
        expect(detectSecrets(text)).toEqual(['recovery-phrase']);
        const log = toText(new LogBuilder().log('db', 'saved', { text }).meta().desktop());
        for (const file of [log, log.slice(0, -30)]) expect(verdictOf(file).kind).toBe('secret');
      }),
      { numRuns: 25, seed: 1 },
    );
  });

  test.each([`${'zoo '.repeat(11)}wrong`, `${'abandon '.repeat(11)}about`])(
    'the shortest and the dullest: %s',
    (phrase) => {
      for (let lead = 0; lead < 100; lead++)
        expect(detectSecrets(`${'.'.repeat(lead)}${phrase}`)).toEqual(['recovery-phrase']);
    },
  );

  test.each([xprvFrom('a'), wifFrom('a'), wifFrom('a', false)])(
    'a key counts only with its checksum: %s',
    (key) => {
      for (const lead of ['', 'key ', 'a\\n', 'q%20', '.'.repeat(45)])
        expect(detectSecrets(`${lead}${key}`)).toEqual(['spending-key']);
      expect(detectSecrets(key.slice(0, -1) + (key.endsWith('2') ? '3' : '2'))).toEqual([]);
    },
  );

  test('bare hex is a possible key only under that label', () => {
    expect(detectSecrets(`my private key is 0x${hexFrom('a')}`)).toEqual(['possible-key']);
    expect(detectSecrets(`I never shared my private key. Transaction: 0x${hexFrom('a')}`)).toEqual([]);
  });

  test.each([
    [
      'the steps of a guide',
      WORDS.map((word, i) => `${i + 1}. ${word} the ${'abcdefghijkl'[i]}xyz`).join('\n'),
    ],
    ['the word list', wordlist.join('\n')],
    ['a part of it', wordlist.slice(300, 400).join(' ')],
    ['flags', JSON.stringify(Array.from({ length: 150 }, (_, i) => (i * i) % 7 < 2))],
    ['hashes', Array.from({ length: 2000 }, (_, i) => hexFrom(String(i))).join(' ')],
    ['the rules’ own prose', RULES.flatMap((rule) => [...rule.causes, rule.advice, rule.customer]).join(' ')],
    ['a long log', bigLog(2000)],
    ['one long line of list words', 'zoo '.repeat(300_000)],
  ])('none for %s', (_, text) => expect(detectSecrets(text)).toEqual([]));

  test('none for the prose of every installed package', () => {
    const cwd = join(import.meta.dirname, '../../node_modules');
    const texts = globSync(['*/*.md', '*/LICENSE', '@*/*/*.md'], { cwd }).map((path) =>
      readFileSync(join(cwd, path), 'utf8'),
    );
    // Those about keys print real ones as examples.
    const prose = texts.filter((text) => !/mnemonic|\bwif\b|base58|bs58/i.test(text));
    expect(prose.join('').length).toBeGreaterThan(2_000_000);
    expect(prose.flatMap(detectSecrets).filter(isAlarm)).toEqual([]);
  });

  test.skipIf(!hasSamples)('none for the samples', () => {
    for (const path of Object.keys(sampleJson('ledger/expected.json', {}))) {
      const { secrets } = sourceOf(readSample(`ledger/${path}`));
      expect(
        secrets.filter(({ kind }) => isAlarm(kind)),
        path,
      ).toEqual([]);
    }
  });
});

describe('a phrase is the first finding, and is shown nowhere', () => {
  const logWith = (data) => new LogBuilder().thrown(undefined, 'failed', { data }).meta();
  const inZip = (text) => zipSync({ 'log.txt': strToU8(failedSend().text), 'notes.txt': strToU8(text) });

  test.each([
    ['as a key', logWith({ [PHRASE]: 1 })],
    ['as an array', logWith(WORDS)],
    [
      'over an object’s values',
      logWith(Object.fromEntries(WORDS.map((word, i) => [`field_${'abcdefghijkl'[i]}x`, word]))),
    ],
    ['over rows', logWith(WORDS.map((text, position) => ({ position, text, lang: 'english' })))],
    [
      'over entries',
      WORDS.reduce((log, word) => log.thrown(undefined, word).log('action', 'TYPED'), new LogBuilder()),
    ],
    ['in the e-mail around the log', `Hello, my words are ${PHRASE}\n\n${failedSend().text}`],
    ['in another file of the zip', inZip(PHRASE)],
    ['in the file’s name', failedSend().text, `${WORDS.join('_')}.txt`],
  ])('%s', (_, input, name = 'file') => {
    const summary = summaryOf(input, name);
    expect(summary.findings[0]).toMatchObject({
      kind: 'secret',
      severity: 'critical',
      advice: expect.stringMatching(/Redact the attachment.*move all their funds/),
      customerText: expect.stringContaining('new recovery phrase'),
    });
    expect(showsPhrase(JSON.stringify(summary) + everyView(input), PHRASE)).toBe(false);
  });

  test('two halves, or a word in each key, are hidden too', () => {
    const halves = { first: WORDS.slice(0, 6).join(' '), second: WORDS.slice(6).join(' ') };
    for (const data of [halves, Object.fromEntries(WORDS.map((word, i) => [word, i]))])
      expect(showsPhrase(everyView(logWith(data)), PHRASE)).toBe(false);
  });

  test('it points at its entry, and keeps the log’s own verdict next', () => {
    const { findings } = summaryOf(
      new LogBuilder().log('db', 'a').log('db', PHRASE).thrown('CantOpenDevice'),
    );
    expect(findings[0].logIndexes).toEqual([1]);
    expect(findings[1].id).toBe(verdictOf(new LogBuilder().thrown('CantOpenDevice')).id);
  });

  test('it leads even a drain', async () => {
    const text = drainedAppJson().text.replace('"Savings"', JSON.stringify(PHRASE));
    const { summary } = await examine(text, [await allServices()]);
    expect(summary.findings.slice(0, 2).map(({ kind }) => kind)).toEqual(['secret', 'drain']);
  });

  test.each([
    ['plain text', `my words: ${PHRASE}`],
    ['a web page', `<html><body><p>${PHRASE}</p>`],
    ['rich text', `{\\rtf1\\ansi \\f0 ${PHRASE}}`],
    ['other JSON', JSON.stringify({ words: WORDS })],
    ['a zip without a log', zipSync({ 'a.txt': strToU8('hello'), 'b.txt': strToU8(PHRASE) })],
  ])('a file that is no log is told, not just refused: %s', (_, input) => {
    expect(problemOf(input)).toMatchObject({
      code: 'secret',
      cause: expect.stringContaining('holds a recovery phrase'),
    });
  });
});

describe('a lesser secret is never the verdict', () => {
  const withSync = new AppJsonBuilder().account(ACCOUNTS.ethereum).with({
    trustchain: {
      trustchain: { walletSyncEncryptionKey: hexFrom('a') },
      memberCredentials: { privatekey: hexFrom('b') },
    },
  });
  test.each([
    ['a key of Ledger Sync in use', withSync.text(), 'sync-key', 'warning'],
    ['the key that every app.json has', appJson().text, 'unused-sync-key', 'info'],
    ['an API key', new LogBuilder().meta([], { CANTON_API_KEY: 'planted' }), 'access-token', 'info'],
    [
      'a view key',
      new LogBuilder().meta([`js:2:aleo:aleo1${'q'.repeat(58)}::planted`]),
      'viewing-key',
      'info',
    ],
  ])('%s', async (_, file, kind, severity) => {
    const { summary } = await examine([healthySync().text, file]);
    expect(summary.findings.at(-1)).toMatchObject({ id: `lesser-secret-${kind}`, severity });
    expect(summary.findings[0].kind).not.toBe('lesser-secret');
  });
});

test('a search cannot confirm a guess at a secret', () => {
  const views = viewsOf(
    new LogBuilder()
      .log('db', 'visible', { password: 'planted', note: PHRASE, [xprvFrom('a')]: 1 })
      .httpError(500, 'https://node.example.test/visible?apiKey=planted'),
  );
  const hits = (text) => [
    views.timeline({ filter: { ...NO_TIMELINE_FILTER, text }, ...ALL }).matching,
    views.treeMatch({ text, number: 0 }).count,
    views.network({ filter: { ...NO_NETWORK_FILTER, text }, ...ALL }).total,
  ];
  expect(hits('visible')).not.toContain(0);
  for (const guess of ['plant', WORDS.slice(0, 2).join(' '), xprvFrom('a').slice(0, 20)])
    expect(hits(guess)).toEqual([0, 0, 0]);
});
