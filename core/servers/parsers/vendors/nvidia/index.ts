/** The logs of NVIDIA's field diagnostics for HGX boards. */
import type { Archive, Member } from '../../../archive.ts';
import type { Draft, Parser } from '../../../parser.ts';
import { readDmidecode } from '../../logs/dmidecode.ts';
import { readKernelLog } from '../../logs/kernel-log.ts';
import { addDevice } from '../../draft.ts';
import { firstBundle, jsonOf, notUnderstood, partial, type Bundle } from '../common/bundle.ts';
import { Parts, readUnifiedSummary } from './inventory.ts';
import { readResults, RESULT_ROW, SOURCE } from './results.ts';

const TEST_LOGS = /(?:^|\/)gpu_fieldiag\//i;

/** Each test's folder has files of the same names as the run's own. */
function outermost(bundle: Bundle, name: string): Member | undefined {
  const depth = ({ path }: Member): number => path.split('/').length;
  return bundle.all(name).sort((a, b) => depth(a) - depth(b))[0];
}

function readHost(bundle: Bundle, draft: Draft): void {
  const outputs = bundle.all('output.log').filter(({ path }) => !TEST_LOGS.test(path));
  const dmi =
    outputs.find(({ head, path }) => /dmidecode/i.test(path) || /DMI type \d|dmidecode/.test(head)) ??
    outputs[0];
  if (dmi) readDmidecode(dmi.text, draft);
  if (dmi && draft.devices.length + Object.keys(draft.board).length === 0) notUnderstood(dmi);
  for (const member of bundle.all(/\/(?:dmesg|kern|syslog)[^/]{0,60}$/i))
    if (!TEST_LOGS.test(member.path)) readKernelLog(member.text, member.name, draft);
}

function parse(archive: Archive, draft: Draft): void {
  draft.best_effort = true;
  const bundle = firstBundle(archive, /\/unified_summary\.json$/i, draft);
  const parts = new Parts();
  const unified = outermost(bundle, 'unified_summary.json');
  if (unified) readUnifiedSummary(jsonOf(unified, draft), parts);
  if (unified && parts.devices.length === 0) notUnderstood(unified);

  const [run, ...summaries] = ['run.log', 'summary.json', 'summary.csv'].map((name) =>
    outermost(bundle, name),
  );
  const verdict = /Final Result: *([A-Z]+)/.exec(run?.text ?? '')?.[1];
  const count = readResults(
    [run, ...summaries].filter((member) => member !== undefined),
    parts,
    draft,
  );
  if (count === 0) partial(draft, 'No test results were found, so it is not known whether the tests passed.');
  if (verdict) draft.facts['Field diagnostics result'] = verdict;
  if (verdict && verdict !== 'PASS' && draft.symptoms.length === 0) {
    const severity = verdict === 'FAIL' ? 'critical' : 'warning';
    draft.events.push({
      timestamp: null,
      severity,
      source: SOURCE,
      message: `Final Result: ${verdict}`,
      code: verdict,
    });
  }
  readHost(bundle, draft);
  for (const device of parts.devices) addDevice(draft, device);
}

function score(archive: Archive): number {
  const marks =
    (archive.all('unified_summary.json').some(({ head }) => head.includes('HGX Field Diag')) ? 40 : 0) +
    (archive.find(TEST_LOGS) ? 15 : 0) +
    (archive.all('run.log').some(({ head }) => head.search(RESULT_ROW) >= 0) ? 45 : 0);
  // Any program may write a summary.json.
  const summary = (name: string, points: number): number =>
    archive.all(name).some(({ head }) => marks > 0 || /virtual.?id/i.test(head)) ? points : 0;
  return Math.min(100, marks + summary('summary.json', 20) + summary('summary.csv', 15));
}

export const nvidia: Parser = {
  id: 'nvidia',
  version: 1,
  title: 'NVIDIA HGX field diagnostics',
  score,
  parse,
};
