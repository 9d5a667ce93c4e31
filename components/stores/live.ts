import { defineStore } from 'pinia';
import { computed, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue';
import type { LiveAccount } from '../../core/live/portfolio.ts';
import type { LiveCommand, LiveView } from '../../extension/live-view.ts';
import { sendMessage } from '../../extension/protocol.ts';
import { useCaseStore } from './case.ts';

interface LiveStore {
  /** Null until the worker has answered for the case that is showing. */
  view: ShallowRef<LiveView | null>;
  byId: ComputedRef<Map<string, LiveAccount>>;
  command(command: LiveCommand): Promise<void>;
}

export const useLiveStore = defineStore('live', (): LiveStore => {
  const caseStore = useCaseStore();
  const view = shallowRef<LiveView | null>(null);
  let asked = 0;
  let shown = 0;

  async function refresh(): Promise<void> {
    if (caseStore.key === null || !caseStore.summary) return;
    const request = ++asked;
    const next = await sendMessage('getLive', caseStore.key).catch(() => null);
    if (!next || request < shown) return;
    shown = request;
    view.value = next;
  }

  // One customer's balances must never stand under another's file, even for a moment.
  watch(
    () => `${caseStore.key} ${caseStore.summary?.files[0]?.id}`,
    () => {
      view.value = null;
      shown = asked + 1;
    },
    { flush: 'sync' },
  );
  watch([() => caseStore.summary, () => caseStore.view?.liveRevision], refresh, { immediate: true });

  async function command(command: LiveCommand): Promise<void> {
    if (caseStore.key === null) return;
    await sendMessage('commandLive', { key: caseStore.key, command }).catch(() => undefined);
    await caseStore.refresh();
  }

  return {
    view,
    byId: computed(() => new Map(view.value?.accounts.map((account) => [account.id, account]))),
    command,
  };
});
