/** Unraid's diagnostics zip. */
import { plural } from '../../../text.ts';
import type { Archive } from '../../archive.ts';
import { leadingNumber, usable } from '../../inventory/values.ts';
import type { Device } from '../../model.ts';
import type { Draft, Parser } from '../../parser.ts';
import { readDmidecode } from './dmidecode.ts';
import { addDevice, markListed, notePartial } from '../draft.ts';
import { addProcessors, fieldsOf, known, megabytes } from './fields.ts';
import { readKernelLog } from './kernel-log.ts';
import { readLspci } from './lspci.ts';
import { readSmartctl } from './smartctl.ts';

const VERSION_FILE = /(?:^|\/)unraid-(\d[^/]*)\.txt$/i;
const SYSLOG = /(?:^|\/)logs\/syslog[^/]*\.txt$/i;

type Entry = Map<string, string>;

/** The plain values of each array in PHP's `print_r`, at whatever depth. */
function arraysOf(text: string): Entry[] {
  const closed: Entry[] = [];
  const open: Entry[] = [];
  for (const line of text.split('\n').map((raw) => raw.trim())) {
    if (line === '(') open.push(new Map());
    else if (line === ')') closed.push(...open.splice(-1));
    else {
      const [, name, value = ''] = /^\[(\w+)\] =>(.{0,200})/.exec(line) ?? [];
      if (name) open.at(-1)?.set(name, value.trim());
    }
  }
  return [...closed, ...open];
}

function healthOf(state: string, errors: number): Pick<Device, 'status' | 'error_description'> {
  if (/DSBL|MISSING|INVALID|WRONG/.test(state))
    return { status: 'Critical', error_description: `Unraid marks it ${state}` };
  if (errors > 0)
    return { status: 'Warning', error_description: `Unraid counts ${plural(errors, 'error')} on it` };
  return { status: state === 'DISK_OK' ? 'OK' : 'Unknown' };
}

function arrayDisk(entry: Entry): Device[] {
  const state = entry.get('status') ?? '';
  const slot = entry.get('name');
  // A disk that has gone keeps its id in the array's superblock.
  const id = usable(entry.get('id')) ?? usable(entry.get('idSb'));
  const unused = state === 'DISK_NP' || (state === 'DISK_NP_DSBL' && !id);
  if (!state.startsWith('DISK_') || unused || slot === 'flash') return [];
  const [, model = id, serial] = /^(.+)_([^_]+?)(?:-0:\d)?$/.exec(id ?? '') ?? [];
  const kibibytes = leadingNumber(entry.get('size'));
  return [
    {
      kind: 'storage',
      slot,
      location: usable(entry.get('device')),
      present: true,
      model: model?.replaceAll('_', ' '),
      serial_number: serial,
      size_gb: kibibytes ? Math.round((kibibytes * 1024) / 1e9) : undefined,
      ...healthOf(state, leadingNumber(entry.get('numErrors')) ?? 0),
      details: known<string | number>({
        role: entry.get('type'),
        temperature_c: leadingNumber(entry.get('temp')),
      }),
    },
  ];
}

function readArray(arrays: readonly Entry[], draft: Draft): void {
  const state = arrays.find((entry) => entry.has('mdState') || entry.has('sbSyncErrs'));
  if (!state) return notePartial(draft, 'The state of the array is missing, so disks may be too.');
  markListed(draft, 'storage');
  Object.assign(draft.facts, known({ array_state: usable(state.get('mdState')) }));
  const errors = leadingNumber(state.get('sbSyncErrs'));
  if (!errors) draft.volumes.push({ name: 'Array' });
  else {
    const error_description = `The last parity check found ${plural(errors, 'error')}`;
    draft.volumes.push({ name: 'Array', status: 'Warning', error_description });
  }
}

function readDrives(archive: Archive, draft: Draft): void {
  const arrays = arraysOf(archive.find('system/vars.txt')?.text ?? '');
  const disks = arrays.flatMap(arrayDisk);
  const bySerial = new Map(disks.map((disk) => [disk.serial_number, disk]));
  for (const { text, name } of archive.all(/(?:^|\/)smart\/[^/]+\.txt$/i)) {
    const [, slot, location] = /(?: (\w+))? \((\w+)\)\.txt$/.exec(name) ?? [];
    if (slot === 'flash') continue;
    const read = readSmartctl(text, name, draft, (serial) => ({
      slot: (serial && bySerial.get(serial)?.slot) ?? slot,
      location: location ?? name,
    }));
    if (read === 0)
      draft.problems.push({
        kind: 'partial',
        where: name,
        message: 'This SMART report is empty. The drive may be asleep or not answering.',
      });
  }
  for (const disk of disks) addDevice(draft, disk);
  readArray(arrays, draft);
}

function readSystem(archive: Archive, draft: Draft): void {
  const textOf = (name: string): string => archive.find(`system/${name}.txt`)?.text ?? '';
  const motherboard = textOf('motherboard');
  const [, maker, product] = /^(.*?) - (.*)/.exec(motherboard.slice(0, 300)) ?? [];
  draft.board = { manufacturer: usable(maker), product_name: usable(product) };
  const meminfo = textOf('meminfo');
  readDmidecode(`${motherboard}\n\n${meminfo}`, draft);
  readLspci(textOf('lspci'), draft);

  const cpu = fieldsOf(textOf('lscpu'));
  const [sockets, cores, threadsEach] = ['Socket(s)', 'Core(s) per socket', 'Thread(s) per core'].map(
    (name) => leadingNumber(cpu(name)),
  );
  addProcessors(draft, { model: cpu('Model name'), sockets, cores, threadsEach });

  const versionFile = archive.find(VERSION_FILE);
  const version =
    /\d+\.\d[\w.-]*/.exec(versionFile?.text.slice(0, 200) ?? '')?.[0] ??
    VERSION_FILE.exec(versionFile?.path ?? '')?.[1];
  Object.assign(
    draft.facts,
    known({ system: version && `Unraid ${version}`, memory_mb: megabytes(fieldsOf(meminfo)('MemTotal')) }),
  );
}

export const unraid: Parser = {
  id: 'unraid',
  version: 1,
  title: 'Unraid diagnostics',

  score(archive) {
    const markers = [
      archive.find(VERSION_FILE),
      archive.find('system/vars.txt'),
      archive.members.find(({ head }) => head.includes('Unraid kernel build')),
    ].filter(Boolean).length;
    const laidOut = archive.find(/-diagnostics-[\d-]+\/(?:system|smart|logs)\//i);
    return markers + (laidOut ? 1 : 0) >= 2 ? 90 : markers * 10;
  },

  parse(archive, draft) {
    const [, host] =
      /([^/]{1,63})-diagnostics-[\d-]+\/[^/]+$/.exec(archive.find(VERSION_FILE)?.path.slice(-400) ?? '') ??
      [];
    draft.target_host = host ?? null;
    readSystem(archive, draft);
    readDrives(archive, draft);
    const logs = archive.all(SYSLOG);
    for (const { text, name } of logs) readKernelLog(text, name, draft);
    if (logs.length === 0) notePartial(draft, 'The diagnostics hold no system log.');
  },
};
