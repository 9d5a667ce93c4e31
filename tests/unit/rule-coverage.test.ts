import { describe, expect, test } from 'vitest';
import { RULES } from '../../core/ledger/diagnosis/rules/index.ts';
import { logOf } from '../support/analyze.ts';
import { logFromExample } from '../support/examples.ts';
import { hasSamples, sampleJson } from '../support/samples.ts';

const vectors = sampleJson('../vectors/ledger-errors.json', {
  classes: [],
  dmkTags: [],
  statusWords: [],
  helpArticles: [],
});
const findingFor = (example) =>
  logOf(logFromExample(example)).findings.find((finding) => finding.logIndexes.length > 0);
const isUnknown = (example) => (findingFor(example)?.kind ?? 'unrecognized') === 'unrecognized';
const visible = vectors.classes.filter((error) => error.userVisible);

describe.skipIf(!hasSamples)('the rules cover Ledger’s own lists', () => {
  test.each([...new Set(visible.map((error) => error.area))])('every %s error that users see', (area) => {
    expect(
      visible
        .filter((error) => error.area === area && isUnknown({ name: error.name }))
        .map((error) => error.name),
    ).toEqual([]);
  });

  test('every kit tag that users see', () => {
    expect(
      vectors.dmkTags
        .filter(({ tag, userVisible }) => userVisible && isUnknown({ name: tag }))
        .map(({ tag }) => tag),
    ).toEqual([]);
  });

  test('every status word, in its app', () => {
    const failures = vectors.statusWords.filter(({ code }) => code !== '9000');
    expect(
      failures
        .filter(({ code, scope }) => isUnknown({ statusWord: code, app: scope === 'os' ? 'BOLOS' : scope }))
        .map(({ code, scope }) => `${scope} ${code}`),
    ).toEqual([]);
  });

  test('every error that has a help article links to it', () => {
    expect(
      vectors.helpArticles
        .filter(({ error, url }) => error && findingFor({ name: error })?.helpUrl !== url)
        .map(({ error }) => error),
    ).toEqual([]);
  });
});

test('no two rules claim a name outright', () => {
  const claims = RULES.flatMap((rule) =>
    rule.match.filter((matcher) => Object.keys(matcher).join() === 'name').flatMap(({ name }) => name),
  );
  expect(claims.filter((name, i) => claims.indexOf(name) !== i)).toEqual([]);
});

test('no two rules have the same title', () => {
  expect(RULES.map((rule) => rule.title).filter((title, i, titles) => titles.indexOf(title) !== i)).toEqual(
    [],
  );
});
