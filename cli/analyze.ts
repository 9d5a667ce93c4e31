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
}

/** One refused file refuses the run: a script must not take part of a case for the whole. */
export async function analyze(paths: readonly string[], { json, report }: AnalyzeOptions): Promise<number> {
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

  const summary = summarize(buildCase(sources));
  const render = report ? REPORTS[report] : terminalReport;
  process.stdout.write(`${json ? JSON.stringify(caseJson(summary), null, 2) : render(summary)}\n`);
  return EXIT.ok;
}
