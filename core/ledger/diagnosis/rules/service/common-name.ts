import type { Matcher } from '../../rule.ts';

/**
 * For class names that other programs use too. Under `name` they would count as Ledger's own, and any
 * text that mentions one would pass for a Ledger log.
 */
export function commonName(...wanted: readonly string[]): Matcher {
  return { when: ({ names }) => names.some((name) => wanted.includes(name)) };
}
