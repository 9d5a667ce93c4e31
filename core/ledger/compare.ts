/** Two logs of one customer: what was fixed, what is new, which versions changed. */
import { isIssue, type Finding } from '../finding.ts';
import { modelName } from './device/models.ts';
import type { LogAnalysis } from './log/analyze.ts';

export interface Change {
  /** `untested`: gone from the newer log, which does not show the same thing being tried. */
  status: 'fixed' | 'untested' | 'remains' | 'new';
  finding: Pick<Finding, 'id' | 'kind' | 'severity' | 'title'>;
}

export interface Comparison {
  changes: Change[];
  versions: { what: string; before: string; after: string }[];
  /** Both list accounts and share none, so they may be from different wallets. */
  unrelated: boolean;
}

function isFixed({ id, kind }: Finding, older: LogAnalysis, newer: LogAnalysis): boolean {
  if (kind === 'device-left-updating') return newer.device.presence === 'connected';
  if (kind === 'device-app-outdated') {
    const isCurrentNow = (name: string): boolean =>
      newer.apps.apps.some((app) => app.name === name && app.state === 'current');
    return older.apps.apps.every(({ name, state }) => state !== 'outdated' || isCurrentNow(name));
  }
  const retest = older.retests.get(id);
  return retest !== undefined && newer.successes.passes(retest, -1);
}

function changedVersions(older: LogAnalysis, newer: LogAnalysis): Comparison['versions'] {
  // Another model's versions are not an update.
  const sameModel =
    !older.device.modelId || !newer.device.modelId || older.device.modelId === newer.device.modelId;
  const pairs: [string, string | null, string | null | undefined][] = [
    [newer.environment.brand ?? 'App', older.environment.appVersion, newer.environment.appVersion],
    ['Platform', older.environment.platform, newer.environment.platform],
    ['Device', modelName(older.device.modelId), modelName(newer.device.modelId)],
    ['Firmware', older.device.firmware, sameModel ? newer.device.firmware : null],
    ...(sameModel ? older.apps.apps : []).map(
      ({ name, version }): [string, string | null, string | null | undefined] => [
        `${name} app`,
        version,
        newer.apps.apps.find((app) => app.name === name)?.version,
      ],
    ),
  ];
  // A value that one log lacks is unknown, not changed.
  return pairs.flatMap(([what, before, after]) =>
    before && after && before !== after ? [{ what, before, after }] : [],
  );
}

export function compareLogs(older: LogAnalysis, newer: LogAnalysis): Comparison {
  const [before = [], after = []] = [older, newer].map((log) => log.findings.filter(isIssue));
  const has = (findings: readonly Finding[], { id }: Finding): boolean =>
    findings.some((finding) => finding.id === id);
  const change = (status: Change['status'], { id, kind, severity, title }: Finding): Change => ({
    status,
    finding: { id, kind, severity, title },
  });
  const olderIds = new Set(older.accounts.accounts.map((account) => account.id));
  const newerAccounts = newer.accounts.accounts;
  return {
    changes: [
      ...after.map((finding) => change(has(before, finding) ? 'remains' : 'new', finding)),
      ...before
        .filter((finding) => !has(after, finding))
        .map((finding) => change(isFixed(finding, older, newer) ? 'fixed' : 'untested', finding)),
    ],
    versions: changedVersions(older, newer),
    unrelated:
      olderIds.size > 0 &&
      newerAccounts.length > 0 &&
      !newerAccounts.some((account) => olderIds.has(account.id)),
  };
}
