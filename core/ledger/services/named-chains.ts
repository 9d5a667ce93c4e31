/** Which chains a line on the status page is about. */
import { allCurrencies, namesOf, squash } from '../../chains/currencies.ts';
import { groupBy } from '../../collections.ts';

const LONGEST_NAME_IN_WORDS = 4;

const BY_NAME = groupBy(
  [...allCurrencies()].flatMap(({ id }) => namesOf(id).map((name) => ({ id, name }))),
  ({ name }) => name,
);

/** Many chains pay in ETH, but the ticker alone means the one that its device app is named after. */
function withTicker(word: string): string[] {
  const sharing = [...allCurrencies()].filter(({ ticker }) => ticker === word);
  const main = sharing.filter(({ name, deviceApp }) => name === deviceApp);
  return (main.length > 0 ? main : sharing).map(({ id }) => id);
}

/** The longest name wins, so "Bitcoin Cash" is not Bitcoin. */
function nameAtStart(words: readonly string[]): { ids: string[]; length: number } | null {
  // Without a capital, "base", "near" and "flow" are ordinary words.
  if (!/[A-Z]/.test(words[0] ?? '')) return null;
  for (let length = words.length; length > 0; length--) {
    const named = BY_NAME.get(squash(words.slice(0, length).join('')));
    if (named) return { ids: named.map(({ id }) => id), length };
  }
  return null;
}

export function namedChains(text: string): string[] {
  const words = text.match(/\([A-Z]+\)|[A-Za-z\d]+/g) ?? [];
  const ids: string[] = [];
  for (let at = 0; at < words.length;) {
    const name = nameAtStart(words.slice(at, at + LONGEST_NAME_IN_WORDS));
    ids.push(...(name?.ids ?? withTicker(words[at]?.replace(/[()]/g, '') ?? '')));
    at += name?.length ?? 1;
    // In "Arbitrum (ETH)" the ticker belongs to the name.
    if (name && words[at]?.startsWith('(')) at++;
  }
  return ids;
}
