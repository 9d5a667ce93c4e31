import { defineStore } from 'pinia';
import { ref, shallowRef, type Ref, type ShallowRef } from 'vue';
import browser from 'webextension-polyfill';
import { onMessage } from '../../extension/protocol.ts';
import { currentWindowId, describeActiveTab, NO_PAGE, type PageState } from '../../extension/tabs.ts';
import { ZENDESK_HOSTS } from '../../extension/zendesk-urls.ts';

interface PageStore {
  windowId: Ref<number>;
  page: ShallowRef<PageState>;
  /** Goes up whenever a helpdesk page may have changed. */
  revision: Ref<number>;
  /** The page has stayed unreadable for longer than a ticket takes to load. */
  unreadable: Ref<boolean>;
  hasZendeskAccess: Ref<boolean>;
  start(): Promise<void>;
  askForZendeskAccess(): Promise<void>;
}

const LOADING_MS = 3000;

/** The browser tab beside the panel. */
export const usePageStore = defineStore('page', (): PageStore => {
  const windowId = ref<number>(browser.windows.WINDOW_ID_NONE);
  const page = shallowRef<PageState>(NO_PAGE);
  const revision = ref(0);
  const hasZendeskAccess = ref(true);
  const unreadable = ref(false);
  let unreadableTimer: ReturnType<typeof setTimeout> | undefined;
  let latestRequest = 0;

  async function refresh(): Promise<void> {
    const request = ++latestRequest;
    const state = await describeActiveTab(windowId.value);
    if (request !== latestRequest) return;
    if (!state.unreadable || !page.value.unreadable || state.url !== page.value.url) {
      clearTimeout(unreadableTimer);
      unreadable.value = false;
      if (state.unreadable) unreadableTimer = setTimeout(() => (unreadable.value = true), LOADING_MS);
    }
    page.value = state;
    revision.value++;
  }

  async function checkAccess(): Promise<void> {
    hasZendeskAccess.value = await browser.permissions.contains({ origins: ZENDESK_HOSTS });
  }

  async function start(): Promise<void> {
    windowId.value = await currentWindowId();
    browser.tabs.onActivated.addListener((change) => void (change.windowId === windowId.value && refresh()));
    browser.tabs.onUpdated.addListener((_, { status, url }, tab) => {
      if (tab.active && tab.windowId === windowId.value && (status ?? url)) void refresh();
    });
    onMessage('pageChanged', () => void refresh());
    browser.permissions.onAdded.addListener(() => void checkAccess().then(refresh));
    browser.permissions.onRemoved.addListener(() => void checkAccess().then(refresh));
    await Promise.all([refresh(), checkAccess()]);
  }

  async function askForZendeskAccess(): Promise<void> {
    await browser.permissions.request({ origins: ZENDESK_HOSTS });
  }

  return { windowId, page, revision, unreadable, hasZendeskAccess, start, askForZendeskAccess };
});
