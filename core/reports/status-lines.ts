/** One wording for each fact, wherever it is shown. */
import type { AccountSummary } from '../case/accounts.ts';
import type { CaseSummary, LogSummary } from '../case/summary.ts';
import { SEVERITY_LABEL, type Finding, type Timing } from '../finding.ts';
import type { Change } from '../ledger/compare.ts';
import { modelName } from '../ledger/device/models.ts';
import type { Activity, Flow } from '../ledger/flows/flows.ts';
import { ACTIVITY_LABEL } from '../ledger/flows/steps.ts';
import { formatClock, formatDuration, formatTime, listInWords, plural, shortenMiddle } from '../text.ts';

export const NOT_KNOWN = 'not known';

export const SYNC_LABEL = { synced: 'Synced', failed: 'Sync failed', unknown: 'No sync data' } as const;

export function appName({ environment: { brand, appVersion, buildNumber } }: CaseSummary): string {
  const version = appVersion
    ? `${appVersion}${buildNumber ? ` (build ${buildNumber})` : ''}`
    : `(version ${NOT_KNOWN})`;
  return `${brand ?? 'Ledger Live or Wallet'} ${version}`;
}

export function appLine(summary: CaseSummary): string {
  const { platform, os } = summary.environment;
  return [appName(summary), platform, os].filter(Boolean).join(', ');
}

export function presenceLabel({ device }: CaseSummary): string {
  if (device.presence === 'connected') return 'connected';
  if (device.presence === null)
    return device.answered ? 'a device answered, but did not say what it is' : 'none seen';
  return device.answered
    ? 'last seen; the device that answered did not say what it is'
    : 'last seen, not connected';
}

export function deviceLine(summary: CaseSummary): string {
  const { modelId, firmware, presence } = summary.device;
  if (presence === null) return `${NOT_KNOWN} (${presenceLabel(summary)})`;
  return `${modelName(modelId) ?? `model ${NOT_KNOWN}`}, firmware ${firmware ?? NOT_KNOWN} (${presenceLabel(summary)})`;
}

export function appsCount({ apps, appsComplete }: CaseSummary): string {
  if (!appsComplete) return apps.length === 0 ? `apps ${NOT_KNOWN}` : `${plural(apps.length, 'app')} seen`;
  const outdated = apps.filter((app) => app.state === 'outdated').length;
  return `${plural(apps.length, 'app')}${outdated > 0 ? `, ${outdated} outdated` : ''}`;
}

export function appsLine({ apps, appsComplete }: CaseSummary): string {
  if (apps.length === 0) return appsComplete ? 'none installed' : NOT_KNOWN;
  const names = apps.map(({ name, version, state }) =>
    [name, version, state === 'outdated' && '(outdated)'].filter(Boolean).join(' '),
  );
  return `${names.join(', ')}${appsComplete ? '' : ` (others ${NOT_KNOWN})`}`;
}

function withStatus({ accounts }: CaseSummary, status: AccountSummary['sync']['status']): AccountSummary[] {
  return accounts.filter((account) => account.sync.status === status);
}

export function syncCount(summary: CaseSummary): string {
  const [synced, failed, unknown] = (['synced', 'failed', 'unknown'] as const).map(
    (status) => withStatus(summary, status).length,
  );
  if (!synced && !failed) return 'no sync data';
  return [
    synced && `${synced} synced`,
    failed && `${failed} failed`,
    unknown && `${unknown} with no sync data`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function accountsLine(summary: CaseSummary): string {
  const { accounts, accountsComplete } = summary;
  if (accounts.length === 0) return accountsComplete ? 'none' : NOT_KNOWN;
  const failed = [...new Set(withStatus(summary, 'failed').map((account) => account.currencyName))];
  return `${accountsComplete ? '' : 'at least '}${accounts.length} (${syncCount(summary)})${failed.length > 0 ? `; sync failed for ${listInWords(failed)}` : ''}`;
}

/** So that "no data" is never read as "empty". */
export function noSyncWarning(summary: CaseSummary): string | null {
  const { accounts, log, environment } = summary;
  if (!log) return null;
  if (accounts.length === 0)
    return 'This log names no accounts. That does not mean the customer has none, or that they are empty.';
  const unknown = withStatus(summary, 'unknown').length;
  if (unknown === 0) return null;
  if (unknown < accounts.length) {
    return `This log has no sync result for ${unknown} of ${plural(accounts.length, 'account')}. That does not mean ${unknown === 1 ? 'it is' : 'they are'} empty.`;
  }
  const why =
    environment.platform === 'mobile'
      ? 'Mobile logs do not record sync results.'
      : 'This log has no sync result for any account.';
  return `${why} That does not mean the accounts are empty.`;
}

export function accountLabel({ address, key, keyIsExtended }: AccountSummary): string {
  if (address) return shortenMiddle(address);
  // An xpub reveals every address of an account, so only its end is shown.
  return key ? `${keyIsExtended ? 'xpub' : 'key'} …${key.slice(-6)}` : `address ${NOT_KNOWN}`;
}

export function sessionLine({ entryCount, session: { firstTime, lastTime } }: LogSummary): string {
  const when =
    firstTime === null || lastTime === null
      ? 'undated'
      : `${formatDuration(lastTime - firstTime)} from ${formatTime(firstTime)}`;
  return `${plural(entryCount, 'entry', 'entries')}, ${when}`;
}

export function activityLabel({ kind, outcome }: Activity): string {
  return `${ACTIVITY_LABEL[kind]}${outcome && (kind !== 'my-ledger' || outcome === 'stopped') ? ` ${outcome}` : ''}`;
}

export function flowName({ kind, app }: Flow): string {
  return `${ACTIVITY_LABEL[kind]}${app ? ` (${app})` : ''}`;
}

export function flowResult({ outcome, steps }: Flow): string {
  if (outcome === 'completed') return 'completed';
  const at = steps.findIndex((step) => step.status !== 'done');
  const where = `step ${at + 1} of ${steps.length}, “${steps[at]?.label}”`;
  return outcome === 'stopped' ? `stopped at ${where}` : `not logged from ${where}`;
}

export function timingLine({ pattern, firstTime, lastTime }: Timing, count: number, noun = 'time'): string {
  const span = formatDuration(lastTime - firstTime);
  return {
    single: `Single: once, at ${formatClock(firstTime)}`,
    cascade: `Cascade: ${plural(count, noun)} within 2 s, at ${formatClock(firstTime)}`,
    related: `Related: ${plural(count, noun)} in one ${span} stretch, from ${formatClock(firstTime)}`,
    independent: `Independent: ${plural(count, noun)} spread over ${span}, from ${formatClock(firstTime)}`,
  }[pattern];
}

export const CHANGE_LABEL: Readonly<Record<Change['status'], string>> = {
  new: 'New',
  remains: 'Still there',
  fixed: 'Fixed',
  untested: 'Not tried again',
};

export function findingLabel({ kind, standing, severity }: Finding): string {
  if (kind === 'no-fault' || kind === 'inconclusive')
    return kind === 'no-fault' ? 'Nothing found' : 'Inconclusive';
  return standing === 'overcome' ? 'Overcome' : standing === 'routine' ? 'Routine' : SEVERITY_LABEL[severity];
}

export function repeatNote({ count }: Finding): string {
  return count > 1 ? `, ${plural(count, 'time')}` : '';
}
