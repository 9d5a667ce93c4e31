import type { CaseSummary } from '../case/summary.ts';
import type { Finding } from '../finding.ts';
import { plural } from '../text.ts';
import {
  accountsLine,
  activityLabel,
  appLine,
  appsLine,
  deviceLine,
  findingLabel,
  noSyncWarning,
  repeatNote,
  sessionLine,
} from './status-lines.ts';

const MAX_OTHER_FINDINGS = 6;

export function verdictLines(verdict: Finding): string[] {
  return [
    `Verdict: ${verdict.title}${repeatNote(verdict)}`,
    ...(verdict.causes.length > 0 ? [`Why: ${verdict.causes.join(' ')}`] : []),
    `Next step: ${verdict.advice}`,
    ...(verdict.helpUrl ? [`Help: ${verdict.helpUrl}`] : []),
  ];
}

export function factLines(summary: CaseSummary): string[] {
  const { log } = summary;
  const activities = log?.activities.map(activityLabel) ?? [];
  const lines = [
    `App: ${appLine(summary)}`,
    `Device: ${deviceLine(summary)}`,
    `Device apps: ${appsLine(summary)}`,
    `Accounts: ${accountsLine(summary)}`,
    activities.length > 0 && `Activity: ${activities.join(', ')}`,
    log && `Network: ${plural(log.network.failures, 'failure')} logged`,
    log && `Log: ${sessionLine(log)}; quality ${log.quality.score}/100 (${log.quality.grade})`,
  ];
  return lines.filter((line) => typeof line === 'string');
}

export function caveatLines(summary: CaseSummary): string[] {
  const unused = summary.files.filter((file) => !file.used).map((file) => file.name);
  return [
    ...summary.files.filter((file) => file.used).flatMap((file) => file.warnings),
    noSyncWarning(summary),
    unused.length > 0
      ? `Not covered here: ${unused.slice(0, 5).join(', ')}${unused.length > 5 ? ` and ${unused.length - 5} more` : ''}.`
      : null,
  ].flatMap((caveat) => (caveat ? [`Note: ${caveat}`] : []));
}

/** For colleagues, as an internal note. It holds no address, key or user id of its own. */
export function quickSummary(summary: CaseSummary): string {
  const [verdict, ...rest] = summary.findings;
  const others = rest.filter((finding) => finding.standing !== 'routine');
  const listed = others
    .slice(0, MAX_OTHER_FINDINGS)
    .map((finding) => `- ${findingLabel(finding)}: ${finding.title}${repeatNote(finding)}`);
  if (others.length > listed.length) listed.push(`- and ${others.length - listed.length} more`);
  const names = summary.files.filter((file) => file.used).map((file) => file.name);

  return [
    [`Logside summary of ${names.join(' and ')}`],
    verdict ? verdictLines(verdict) : [],
    listed.length > 0 ? ['Also found:', ...listed] : [],
    factLines(summary),
    caveatLines(summary),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
