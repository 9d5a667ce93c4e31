import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requiredWords } from '../../core/ledger/diagnosis/required-words.ts';
import { RULES } from '../../core/ledger/diagnosis/rules/index.ts';
import { logOf } from '../support/analyze.ts';
import { logFromExample } from '../support/examples.ts';
import { hasSamples, sampleJson } from '../support/samples.ts';

const vectors = sampleJson('../vectors/ledger-errors.json', { helpArticles: [] });

test('rule ids are unique', () => {
  expect(RULES.map((rule) => rule.id).filter((id, i, ids) => ids.indexOf(id) !== i)).toEqual([]);
});

test.skipIf(!hasSamples)('every help link is one that Ledger’s apps use', () => {
  const known = vectors.helpArticles.map((article) => article.url);
  expect(RULES.filter((rule) => rule.help && !known.includes(rule.help)).map((rule) => rule.id)).toEqual([]);
});

describe.each(RULES)('$id', (rule) => {
  test('its example leads to it, in finished sentences', () => {
    const findings = logOf(logFromExample(rule.example)).findings.filter(
      (finding) => finding.logIndexes.length > 0,
    );
    expect(findings.map((finding) => finding.kind)).toEqual([rule.id]);
    const [{ title, causes, advice, customerText }] = findings;
    expect(title).toMatch(/^[A-Z“].*[^.]$/);
    for (const sentence of [...causes, advice, customerText]) expect(sentence).toMatch(/^[A-Z“].*[.?]$/);
    expect([title, ...causes, advice, customerText].join(' ')).not.toMatch(/[{}]|Ledger Live| {2}|\( | \)/);
  });

  test('its advice is safe', () => {
    for (const text of [rule.advice, rule.customer]) {
      expect(text).not.toMatch(
        /(?<!never |not )\b(?:ask (?:them |the customer )?for|send us|share|tell us) (?:their|your|the|a) (?:recovery phrase|password|PIN|passphrase)/i,
      );
      if (/\breset(?:ting)? (?:the|their|your) (?:device|Ledger)/i.test(text))
        expect(text).toMatch(/recovery phrase/);
    }
  });
});

describe('the words that a pattern requires', () => {
  test.each([
    [/Device LOCKED/, ['device locked']],
    [/colou?r wheel|\bE(?:NOTFOUND|AI_AGAIN)\b/, ['r wheel', 'notfound', 'ai_again']],
    [/(?:a long optional part)? fee/, [' fee']],
    [/refused(?! by the long operator)/, ['refused']],
    [/[long class]+ \d{2,80} x\u00e9abc/, ['abc']],
    [/\d+|busy/, ['', 'busy']],
  ])('%s', (pattern, words) => {
    expect(requiredWords(pattern)).toEqual(words);
  });

  test('are in every text that a rule’s pattern fits', () => {
    const untried = [];
    for (const { text: pattern } of RULES.flatMap(({ match }) => match)) {
      if (!pattern) continue;
      const words = requiredWords(pattern);
      // The generator knows no assertions. Without them a pattern fits more texts, not fewer.
      const source = pattern.source.replace(/\\b|\(\?<?[=!](?:\\.|[^()]|\((?:\\.|[^()])*\))*\)/g, '');
      const texts = fc
        .sample(fc.stringMatching(new RegExp(source), { size: 'xsmall' }), { numRuns: 60, seed: 1 })
        .filter((text) => pattern.test(text));
      if (texts.length === 0) untried.push(pattern);
      for (const text of texts) {
        expect(
          words.some((word) => text.toLowerCase().includes(word)),
          `${pattern} ${text}`,
        ).toBe(true);
      }
    }
    expect(untried).toEqual([]);
  });
});
