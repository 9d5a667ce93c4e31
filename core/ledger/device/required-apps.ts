import { findCurrency } from '../../chains/currencies.ts';
import { groupBy } from '../../collections.ts';
import type { DeviceApp } from './apps.ts';

export interface RequiredApp {
  name: string;
  /** Of the accounts that need it. */
  tickers: string[];
  /** `unknown`: not seen and no full list, or seen but never compared with the catalogue. */
  state: 'current' | 'outdated' | 'missing' | 'unknown';
  installed: DeviceApp | null;
}

export interface KnownApps {
  apps: readonly DeviceApp[];
  complete: boolean;
  /** Apps that the device said it does not have. */
  absent: readonly string[];
}

export function requiredApps(
  currencyIds: readonly string[],
  { apps, complete, absent }: KnownApps,
): RequiredApp[] {
  const currencies = currencyIds.flatMap((id) => findCurrency(id) ?? []);
  return [...groupBy(currencies, (currency) => currency.deviceApp)].map(([name, users]) => {
    const installed = apps.find((app) => app.name === name) ?? null;
    const state = installed?.state ?? (complete || absent.includes(name) ? 'missing' : 'unknown');
    return { name, tickers: [...new Set(users.map((currency) => currency.ticker))], state, installed };
  });
}
