import { withDerivedAddresses } from '../core/case/addresses.ts';
import { buildCase, readSource, type Source } from '../core/case/case.ts';
import { summarize } from '../core/case/summary.ts';
import { Budget } from '../core/intake/budget.ts';
import { toProblem } from '../core/intake/refusal.ts';
import { safeText } from '../core/privacy/mask.ts';
import { caseJson } from '../core/reports/case-json.ts';
import { quickSummary } from '../core/reports/quick-summary.ts';
import { terminalReport } from '../core/reports/terminal.ts';
import { EXIT } from './exit-codes.ts';
import { inputName, readInput } from './read-input.ts';

export const REPORTS = { 'quick-summary': quickSummary } as const;

export interface AnalyzeOptions {
  json?: boolean;
  report?: keyof typeof REPORTS;
  live?: boolean;
  gateway?: string;
  gap?: number;
}

/** One refused file refuses the run: a script must not take part of a case for the whole. */
export async function analyze(
  paths: readonly string[],
  { json, report, live, gateway, gap }: AnalyzeOptions,
): Promise<number> {
  const budget = new Budget();
  const sources: Source[] = [];
  for (const path of paths) {
    try {
      sources.push(readSource(String(sources.length), await readInput(path), budget));
    } catch (error) {
      const { fileName, cause, nextStep } = toProblem(error, inputName(path));
      console.error(safeText(`${fileName}: ${cause} ${nextStep}`));
    }
  }
  if (sources.length < paths.length) return EXIT.refused;

  const offline = await withDerivedAddresses(summarize(buildCase(sources)));
  // Loaded only when asked for, which keeps the offline command quick.
  const { summary, portfolio } = live
    ? await (await import('./live.ts')).checkLive(offline, gateway, gap)
    : { summary: offline, portfolio: null };
  const text = report
    ? REPORTS[report](summary)
    : json
      ? JSON.stringify(caseJson(summary, portfolio), null, 2)
      : terminalReport(summary, portfolio);
  process.stdout.write(`${text}\n`);
  return EXIT.ok;
}
