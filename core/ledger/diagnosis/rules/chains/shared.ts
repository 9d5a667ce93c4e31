import type { Matcher } from '../../rule.ts';

export const sending = {
  category: 'software',
  workflow: 'activity',
  severity: 'critical',
  overcomeBy: 'flow-completes',
} as const;

/** One matcher for each node or library, so that its wordings stay together. */
export function says(...patterns: readonly RegExp[]): Matcher[] {
  return patterns.map((text) => ({ text }));
}

/** Tron's nodes give their reason either as text or as its bytes in hex. */
export function tronReason(reason: string): RegExp {
  const hex = Array.from(new TextEncoder().encode(reason), (byte) => byte.toString(16)).join('');
  return new RegExp(`CONTRACT_VALIDATE_ERROR.{0,300}(?:${reason}|${hex})`);
}
