/** The file that nvidia-bug-report.sh writes: the output of many commands, with a rule between them. */
import type { Member } from '../../archive.ts';
import { canonicalBdf } from '../../inventory/values.ts';
import type { Draft, Parser } from '../../parser.ts';
import { readDmidecode, slotNames } from './dmidecode.ts';
import { addDevice, markListed, notePartial } from '../draft.ts';
import { fieldsOf, known, megabytes, piecesOf } from './fields.ts';
import { readKernelLog } from './kernel-log.ts';
import { isPlainText, plainTexts, readLooseText } from './loose-text.ts';
import { readLspci } from './lspci.ts';
import { readNvidiaSmi } from './nvidia-smi.ts';

const START = 'Start of NVIDIA bug report log file';
const RULE = `\n${'_'.repeat(44)}`;
const LOG_HEADING = /^ *(?:\/var\/log\/\S+|journalctl -b -\d+|dmesg):$|^Scanning kernel log/gm;

interface Section {
  title: string;
  body: string;
}

function isReport(member: Member): boolean {
  return (
    (/nvidia-bug-report.*\.log/i.test(member.name) || member.head.includes(START)) && isPlainText(member)
  );
}

function sectionsOf(text: string): Section[] {
  return text.split(RULE).map((body) => ({ title: /[^\s_].*/.exec(body.slice(0, 400))?.[0] ?? '', body }));
}

function readGpuInformation({ title, body }: Section, draft: Draft): void {
  const field = fieldsOf(body);
  // The driver prints question marks for a GPU that it cannot reach.
  const answered = (name: string): string | undefined =>
    field(name)?.includes('??') ? undefined : field(name);
  const bdf = canonicalBdf(field('Bus Location') ?? title.split('/').at(-2));
  if (!bdf) return;
  addDevice(draft, {
    kind: 'gpu',
    bdf,
    present: true,
    manufacturer: 'NVIDIA',
    model: field('Model'),
    firmware: answered('Video BIOS'),
    details: known({ uuid: answered('GPU UUID'), irq: field('IRQ') }),
  });
}

/** The report's own date is in the machine's language. nvidia-smi's is not, and listings of /proc give the zone. */
function readTime(sections: readonly Section[], smi: string, draft: Draft): void {
  const listing = /\*\*\* ls: .{0,80}? \d{4}-\d\d-\d\d \S+ ([+-]\d\d)(\d\d) \/proc\//;
  const [, hours, minutes] = sections.map(({ body }) => listing.exec(body.slice(0, 400))).find(Boolean) ?? [];
  if (!hours) return;
  draft.source_timezone = `${hours}:${minutes}`;
  const local = /^Timestamp +: (\w{3} \w{3} +\d+ [\d:]{8} \d{4})$/m.exec(smi)?.[1];
  const time = local ? Date.parse(`${local} UTC`) : NaN;
  if (!Number.isNaN(time))
    draft.collected_at = new Date(time).toISOString().slice(0, 19) + draft.source_timezone;
}

function readReport(member: Member, draft: Draft): void {
  const sections = sectionsOf(member.text);
  if (sections.length === 1) readLooseText(member, draft);
  const titled = (title: RegExp): Section[] =>
    sections.filter((section) => sections.length > 1 && title.test(section.title));
  const textOf = (title: RegExp): string =>
    titled(title)
      .map(({ body }) => body)
      .join('\n');

  const dmidecode = textOf(/^\S*dmidecode/);
  readDmidecode(dmidecode, draft);
  for (const section of titled(/\/gpus\/[^/]+\/information$/)) readGpuInformation(section, draft);
  const smi = textOf(/^\S*nvidia-smi|NVSMI LOG/);
  readNvidiaSmi(smi, draft);
  readLspci(textOf(/^\S*lspci/), draft);
  const slots = slotNames(dmidecode);
  for (const device of draft.devices)
    if (device.bdf) device.slot ??= slots.get(device.bdf.replace(/\d$/, '0'));

  const logs = [
    ...piecesOf(textOf(/^(?:Scanning kernel log|dmesg:|journalctl -b -\d+:|\/var\/log\/)/), LOG_HEADING),
  ];
  for (const log of logs) readKernelLog(log, /[^\s:][^\n:]*/.exec(log)?.[0] ?? member.name, draft);

  const [, host, kernel] = /^uname: \S+ (\S+) (\S+)/m.exec(member.head) ?? [];
  draft.target_host = host ?? null;
  readTime(sections, smi, draft);
  const driver = /NVRM version:.{0,100}? (\d{3}\.[\d.]+) /.exec(textOf(/\/nvidia\/(?:\.\/)?version$/))?.[1];
  const memory_mb = megabytes(fieldsOf(textOf(/\/proc\/meminfo$/))('MemTotal'));
  Object.assign(
    draft.facts,
    known({ driver: driver ?? /^Driver Version +: (\S+)/m.exec(smi)?.[1], kernel, memory_mb }),
  );

  if (!member.text.includes('End of NVIDIA bug report log file')) {
    notePartial(draft, 'The report stops before its end, so parts and faults may be missing.');
    draft.listed_kinds = [];
    return;
  }
  if (logs.length === 0)
    notePartial(draft, 'The report has no kernel log, so Xid errors could not be looked for.');
  if (draft.devices.some(({ kind }) => kind === 'gpu')) markListed(draft, 'gpu');
}

export const nvidiaBugReport: Parser = {
  id: 'nvidia_bug_report',
  version: 1,
  title: 'NVIDIA bug report',
  score: (archive) => (archive.members.some(isReport) ? 85 : 0),

  parse(archive, draft) {
    const [report, ...others] = archive.members.filter(isReport);
    if (report) readReport(report, draft);
    // They may be from other servers, whose GPUs have the same addresses.
    if (others.length > 0)
      notePartial(
        draft,
        `Only the first bug report, ${report?.name}, was read. Open the others one at a time.`,
      );
    for (const member of plainTexts(archive)) if (!isReport(member)) readLooseText(member, draft);
  },
};
