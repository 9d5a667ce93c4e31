import type { Brand } from '../brand.ts';

/** What an export's name says. On mobile it is the only source of the version. */
export interface NameFacts {
  brand: Brand;
  mobile: boolean;
  version: string | null;
  buildNumber: string | null;
  os: 'iOS' | 'Android' | null;
}

const PREFIX = /ledger[-_]?(live|wallet)[-_](mob|logs|export)/i;
const MOBILE_VERSION = /mob[-_](\d+\.\d+\.\d+)/i;
const MOBILE_BUILD =
  /mob[-_]\d+\.\d+\.\d+[\w.+-]{0,30}?-([(_]?)([\w +-]{0,24}?)(\d{1,12})[)_]?-\d{4}-\d\d-\d\d/i;

/** iOS prints the build number bare; Android puts its ABI, which may be blank, and a space first. */
function osFromBuild(bracket: string, beforeNumber: string): NameFacts['os'] {
  if (/arm|x86/i.test(beforeNumber) || (bracket === '(' && beforeNumber !== '')) return 'Android';
  // Once a helpdesk has rewritten the brackets, it may have dropped Android's space too.
  return bracket === '(' ? 'iOS' : null;
}

export function readFileName(path: string): NameFacts | null {
  const name = (path.split('/').findLast((part) => PREFIX.test(part)) ?? '')
    .slice(0, 300)
    .replace(/%2([089])/g, (_, digit: string) => ({ 0: ' ', 8: '(', 9: ')' })[digit] ?? '');
  const [, brand, kind] = PREFIX.exec(name) ?? [];
  if (!brand) return null;
  const [, bracket = '', beforeNumber = '', buildNumber = null] = MOBILE_BUILD.exec(name) ?? [];
  return {
    brand: brand.toLowerCase() === 'live' ? 'Ledger Live' : 'Ledger Wallet',
    mobile: kind?.toLowerCase() === 'mob',
    version: MOBILE_VERSION.exec(name)?.[1] ?? null,
    buildNumber,
    os: buildNumber === null ? null : osFromBuild(bracket, beforeNumber),
  };
}
