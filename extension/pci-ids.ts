/** The lists that name PCI devices: the agent's own, if they gave one, and the bundled one. */
import browser from 'webextension-polyfill';
import { isObject } from '../core/values.ts';
import { readPciList } from '../core/servers/inventory/pci-list.ts';

export interface OwnPciIds {
  version: 1;
  name: string;
  text: string;
}

const BUNDLED = 'pci.ids.gz';

export async function loadOwnPciIds(): Promise<OwnPciIds | null> {
  const { pciIds } = await browser.storage.local.get('pciIds');
  if (!isObject(pciIds) || pciIds.version !== 1) return null;
  const { name, text } = pciIds;
  return typeof name === 'string' && typeof text === 'string' ? { version: 1, name, text } : null;
}

/** Throws a Refusal for a file that is no pci.ids, and keeps the last one. */
export async function saveOwnPciIds(file: File): Promise<void> {
  const text = readPciList({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  await browser.storage.local.set({ pciIds: { version: 1, name: file.name, text } satisfies OwnPciIds });
}

export function removeOwnPciIds(): Promise<void> {
  return browser.storage.local.remove('pciIds');
}

export async function loadPciIds(): Promise<string[]> {
  const [own, response] = await Promise.all([loadOwnPciIds(), fetch(browser.runtime.getURL(BUNDLED))]);
  const bundled = readPciList({ name: BUNDLED, bytes: new Uint8Array(await response.arrayBuffer()) });
  return own ? [own.text, bundled] : [bundled];
}
