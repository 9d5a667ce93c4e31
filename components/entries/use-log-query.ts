/** Asking the worker about the log that is showing. */
import { refDebounced, useTimeoutFn } from '@vueuse/core';
import { computed, ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import type {
  Preparation,
  QueryArgs,
  QueryName,
  QueryResult,
  Rows,
  Window,
} from '../../core/ledger/views/queries.ts';
import { sendMessage } from '../../extension/protocol.ts';
import { useCaseStore } from '../stores/case.ts';
import { useWindow, type FollowingWindow } from '../ui/use-window.ts';

const SLOW_MS = 200;

/** Rejects when the worker cannot answer. */
export async function askLog<Name extends QueryName>(
  name: Name,
  args: QueryArgs<Name>,
): Promise<QueryResult<Name>> {
  const { key, logId: fileId } = useCaseStore();
  // Firefox cannot clone Vue's proxies into a message.
  const plain = JSON.parse(JSON.stringify(args)) as object;
  const reply =
    key !== null && fileId !== null
      ? await sendMessage('queryLog', { key, fileId, name, args: plain })
      : null;
  if (!reply) throw new Error('The log is no longer open.');
  return reply.answer as QueryResult<Name>;
}

/** What is being opened comes first. */
const PREPARE_AFTER_MS = 250;

/** Has the worker do this before the agent waits for it. If that fails, the first query does it instead. */
export function usePrepared(name: Preparation): void {
  useTimeoutFn(() => {
    const { key, logId: fileId } = useCaseStore();
    if (key !== null && fileId !== null)
      sendMessage('prepareLog', { key, fileId, name }).catch(() => undefined);
  }, PREPARE_AFTER_MS);
}

export interface LogQuery<Result> {
  /** The last answer, kept while the next is on its way. */
  result: ShallowRef<Result | undefined>;
  failed: Ref<boolean>;
  /** An answer has been awaited for long enough to say so. */
  slow: Readonly<Ref<boolean>>;
  retry(): void;
}

/** Asks again whenever the arguments change; null asks nothing. One request at a time, so fast typing builds no queue. */
export function useLogQuery<Name extends QueryName>(
  name: Name,
  args: () => QueryArgs<Name> | null,
): LogQuery<QueryResult<Name>> {
  const result = shallowRef<QueryResult<Name>>();
  const failed = ref(false);
  const wanted = computed(() => JSON.stringify(args()));
  const asking = ref(false);
  const lagging = refDebounced(asking, SLOW_MS);

  async function ask(): Promise<void> {
    if (asking.value) return;
    asking.value = true;
    for (let asked = ''; asked !== wanted.value;) {
      asked = wanted.value;
      const current = args();
      try {
        result.value = current === null ? undefined : await askLog(name, current);
        failed.value = false;
      } catch {
        failed.value = true;
      }
    }
    asking.value = false;
  }

  watch(wanted, ask, { immediate: true });
  // Once the worker has the log again, whatever failed meanwhile is asked anew.
  const caseStore = useCaseStore();
  watch(
    () => caseStore.view?.revision,
    () => void (failed.value && ask()),
  );
  return { result, failed, slow: computed(() => asking.value && lagging.value), retry: () => void ask() };
}

type RowQueryName = {
  [Name in QueryName]: QueryResult<Name> extends Rows<unknown> ? Name : never;
}[QueryName];

export type RowsQuery<Result> = LogQuery<Result> & Pick<FollowingWindow, 'scrolledTo'>;

/** A window of rows that follows the part of a list in view. */
export function useRows<Name extends RowQueryName>(
  name: Name,
  args: () => Omit<QueryArgs<Name>, keyof Window>,
): RowsQuery<QueryResult<Name>> {
  const { window, scrolledTo } = useWindow();
  return { ...useLogQuery(name, () => ({ ...args(), ...window() }) as QueryArgs<Name>), scrolledTo };
}
