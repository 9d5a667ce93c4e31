/** Asking the worker about the app.json that is showing. */
import { refThrottled } from '@vueuse/core';
import { computed } from 'vue';
import type { WalletAnswer, WalletArgs, WalletQueryName } from '../../core/ledger/wallet/queries.ts';
import { sendMessage } from '../../extension/protocol.ts';
import { useCaseStore } from '../stores/case.ts';
import { useWorkerQuery, type WorkerQuery } from '../ui/use-worker-query.ts';

/** A live check reports many times a second, and changes little here. */
const REFRESH_MS = 1000;

/** Asks again when the arguments or the case change. It stays with the file that was showing when it began. */
export function useWalletQuery<Name extends WalletQueryName>(
  name: Name,
  args: () => WalletArgs<Name>,
): WorkerQuery<WalletAnswer<Name>> {
  const caseStore = useCaseStore();
  const { key, appStateId: fileId } = caseStore;
  const revision = refThrottled(
    computed(() => `${caseStore.view?.revision} ${caseStore.view?.liveRevision}`),
    REFRESH_MS,
  );
  // As text, since Firefox cannot clone Vue's proxies into a message.
  const wanted = computed(() => JSON.stringify(args()));

  return useWorkerQuery(async () => {
    if (key === null || fileId === null) return null;
    const reply = await sendMessage('queryWallet', {
      key,
      fileId,
      name,
      args: JSON.parse(wanted.value) as object,
    });
    return reply as { answer: WalletAnswer<Name> } | null;
  }, [wanted, revision]);
}
