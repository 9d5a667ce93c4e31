/** The readable output of `logside analyze`. */
import type { AccountSummary } from '../case/accounts.ts';
import type { CaseSummary } from '../case/summary.ts';
import { formatAmount } from '../chains/amounts.ts';
import type { Finding } from '../finding.ts';
import { formatClock } from '../text.ts';
import { caveatLines, comparisonLines, factLines, verdictLines } from './quick-summary.ts';
import { accountLabel, findingLabel, repeatNote, SYNC_LABEL } from './status-lines.ts';

function evidenceLines({ evidence }: Finding): string[] {
  return evidence
    .slice(0, 3)
    .map(
      ({ logIndex, time, text }) => `  #${logIndex} ${time === null ? '' : `${formatClock(time)} `}${text}`,
    );
}

function findingLines(finding: Finding): string[] {
  const heading = `${findingLabel(finding)}: ${finding.title}${repeatNote(finding)}`;
  return finding.standing === 'open'
    ? [heading, `  ${finding.advice}`, ...evidenceLines(finding)]
    : [heading];
}

function accountLine(account: AccountSummary): string {
  const saved =
    account.cachedBalance === null ? null : formatAmount(BigInt(account.cachedBalance), account.currencyId);
  const extras = [
    saved && `${saved} saved in app.json`,
    ...(account.tokens ?? []).map((token) => token.ticker ?? token.id),
  ].filter(Boolean);
  return `  ${account.currencyName.padEnd(18)} ${accountLabel(account).padEnd(20)} ${SYNC_LABEL[account.sync.status].padEnd(13)}${extras.join(', ')}`.trimEnd();
}

export function terminalReport(summary: CaseSummary): string {
  const [verdict, ...others] = summary.findings;
  return [
    summary.files.filter((file) => file.used).map((file) => file.name),
    verdict ? [...verdictLines(verdict), ...evidenceLines(verdict)] : [],
    others.flatMap(findingLines),
    comparisonLines(summary),
    factLines(summary),
    summary.accounts.map(accountLine),
    [
      ...caveatLines(summary),
      ...summary.skipped.slice(0, 20).map(({ fileName, cause }) => `Skipped ${fileName}: ${cause}`),
    ],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
