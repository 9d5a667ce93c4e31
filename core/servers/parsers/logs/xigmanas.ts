/** XigmaNAS: its dmesg, and the status report that it sends by e-mail. */
import type { Member } from '../../archive.ts';
import { usable } from '../../inventory/values.ts';
import type { Status, Volume } from '../../model.ts';
import type { Draft, Parser } from '../../parser.ts';
import { addCapped, notePartial } from '../draft.ts';
import { fieldsOf, known, piecesOf } from './fields.ts';
import { BOOT_LINE, readFreebsdBoot } from './freebsd-boot.ts';
import { asTyped, plainTexts, readLooseText } from './loose-text.ts';
import { hasSmartReport, readSmartctl } from './smartctl.ts';

const HEADING = /^[^\n]{1,80}:\n-{3,}$/gm;
const REPORT_HEADING =
  /^(?:S\.M\.A\.R\.T\. \[\/dev\/\w+\]|ZFS pool status|System bios|System uptime):\r?\n-{3}/im;
const MOST_POOLS = 256;

function scoreOf({ name, head }: Member): number {
  const named = /xigmanas/i.test(name) || head.includes('XigmaNAS');
  if (BOOT_LINE.test(head) || REPORT_HEADING.test(head)) return named ? 90 : 65;
  // Linux has a dmesg too, and a name alone must not take a file from the other readers.
  const hint = named ? 20 : /system|dmesg/i.test(name) ? 10 : 0;
  return hint && hint + (hasSmartReport(head) ? 30 : 0);
}

function poolOf(text: string): Volume {
  const field = fieldsOf(text);
  const state = field('state') ?? '';
  const rows = [...text.matchAll(/^[ \t]{1,40}(\S+) +([A-Z]{6,8}) +(\d\S*) +(\d\S*) +(\d\S*)/gm)];
  const unwell = rows
    .filter(([, , health, ...errors]) => health !== 'ONLINE' || errors.some((count) => count !== '0'))
    .filter(([, name = '']) => name !== field('pool') && !/^(?:mirror|raidz|draid)/.test(name))
    .slice(0, 8)
    .map(
      ([, name, health, read, write, sums]) =>
        `${name} is ${health} with ${read} read, ${write} write and ${sums} checksum errors`,
    );
  const damage = field('errors')?.startsWith('No known') ? undefined : field('errors');
  const notes = [...unwell, ...(damage ? [damage] : [])];
  let status: Status = /DEGRADED|FAULTED|UNAVAIL|SUSPENDED/.test(state) ? 'Critical' : 'Unknown';
  if (state === 'ONLINE') status = notes.length > 0 ? 'Warning' : 'OK';
  return {
    name: field('pool') ?? 'ZFS pool',
    raid_level: /\b(mirror|raidz\d?|draid\d?)\b/.exec(rows.map(([, name]) => name).join(' '))?.[1],
    status,
    error_description: status === 'OK' ? undefined : [`The pool is ${state}`, ...notes].join('; '),
  };
}

function readBios(body: string, draft: Draft): void {
  const field = fieldsOf(body.replace(/^(smbios[\w.]+)="?(.*?)"?$/gm, '$1: $2'));
  const value = (name: string): string | undefined => field(`smbios.system.${name}`, `smbios.planar.${name}`);
  draft.board = {
    manufacturer: value('maker'),
    product_name: value('product'),
    serial_number: value('serial'),
  };
  const version = field('smbios.bios.version');
  if (version) draft.firmware.push({ device_name: 'BIOS', version });
}

/** Gives the names of the disks that it described. */
function readStatusReport(text: string, source: string, draft: Draft): string[] {
  const disks: string[] = [];
  for (const section of piecesOf(text, HEADING)) {
    const title = section.slice(0, section.indexOf(':\n')).toLowerCase();
    const body = section.slice(section.indexOf('-\n') + 2);
    const firstLine = usable(body.trimStart().slice(0, 200).split('\n')[0]);
    const slot = /^s\.m\.a\.r\.t\. \[\/dev\/(\w+)/.exec(title)?.[1];
    if (slot) {
      if (readSmartctl(body, source, draft, () => ({ slot })) > 0) disks.push(slot);
    } else if (title === 'version')
      Object.assign(
        draft.facts,
        known({ system: firstLine && `XigmaNAS ${firstLine.replace(/^XigmaNAS /, '')}` }),
      );
    else if (title === 'platform') Object.assign(draft.facts, known({ platform: firstLine }));
    else if (title === 'system uptime') Object.assign(draft.facts, known({ uptime: firstLine }));
    else if (title === 'system bios') readBios(body, draft);
    else if (title === 'zfs pool status')
      for (const pool of piecesOf(body, /^ {0,8}pool: /gm))
        addCapped(draft, draft.volumes, poolOf(pool), MOST_POOLS, 'pools');
  }
  return disks;
}

export const xigmanas: Parser = {
  id: 'xigmanas',
  version: 1,
  title: 'XigmaNAS or FreeBSD',
  score: (archive) => plainTexts(archive).reduce((best, member) => Math.max(best, scoreOf(member)), 0),

  parse(archive, draft) {
    const texts = plainTexts(archive).map(asTyped);
    const reports = new Set(texts.filter(({ text }) => REPORT_HEADING.test(text)));
    const described = new Set([...reports].flatMap(({ text, name }) => readStatusReport(text, name, draft)));
    for (const member of texts) {
      const { text, name } = member;
      const isReport = reports.has(member);
      if (!isReport && !BOOT_LINE.test(text)) {
        readLooseText(member, draft);
        continue;
      }
      readFreebsdBoot(text, name, draft, described);
      if (!isReport && hasSmartReport(text)) readSmartctl(text, name, draft);
      // A second copy of the log must not list the same disks again.
      for (const { slot } of draft.devices) if (slot) described.add(slot);
    }
    if (draft.facts.boots && !draft.listed_kinds.includes('storage'))
      notePartial(draft, 'The log stops before the boot ends, so disks may be missing.');
  },
};
