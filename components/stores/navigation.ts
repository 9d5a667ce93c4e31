import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import type { AccountSummary } from '../../core/case/accounts.ts';
import type { Finding } from '../../core/finding.ts';
import { useCaseStore } from './case.ts';

export const VIEWS = ['Overview', 'Accounts', 'Issues', 'Timeline', 'Network', 'APDU', 'Raw'] as const;
export type ViewName = (typeof VIEWS)[number];

/** A new object for each request, so that asking for the same entry twice still scrolls to it. */
export interface Jump {
  logIndex: number;
}

interface NavigationStore {
  view: Ref<ViewName>;
  account: ComputedRef<AccountSummary | null>;
  finding: ComputedRef<Finding | null>;
  /** The entry that was last looked at, in any view. */
  moment: ShallowRef<{ logIndex: number; time: number | null } | null>;
  timelineJump: ShallowRef<Jump | null>;
  rawJump: ShallowRef<Jump | null>;
  accountJump: ShallowRef<{ id: string } | null>;
  focusAccount(id: string | null): void;
  /** False for a finding about another account or chain than the one in focus. */
  isLit(finding: Finding): boolean;
  showFinding(id: string | null): void;
  showEntry(logIndex: number): void;
  showRaw(logIndex: number): void;
  showAccount(id: string | null): void;
}

/** Where the agent is in the case, and every link between views. */
export const useNavigationStore = defineStore('navigation', (): NavigationStore => {
  const caseStore = useCaseStore();
  const view = ref<ViewName>('Overview');
  const accountId = ref<string | null>(null);
  const findingId = ref<string | null>(null);
  const moment = shallowRef<{ logIndex: number; time: number | null } | null>(null);
  const timelineJump = shallowRef<Jump | null>(null);
  const rawJump = shallowRef<Jump | null>(null);
  const accountJump = shallowRef<{ id: string } | null>(null);
  const account = computed(
    () => caseStore.summary?.accounts.find(({ id }) => id === accountId.value) ?? null,
  );
  const finding = computed(
    () => caseStore.summary?.findings.find(({ id }) => id === findingId.value) ?? null,
  );

  function reset(): void {
    view.value = 'Overview';
    accountId.value =
      findingId.value =
      moment.value =
      timelineJump.value =
      rawJump.value =
      accountJump.value =
        null;
  }
  watch(() => `${caseStore.key} ${caseStore.logId}`, reset, { flush: 'sync' });

  function isLit({ accountIds, currencyId }: Finding): boolean {
    if (!account.value) return true;
    return accountIds.length > 0
      ? accountIds.includes(account.value.id)
      : currencyId === null || currencyId === account.value.currencyId;
  }

  function focusAccount(id: string | null): void {
    accountId.value = id;
    // From these two, what was last looked at has nothing to do with this account.
    if (view.value === 'Overview' || view.value === 'Accounts') findingId.value = moment.value = null;
    else if (finding.value && !isLit(finding.value)) findingId.value = null;
  }

  function showFinding(id: string | null): void {
    findingId.value = id;
    view.value = 'Issues';
    // A link must lead somewhere, even out of the account in focus.
    if (finding.value && !isLit(finding.value)) accountId.value = null;
  }

  function showEntry(logIndex: number): void {
    view.value = 'Timeline';
    timelineJump.value = { logIndex };
  }

  function showRaw(logIndex: number): void {
    view.value = 'Raw';
    rawJump.value = { logIndex };
  }

  function showAccount(id: string | null): void {
    view.value = 'Accounts';
    accountJump.value = id === null ? null : { id };
  }

  return {
    view,
    account,
    finding,
    moment,
    timelineJump,
    rawJump,
    accountJump,
    focusAccount,
    isLit,
    showFinding,
    showEntry,
    showRaw,
    showAccount,
  };
});
