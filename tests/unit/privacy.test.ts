import { describe, expect, test } from 'vitest';
import { quote, safeText } from '../../core/privacy/mask.ts';
import { caseJson } from '../../core/reports/case-json.ts';
import { quickSummary } from '../../core/reports/quick-summary.ts';
import { terminalReport } from '../../core/reports/terminal.ts';
import { RULES } from '../../core/ledger/diagnosis/rules/index.ts';
import { ACCOUNTS, LogBuilder, USER_ID } from '../../scripts/fixtures/log-builder.ts';
import { appJson, failedSend, FAKE_SYNC_KEY } from '../../scripts/fixtures/stories.ts';
import { summaryOf } from '../support/analyze.ts';

// A test vector of BIP39 itself.
const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow';

function everyOutput(input, name = 'file') {
  const summary = summaryOf(input, name);
  return [
    JSON.stringify(summary),
    JSON.stringify(caseJson(summary)),
    quickSummary(summary),
    terminalReport(summary),
  ].join('\n');
}

describe('a secret reaches no output', () => {
  test.each([
    ['a recovery phrase', PHRASE, 'sausage'],
    [
      'one in capitals, numbered',
      PHRASE.toUpperCase()
        .split(' ')
        .map((word, i) => `${i + 1}. ${word}`)
        .join('\n'),
      'SAUSAGE',
    ],
    ['one with a mistyped word', PHRASE.replace('wave', 'wavee'), 'sausage'],
    ['one that the quote would cut short', `${'x'.repeat(70)} ${PHRASE}`, 'winner'],
    ['an extended private key', `xprv${'9s21ZrQH'.repeat(13)}`, '9s21ZrQH'],
    ['a bearer token', 'Authorization: Bearer planted0123456789abcdef', 'planted'],
    ['a key in a URL', 'https://node.example.test/a?x=1&apiKey=planted', 'planted'],
    ['a password in a URL', 'https://user:planted@node.example.test/', 'planted'],
    ['a key in JSON', '{"privatekey":"planted"}', 'planted'],
    ['a key in a header', 'x-api-key: planted', 'planted'],
    ['a key in spaced JSON', '{"x-api-key" : "planted"}', 'planted'],
    ['another authorization scheme', 'Authorization: Token planted0123456789abcdef', 'planted'],
    ['a password of several words', '{"password":"correct horse planted"}', 'planted'],
    ['a bare password', 'password: planted', 'planted'],
    ['a password in quoted JSON', '{\\"password\\":\\"planted\\"}', 'planted'],
    ['a raw private key', `invalid private key (value="0x${'4c08'.repeat(16)}")`, '4c08'],
    ['a phrase in a URL', `q=${PHRASE.replaceAll(' ', '%2C')}`, 'sausage'],
    ['a home folder', 'ENOENT C:\\Users\\planted\\AppData', 'planted'],
  ])('%s in an error', (_, message, secret) => {
    const output = everyOutput(
      new LogBuilder()
        .thrown(undefined, message)
        .wait(9000)
        .httpError(500, 'https://a.example.test', message),
    );
    expect(output).toContain('nrecognized');
    expect(output).not.toContain(secret);
  });

  test('an Aleo view key in an account id', () => {
    const id = 'js:2:aleo:aleo1address::plantedViewKey';
    const output = everyOutput(
      new LogBuilder().log('bridge', `schedule ${id}`).thrown(undefined, `cannot sync ${id}`).meta([id]),
    );
    expect(output).toContain('js:2:aleo:aleo1address:');
    expect(output).not.toContain('planted');
  });

  test('the environment’s seed, and app.json’s sync key', () => {
    expect(everyOutput(new LogBuilder().meta([], { SEED: PHRASE, CANTON_API_KEY: 'planted' }))).not.toMatch(
      /sausage|planted/,
    );
    expect(everyOutput(appJson().text)).not.toContain(FAKE_SYNC_KEY);
  });
});

test('ordinary text is left alone', () => {
  const texts = [
    `0x${'ab12'.repeat(16)}`,
    ...Object.values(ACCOUNTS),
    ...RULES.flatMap((rule) => [rule.title, ...rule.causes, rule.advice, rule.customer]),
  ];
  expect(texts.filter((text) => safeText(text) !== text)).toEqual([]);
});

test('control characters never reach a terminal', () => {
  const message = 'a\x1b[2Jb\x07\u202ec\rVerdict: fine';
  expect(quote(message)).toBe('a [2Jb c Verdict: fine');
  expect(
    [...everyOutput(new LogBuilder().thrown(undefined, message), message)].filter((char) =>
      '\x1b\x07\u202e\r'.includes(char),
    ),
  ).toEqual([]);
});

test('the Quick Summary holds no xpub, address or user id', () => {
  const text = quickSummary(summaryOf(failedSend().text));
  for (const value of [USER_ID, ...Object.values(ACCOUNTS).map((id) => id.split(':')[3].slice(0, 12))])
    expect(text).not.toContain(value);
});
