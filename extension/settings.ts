import browser from 'webextension-polyfill';
import { changeSettings, readSettings, type Settings } from '../core/settings.ts';

async function stored(): Promise<unknown> {
  return (await browser.storage.local.get('settings')).settings;
}

export async function loadSettings(): Promise<Settings> {
  return readSettings(await stored());
}

export async function saveSettings(change: Partial<Settings>): Promise<void> {
  await browser.storage.local.set({ settings: changeSettings(await stored(), change) });
}

export function onSettingsChanged(listener: (settings: Settings) => void): void {
  browser.storage.local.onChanged.addListener(({ settings }) => {
    if (settings) listener(readSettings((settings as browser.Storage.StorageChange).newValue));
  });
}

/** Firefox has its own consent for sending data. Call this straight from a click. */
export async function mayLookUp(): Promise<boolean> {
  if (!import.meta.env.FIREFOX) return true;
  return browser.permissions.request({
    data_collection: ['financialAndPaymentInfo'],
  } as browser.Permissions.Permissions);
}
