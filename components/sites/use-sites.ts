import { onScopeDispose, ref, shallowRef, type Ref, type ShallowRef } from 'vue';
import browser from 'webextension-polyfill';
import type { Site } from '../../core/settings.ts';
import { loadResolvedSettings } from '../../extension/settings.ts';
import { accessTo, type Access } from '../../extension/sites.ts';

export interface SiteRow extends Site {
  host: string;
  access: Access;
}

interface Sites {
  sites: ShallowRef<SiteRow[]>;
  /** The organisation's policy decides the list. Null until it has been read. */
  locked: Ref<boolean | null>;
}

/** The listed sites, each with what the browser allows. It needs no store, so the popup can use it. */
export function useSites(): Sites {
  const sites = shallowRef<SiteRow[]>([]);
  const locked = ref<boolean | null>(null);
  let latestRequest = 0;

  async function load(): Promise<void> {
    const request = ++latestRequest;
    const { settings, lockedKeys } = await loadResolvedSettings();
    const rows = await Promise.all(
      settings.sites.map(async (site) => ({
        ...site,
        host: site.origin.replace('https://', ''),
        access: await accessTo(site),
      })),
    );
    if (request !== latestRequest) return;
    sites.value = rows;
    locked.value = lockedKeys.includes('sites');
  }

  const reload = (): void => void load();
  for (const event of [
    browser.storage.onChanged,
    browser.permissions.onAdded,
    browser.permissions.onRemoved,
  ]) {
    event.addListener(reload);
    onScopeDispose(() => event.removeListener(reload));
  }
  reload();
  return { sites, locked };
}
