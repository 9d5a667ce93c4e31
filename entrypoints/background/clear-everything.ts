import browser from 'webextension-polyfill';
import { withdrawConsent } from '../../extension/settings.ts';
import type { Cases } from './cases.ts';
import { storedCaseKeys } from './records.ts';

/** Firefox would let go of the sites granted at install too, and Logside would stop working. */
async function grantedSinceInstall(): Promise<string[]> {
  const { host_permissions: hosts = [], content_scripts: scripts = [] } = browser.runtime.getManifest();
  const atInstall = new Set([...hosts, ...scripts.flatMap(({ matches }) => matches)]);
  const { origins = [] } = await browser.permissions.getAll();
  return origins.filter((origin) => !atInstall.has(origin) && !origin.startsWith('moz-extension:'));
}

/** Back to a fresh install. Returns the sites whose permission the browser would not take back. */
export async function clearEverything(cases: Cases): Promise<string[]> {
  // Cases go first: a look-up still under way when the gateway is forgotten would go round it.
  await Promise.all((await storedCaseKeys()).map((key) => cases.change(key, { do: 'close' })));
  cases.network.forget();
  await Promise.all([browser.storage.local.clear(), browser.storage.session.clear(), withdrawConsent()]);
  await Promise.allSettled(
    (await grantedSinceInstall()).map((origin) => browser.permissions.remove({ origins: [origin] })),
  );
  return grantedSinceInstall();
}
