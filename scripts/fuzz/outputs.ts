/** Takes a file through everything that can be made of it. */
import { readObservations } from '../../core/bundle/observations.ts';
import { writeBundle } from '../../core/bundle/write.ts';
import { assess } from '../../core/case/assess.ts';
import { buildCase, readSource, readTexts } from '../../core/case/case.ts';
import { redactedCopy } from '../../core/case/redacted-copy.ts';
import { summarize } from '../../core/case/summary.ts';
import type { LogAnalysis } from '../../core/ledger/log/analyze.ts';
import { createLogViews } from '../../core/ledger/views/log-views.ts';
import { NO_APDU_FILTER, NO_NETWORK_FILTER, NO_TIMELINE_FILTER } from '../../core/ledger/views/queries.ts';
import { queryWallet, type WalletSources } from '../../core/ledger/wallet/wallet-views.ts';
import { noObservations } from '../../core/live/observations.ts';
import { portfolioOf } from '../../core/live/portfolio.ts';
import { REPLACE_ALL } from '../../core/privacy/redaction-choices.ts';
import { caseJson } from '../../core/reports/case-json.ts';
import { ALL_ROWS, missingFor, REPORT_NAMES } from '../../core/reports/catalogue.ts';
import { csvFormatOf } from '../../core/reports/csv.ts';
import { terminalReport } from '../../core/reports/terminal.ts';
import { writeReport } from '../../core/reports/write.ts';

const ROWS = { offset: 0, limit: 200 };
const NOW = Date.parse('2026-08-01T00:00:00Z');

function logViews(log: LogAnalysis): unknown[] {
  const views = createLogViews(log);
  const accountId = log.accounts.accounts[0]?.id ?? null;
  const filter = NO_TIMELINE_FILTER;
  const state = { depth: 9, toggled: {}, text: '', accountId: null };
  return [
    views.prepareSearch({}),
    views.histogram({}),
    [{ grouped: true }, { text: 'e', context: 1 }, { accountId }, { errorsOnly: true }].map((change) =>
      views.timeline({ filter: { ...filter, ...change }, ...ROWS }),
    ),
    views.timelinePosition({ filter, logIndex: 1 }),
    views.timelineStep({ filter, from: null, direction: 1, to: 'error' }),
    views.network({ filter: NO_NETWORK_FILTER, ...ROWS }),
    views.apdu({ filter: NO_APDU_FILTER, ...ROWS }),
    views.tree({ state, ...ROWS }),
    views.treeMatch({ text: 'e', number: 1 }),
    views.treeReveal({ state, path: [0] }),
    log.entries
      .slice(0, ROWS.limit)
      .map(({ logIndex }) => [views.entry({ logIndex }), views.treeNode({ path: [logIndex], limit: null })]),
    log.findings.map(({ id, leadIndex }) => views.surroundings({ logIndex: leadIndex ?? 0, findingId: id })),
  ];
}

function walletViews(wallet: WalletSources): unknown[] {
  const all = { text: '', starredOnly: false, withTokens: true, parentId: null, locate: null, ...ROWS };
  const holdings = queryWallet(wallet, 'holdings', { ...all, order: 'name|asc', range: 'all' });
  return [
    holdings,
    holdings.rows.map(({ id }) => queryWallet(wallet, 'holding', { id, range: 'month' })),
    queryWallet(wallet, 'operations', { holdingId: null, kind: null, text: '', ...ROWS }),
    (['overview', 'portfolio', 'earn', 'device'] as const).map((name) => queryWallet(wallet, name, ROWS)),
  ];
}

/** Throws a Refusal for a file that is not read. Any other error is a fault. */
export function everyOutput(bytes: Uint8Array): Record<string, unknown> {
  const input = { name: 'file', bytes };
  const source = readSource('0', input);
  const failure = source.skipped.find(({ code }) => code === 'internal');
  if (failure) throw new Error(failure.cause);
  const opened = buildCase([source]);
  const observations = source.bundle ? readObservations(source.bundle) : noObservations();
  const appState = opened.appState?.content ?? null;
  const log = opened.log?.content;
  const assessment = assess(summarize(opened), appState, observations);
  const { summary } = assessment;
  const insights = assessment.insights();
  const portfolio = portfolioOf(summary, observations);
  const report = {
    ...{ summary, portfolio, observations, insights, appState, log: log ? createLogViews(log) : null },
    ...{ bookmarks: [0], now: NOW, ticketId: '1', server: null },
    ...{ filters: ALL_ROWS, csvFormat: csvFormatOf('en-GB'), greeting: '', signOff: '' },
  };
  const texts = readTexts('0', input);
  return {
    json: caseJson(summary, portfolio, insights),
    terminal: terminalReport(summary, portfolio),
    log: log && logViews(log),
    wallet: appState && walletViews({ state: appState, summary, observations }),
    reports: REPORT_NAMES.filter((name) => !missingFor(name, summary)).map((name) =>
      [...writeReport(name, report)].join(''),
    ),
    copies: [...texts.values()].map(
      ({ file, content }) => content.kind === 'ledger-log' && redactedCopy({ file, content }, REPLACE_ALL),
    ),
    bundleSize: writeBundle({ opened, texts, bookmarks: {}, observations, now: NOW }).length,
  };
}
