import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import browser from 'webextension-polyfill';
import type { CaseSummary, FileSummary } from '../../core/case/summary.ts';
import type { CaseView, Notice } from '../../extension/case-view.ts';
import { FileShelf } from '../../extension/file-shelf.ts';
import { keepWorkerAwake } from '../../extension/heartbeat.ts';
import { onMessage, sendMessage, type CaseCommand } from '../../extension/protocol.ts';
import { caseKey, ticketFromKey, ticketKey, type Ticket } from '../../extension/ticket.ts';
import { usePageStore } from './page.ts';

interface CaseStore {
  key: Ref<string | null>;
  /** Null until the worker has answered for `key`. */
  view: ShallowRef<CaseView | null>;
  summary: ShallowRef<CaseSummary | null>;
  ticket: ComputedRef<Ticket | null>;
  /** The file id of the log that is showing. */
  logId: ComputedRef<string | null>;
  appStateId: ComputedRef<string | null>;
  serverId: ComputedRef<string | null>;
  /** Changes when the views are about other files, and must start afresh. */
  subject: ComputedRef<string>;
  bookmarks: ComputedRef<number[]>;
  toggleBookmark(logIndex: number): void;
  /** Files opened outside any ticket, while a ticket's case is showing. */
  looseFiles: ShallowRef<string[]>;
  unreachable: Ref<boolean>;
  /** This page was opened in a tab for one case, and does not follow the ticket in view. */
  pinned: Ref<boolean>;
  refresh(): Promise<void>;
  openFiles(files: readonly File[], how?: 'add'): Promise<void>;
  change(command: CaseCommand): Promise<void>;
  adoptLooseFiles(): Promise<void>;
  leaveTicket(): void;
  allowAndRetry(notice: Notice): Promise<void>;
}

/** While files are on their way, so that a worker stopped midway is soon woken to carry on. */
const BUSY_POLL_MS = 1000;

export const useCaseStore = defineStore('case', (): CaseStore => {
  const pageStore = usePageStore();
  const shelf = new FileShelf();
  const pinnedKey = new URLSearchParams(location.search).get('case');
  const key = ref<string | null>(null);
  const view = shallowRef<CaseView | null>(null);
  const summary = shallowRef<CaseSummary | null>(null);
  const looseFiles = shallowRef<string[]>([]);
  const unreachable = ref(false);
  const ticket = computed(() => (key.value === null ? null : ticketFromKey(key.value)));
  const showing = (wanted: FileSummary['kind']): string | null =>
    summary.value?.files.find(({ used, kind }) => used && kind === wanted)?.id ?? null;
  const logId = computed(() => showing('ledger-log'));
  const serverId = computed(() => showing('server-bundle'));
  const bookmarks = computed(() => view.value?.bookmarks[logId.value ?? ''] ?? []);
  const looseKey = (): string => caseKey(null, pageStore.windowId);
  let latestRequest = 0;
  let shownRevision: string | null = null;
  let poll: ReturnType<typeof setTimeout> | undefined;

  async function refresh(): Promise<void> {
    if (key.value === null) return;
    const request = ++latestRequest;
    const next = await sendMessage('getCase', key.value).catch(() => null);
    if (request !== latestRequest) return;
    unreachable.value = next === null;
    clearTimeout(poll);
    if (!next || next.work.length > 0) poll = setTimeout(() => void refresh(), BUSY_POLL_MS);
    if (next) adopt(next);
  }

  /** News of a change takes three messages to get here, and the worker tidies its memory between them. */
  async function awaitReading(): Promise<void> {
    const next = key.value === null ? null : await sendMessage('caseOnceRead', key.value).catch(() => null);
    if (next?.key === key.value) adopt(next);
  }

  function adopt(next: CaseView): void {
    // What is on screen stays while the worker reads the files again, and while nothing in it changed.
    const keepsShown = next.restoring && (summary.value !== null || next.work.length > 0);
    const hasNewFile =
      next.summary?.files.some(({ id }) => !summary.value?.files.some((file) => file.id === id)) &&
      next.work.length === 0;
    if ((!keepsShown || hasNewFile) && next.revision !== shownRevision) {
      summary.value = next.summary;
      shownRevision = next.revision;
    }
    view.value = next;
    // The panel holds each local file too, to hand it back if the worker is stopped.
    for (const source of next.sources) if (source.local) void shelf.get(source.id);
  }

  async function refreshLooseFiles(): Promise<void> {
    looseFiles.value = await sendMessage('fileNames', looseKey()).catch(() => []);
  }

  function show(nextKey: string): void {
    if (nextKey !== key.value) {
      key.value = nextKey;
      view.value = summary.value = shownRevision = null;
    }
    void refresh();
  }

  async function start(): Promise<void> {
    keepWorkerAwake(() => void refresh());
    onMessage('caseChanged', ({ data }) => {
      if (data.key === looseKey()) void refreshLooseFiles();
      // Beside a ticket the panel never leaves it: a download may end after the agent has moved on.
      const follows =
        data.showInWindow === pageStore.windowId && pinnedKey === null && pageStore.page.ticket === null;
      if (follows) show(data.key);
      else if (data.key === key.value) void refresh();
    });
    await pageStore.start();
    const beside = pageStore.page.ticket;
    show(
      pinnedKey ??
        (beside && ticketKey(beside)) ??
        (await sendMessage('latestCaseKey', pageStore.windowId).catch(() => null)) ??
        looseKey(),
    );
    void refreshLooseFiles();
    watch(
      () => pageStore.page.ticket,
      (shown) => {
        if (shown && pinnedKey === null && ticketKey(shown) !== key.value) show(ticketKey(shown));
      },
      { immediate: true, flush: 'sync' },
    );
  }

  async function openFiles(files: readonly File[], how?: 'add'): Promise<void> {
    if (files.length === 0) return;
    if (key.value === null) await started;
    await sendMessage('openFiles', {
      key: key.value ?? looseKey(),
      windowId: pageStore.windowId,
      files: files.map((file) => ({ id: shelf.add(file), name: file.name })),
      // Outside a ticket nothing says that two drops are from one customer.
      replace: ticket.value === null && how !== 'add',
    }).catch(() => (unreachable.value = true));
    void awaitReading();
  }

  async function change(command: CaseCommand): Promise<void> {
    if (key.value !== null) await sendMessage('changeCase', { key: key.value, command });
  }

  async function adoptLooseFiles(): Promise<void> {
    if (ticket.value)
      await sendMessage('changeCase', {
        key: looseKey(),
        command: { do: 'move-to', key: ticketKey(ticket.value) },
      });
  }

  function toggleBookmark(logIndex: number): void {
    if (logId.value !== null) void change({ do: 'bookmark', fileId: logId.value, logIndex });
  }

  function leaveTicket(): void {
    show(looseKey());
  }

  async function allowAndRetry({ id, grant }: Notice): Promise<void> {
    if (grant && (await browser.permissions.request({ origins: grant.origins })))
      await change({ do: 'retry', id });
  }

  const started = start();
  return {
    key,
    view,
    summary,
    ticket,
    logId,
    appStateId: computed(() => showing('ledger-app-json')),
    serverId,
    subject: computed(() => `${key.value} ${logId.value} ${serverId.value}`),
    bookmarks,
    toggleBookmark,
    looseFiles,
    unreachable,
    pinned: ref(pinnedKey !== null),
    refresh,
    openFiles,
    change,
    adoptLooseFiles,
    leaveTicket,
    allowAndRetry,
  };
});
