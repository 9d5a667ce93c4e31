/** What every vendor's parser does with its bundle and its draft. */
import { readJsonPrefix } from '../../../../intake/json/prefix.ts';
import { formatCount } from '../../../../text.ts';
import type { Archive, Member } from '../../../archive.ts';
import { withoutBlanks } from '../../../inventory/values.ts';
import type { DeviceKind, Firmware } from '../../../model.ts';
import type { Draft, Parser } from '../../../parser.ts';

const MAX_EVENTS = 100_000;
const MAX_RECORDS = 10_000;

export type Bundle = Pick<Archive, 'all' | 'find'>;

/** Customers zip several servers' reports together, and their parts must not mix. `marker` is in each once. */
export function firstBundle(archive: Archive, marker: RegExp, draft: Draft): Bundle {
  const roots = new Set(archive.all(marker).map(({ path }) => path.slice(0, path.search(marker))));
  if (roots.size < 2) return archive;
  const [root = ''] = roots;
  partial(
    draft,
    `This holds ${roots.size} reports, and only the first was read. Open the others one at a time.`,
  );
  const all = (pattern: string | RegExp): Member[] =>
    archive.all(pattern).filter(({ path }) => path.startsWith(`${root}/`));
  return { all, find: (pattern) => all(pattern)[0] };
}

export function partial(draft: Draft, message: string, member?: Member): void {
  draft.problems.push({ kind: 'partial', where: member?.path ?? null, message });
}

export function damaged(draft: Draft, member: Member): void {
  const message = 'This file is cut off or damaged, so some of it was not read.';
  draft.problems.push({ kind: 'parse', where: member.path, message });
}

export function noteMissingInventory(draft: Draft): void {
  if (draft.devices.length === 0)
    partial(draft, 'No hardware inventory was found, so the parts and their present state are not known.');
}

/** Of a file that is cut off, what came before the cut. */
export function jsonOf(member: Member, draft: Draft): unknown {
  if (member.json !== undefined || member.bytes.length === 0) return member.json;
  damaged(draft, member);
  const { value, stop } = readJsonPrefix(member.text, 0);
  return stop === 'misaligned' ? undefined : value;
}

/** For a file that was opened, and held nothing in a layout that is known. */
export function notUnderstood(member: Member): void {
  member.wasRead = false;
}

export function addFirmware(
  draft: Draft,
  name: string | undefined,
  version: string | undefined,
  id?: string,
): void {
  if (name && version) draft.firmware.push(withoutBlanks<Firmware>({ device_name: name, version, id }));
}

/** Every server has these, so a list with none of one is not a full list. */
export function listedIfFound(draft: Draft, kinds: readonly DeviceKind[]): DeviceKind[] {
  return kinds.filter((kind) => draft.devices.some((device) => device.kind === kind));
}

function capLists(draft: Draft): void {
  const cap = (list: unknown[], most: number, what: string): void => {
    if (list.length <= most) return;
    partial(draft, `Only ${formatCount(most)} of ${formatCount(list.length)} ${what} were kept.`);
    list.length = most;
  };
  if (draft.events.length > MAX_EVENTS) {
    // Faults are kept before notices, and later entries before earlier ones.
    const rank = { critical: 0, warning: 1, info: 2 };
    draft.events.reverse().sort((a, b) => rank[a.severity] - rank[b.severity]);
    cap(draft.events, MAX_EVENTS, 'events');
    draft.events.reverse();
  }
  if (draft.devices.length > MAX_RECORDS) draft.listed_kinds = [];
  cap(draft.devices, MAX_RECORDS, 'devices');
  cap(draft.sensors, MAX_RECORDS, 'sensors');
  cap(draft.firmware, MAX_RECORDS, 'firmware versions');
  cap(draft.volumes, MAX_RECORDS, 'volumes');
  cap(draft.fru, MAX_RECORDS, 'replaceable units');
  cap(draft.symptoms, MAX_RECORDS, 'faults');
}

export function capped(parser: Parser): Parser {
  return {
    ...parser,
    parse(archive, draft) {
      try {
        parser.parse(archive, draft);
      } finally {
        capLists(draft);
      }
    },
  };
}
