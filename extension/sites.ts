/** The sites, besides Zendesk, that Logside works on. One works while it is both listed and allowed by the browser. */
import browser from 'webextension-polyfill';
import { readSettings, type Site } from '../core/settings.ts';
import { asHelpdesk, recognise, storagePatterns, type FileOwner, type HelpdeskChoice } from './helpdesks.ts';
import { sendMessage } from './protocol.ts';
import { loadSettings, saveSettings } from './settings.ts';
import { isAgentPage } from './zendesk-urls.ts';

/** `no-storage`: its pages work, but not downloads from its storage hosts. */
export type Access = 'full' | 'no-storage' | 'none';

export function originPattern(url: string): string {
  const { protocol, hostname } = new URL(url);
  return `${protocol}//${hostname}/*`;
}

/** Null for what cannot be added: Zendesk, which needs no adding, or no web address. */
export function siteOrigin(address: string): string | null {
  const origin = /^[a-z][\w+.-]*:(?!\d)/i.test(address) ? address : `https://${address}`;
  const [site] = readSettings({ sites: [{ origin, helpdesk: 'auto' }] }).sites;
  return site && recognise(new URL(site.origin)) !== 'zendesk' ? site.origin : null;
}

export function choiceFor({ origin, helpdesk }: Site): HelpdeskChoice {
  return asHelpdesk(helpdesk) ?? recognise(new URL(origin)) ?? 'auto';
}

export function storagePermissions(owner: FileOwner): string[] {
  return [...new Set(storagePatterns(owner).map((pattern) => pattern.replace(/(?<=\w)\/.*/, '/*')))];
}

export function permissionsFor(site: Site): string[] {
  const helpdesk = choiceFor(site);
  const storage = helpdesk === 'auto' ? [] : storagePermissions({ origin: site.origin, helpdesk });
  return [...new Set([originPattern(site.origin), ...storage])];
}

const isAllowed = (origins: string[]): Promise<boolean> =>
  browser.permissions.contains({ origins }).catch(() => false);

export async function accessTo(site: Site): Promise<Access> {
  if (await isAllowed(permissionsFor(site))) return 'full';
  return (await isAllowed([originPattern(site.origin)])) ? 'no-storage' : 'none';
}

export async function workingSites(): Promise<Site[]> {
  const sites = (await loadSettings()).sites.filter(({ origin }) => siteOrigin(origin));
  const access = await Promise.all(sites.map(accessTo));
  return sites.filter((_, index) => access[index] !== 'none');
}

/** Null where Logside is not to work. */
export async function helpdeskAt(url: string | undefined): Promise<HelpdeskChoice | null> {
  if (!url) return null;
  if (isAgentPage(url)) return 'zendesk';
  const origin = URL.parse(url)?.origin;
  const site = (await workingSites()).find((listed) => listed.origin === origin);
  return site ? choiceFor(site) : null;
}

/** Call it straight from a click. */
export function askForAccess(site: Site): Promise<boolean> {
  return browser.permissions.request({ origins: permissionsFor(site) }).catch(() => false);
}

/** Lists the site, or with null unlists the origin. Returns what was listed for it before. */
export async function putSite(origin: string, site: Site | null): Promise<Site | null> {
  const { sites } = await loadSettings();
  const before = sites.find((listed) => listed.origin === origin) ?? null;
  const next = before ? sites.map((listed) => (listed === before ? site : listed)) : [...sites, site];
  await saveSettings({ sites: next.filter((listed) => listed !== null) });
  return before;
}

/** Gives back the permissions that only this site needed. */
async function release(site: Site): Promise<void> {
  const { sites, gateway } = await loadSettings();
  const needed = [...sites.flatMap(permissionsFor), gateway && originPattern(gateway)];
  // One at a time, as the browser refuses to remove one that the manifest requires.
  for (const origin of permissionsFor(site).filter((pattern) => !needed.includes(pattern)))
    await browser.permissions.remove({ origins: [origin] }).catch(() => false);
}

/** Adds a site or changes its product. Call it straight from a click. False when the prompt was refused. */
export async function enableSite(site: Site): Promise<boolean> {
  // The worker saves it, before the answer: the prompt closes a popup at once.
  const [before, allowed] = await Promise.all([sendMessage('listSite', site), askForAccess(site)]);
  if (!allowed) await putSite(site.origin, before);
  else if (before) await release(before);
  return allowed;
}

export async function removeSite(site: Site): Promise<void> {
  await putSite(site.origin, null);
  await release(site);
}
