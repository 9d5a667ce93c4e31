import browser from 'webextension-polyfill';
import {
  allowsLookUps,
  changeSettings,
  resolveSettings,
  type ResolvedSettings,
  type Settings,
} from '../core/settings.ts';

const DATA_CONSENT = { data_collection: ['financialAndPaymentInfo'] } as browser.Permissions.Permissions;

async function stored(): Promise<unknown> {
  return (await browser.storage.local.get('settings')).settings;
}

async function policy(): Promise<unknown> {
  try {
    return await browser.storage.managed.get(null);
  } catch {
    // Firefox rejects when there is no policy. Elsewhere there may be one that names a gateway, so send nothing.
    return import.meta.env.FIREFOX ? {} : { gateway: false };
  }
}

export async function loadResolvedSettings(): Promise<ResolvedSettings> {
  // The slow one first, so that what is stored is not stale by the time it is used.
  const managed = await policy();
  const resolved = resolveSettings(await stored(), managed);
  // No policy can give Firefox's own consent, and the agent can take it back at any time.
  const needsConsent = import.meta.env.FIREFOX && allowsLookUps(resolved.settings.liveMode);
  if (needsConsent && !(await browser.permissions.contains(DATA_CONSENT))) resolved.settings.liveMode = 'ask';
  return resolved;
}

export async function loadSettings(): Promise<Settings> {
  return (await loadResolvedSettings()).settings;
}

export async function saveSettings(change: Partial<Settings>): Promise<void> {
  // Two changes at once, from any of the extension's pages, must not undo each other.
  await navigator.locks.request('settings', async () =>
    browser.storage.local.set({ settings: changeSettings(await stored(), change) }),
  );
}

export function onSettingsChanged(listener: (settings: Settings, resolved: ResolvedSettings) => void): void {
  let latest = 0;
  async function reload(): Promise<void> {
    const turn = ++latest;
    const resolved = await loadResolvedSettings();
    if (turn === latest) listener(resolved.settings, resolved);
  }
  browser.storage.local.onChanged.addListener(({ settings }) => settings && void reload());
  // Firefox reads its policy only when it starts, but its consent comes and goes.
  const events = import.meta.env.FIREFOX
    ? [browser.permissions.onAdded, browser.permissions.onRemoved]
    : [browser.storage.managed.onChanged];
  for (const event of events) event.addListener(() => void reload());
}

/** Firefox has its own consent for sending data. Call this straight from a click. */
export async function mayLookUp(): Promise<boolean> {
  return !import.meta.env.FIREFOX || browser.permissions.request(DATA_CONSENT);
}

export async function withdrawConsent(): Promise<void> {
  if (import.meta.env.FIREFOX) await browser.permissions.remove(DATA_CONSENT);
}
