/** The hardware that FreeBSD lists as it boots. */
import { leadingNumber, usable } from '../../inventory/values.ts';
import type { Device } from '../../model.ts';
import type { Draft } from '../../parser.ts';
import { addDevice, markListed } from '../draft.ts';
import { addProcessors, known } from './fields.ts';
import { readKernelLog } from './kernel-log.ts';

export const BOOT_LINE =
  /^(?:FreeBSD is a registered trademark|FreeBSD\/SMP: |real memory +=|ada\d+: <.{1,80}> A)/m;
const MEMORY_LINE = /^real memory += \d+ \((\d+) MB\)/gm;

function disksOf(boot: string): Device[] {
  const disks = new Map<string, Device>();
  for (const [, slot = '', rest = ''] of boot.matchAll(/^((?:ada|da|nvd|nda)\d+): (.{1,200})/gm)) {
    const [, name, kind = ''] = /^<(.+)> (.*)/.exec(rest) ?? [];
    const disk = disks.get(slot);
    if (name && kind.endsWith('detached')) {
      if (disk?.details?.removable) disks.delete(slot);
      else if (disk) Object.assign(disk, { status: 'Warning', error_description: `${slot}: ${rest}` });
    } else if (name) disks.set(slot, describeDisk(slot, name.trim(), kind));
    else if (disk) {
      disk.serial_number ??= usable(/^Serial Number +(\w.*)/.exec(rest)?.[1]);
      const mebibytes = leadingNumber(/^(\d+)MB \(/.exec(rest)?.[1]);
      if (mebibytes) disk.size_gb = Math.round((mebibytes * 2 ** 20) / 1e9);
    }
  }
  return [...disks.values()];
}

/** The name ends in the firmware, except that `nvd` gives none and `nda` adds the serial after it. */
function describeDisk(slot: string, name: string, kind: string): Device {
  const words = name.split(/ +/);
  if (slot.startsWith('nda')) words.pop();
  const firmware = slot.startsWith('nvd') || words.length < 2 ? undefined : words.pop();
  return {
    kind: 'storage',
    slot,
    present: true,
    model: words.join(' '),
    firmware,
    interface: slot.startsWith('n') ? 'NVMe' : /\bSATA\b/.exec(kind)?.[0],
    details: kind.startsWith('Removable') ? { removable: true } : undefined,
  };
}

function adaptersOf(boot: string): Device[] {
  const addresses = new Map(
    [...boot.matchAll(/^(\w+): Ethernet address: (\S+)/gm)].map(([, name, mac]) => [name, mac]),
  );
  const cards = new Map(
    [...boot.matchAll(/^(\w+): <(.{1,120}?)> .{0,300} on pci\d/gm)].map(([, name, model]) => [name, model]),
  );
  return [...cards].flatMap(([slot, model]): Device[] => {
    const mac = addresses.get(slot);
    return mac
      ? [
          {
            kind: 'network',
            slot,
            present: true,
            model,
            mac_addresses: mac.includes(':') ? [mac] : undefined,
          },
        ]
      : [];
  });
}

/** The text may hold several boots, and the last is the machine as it is. Disks in `described` are left out. */
export function readFreebsdBoot(
  text: string,
  source: string,
  draft: Draft,
  described: ReadonlySet<string>,
): void {
  const boots = [...text.matchAll(MEMORY_LINE)];
  const last = boots.at(-1);
  // The version and the processor come before the memory line.
  const previous = boots.at(-2)?.index ?? 0;
  const preamble = text.slice(previous, last?.index);
  const boot = text.slice(last?.index);
  const lastOf = (pattern: RegExp): string | undefined => [...preamble.matchAll(pattern)].at(-1)?.[1];

  const [, sockets, layout = ''] = /^FreeBSD\/SMP: (\d+) package\(s\)(.{0,100})/m.exec(boot) ?? [];
  const [perPackage = '', threadsEach] = layout.split(/ x (\d+) (?:hardware|SMT) threads/);
  // Some processors have cache groups between the package and its cores.
  const cores = perPackage.match(/\d+/g)?.reduce((product, factor) => product * Number(factor), 1);
  const model = lastOf(/^CPU: (.{1,120})/gm)
    ?.replace(/\([\d.]+-MHz.*/, '')
    .trim();
  if (!draft.devices.some(({ kind }) => kind === 'cpu'))
    addProcessors(draft, {
      model,
      sockets: leadingNumber(sockets),
      cores,
      threadsEach: leadingNumber(threadsEach),
    });

  for (const device of [...disksOf(boot), ...adaptersOf(boot)])
    if (!described.has(device.slot ?? '')) addDevice(draft, device);
  if (last && boot.includes('Trying to mount root')) markListed(draft, 'storage');
  const system = lastOf(/^(FreeBSD \d[\w.-]{1,40})/gm);
  Object.assign(
    draft.facts,
    known({ kernel: system, memory_mb: leadingNumber(last?.[1]), boots: boots.length || undefined }),
  );

  // A machine check may be why an earlier boot ended. Its disk errors are left: the names may have moved.
  const earlier = text.slice(0, last?.index ?? 0).match(/^MCA: .*\n/gm) ?? [];
  readKernelLog(earlier.join('') + boot, source, draft);
}
