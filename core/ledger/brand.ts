export type Brand = 'Ledger Live' | 'Ledger Wallet';

/** Desktop was renamed at 2.132. */
export function desktopBrand(version: string | null): Brand | null {
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(version ?? '') ?? [];
  if (!major) return null;
  return Number(major) > 2 || (Number(major) === 2 && Number(minor) >= 132) ? 'Ledger Wallet' : 'Ledger Live';
}

/** The name to use in advice. "The Ledger app" would be taken for an app on the device. */
export function walletName(brand: Brand | null): string {
  return brand ?? 'Ledger Wallet (or Ledger Live)';
}
