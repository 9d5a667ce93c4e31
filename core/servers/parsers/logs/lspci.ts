/** GPUs, network adapters and other cards, from lspci at any level of detail. */
import { groupBy } from '../../../collections.ts';
import { canonicalBdf, leadingNumber, pcieGeneration, usable } from '../../inventory/values.ts';
import type { Device } from '../../model.ts';
import type { Draft } from '../../parser.ts';
import { addDevice } from '../draft.ts';
import { known, piecesOf } from './fields.ts';

const ENTRY_START = /^(?:[\da-f]{4,5}:)?[\da-f]{2}:[\da-f]{2}\.[0-7] [A-Z3]/gm;
const HEADING = /^(\S+) ([^:[]{1,60}?)(?: \[[\da-f]{4}\])?: (.*)/;
const CARD =
  /^(?:Non-Volatile memory|RAID bus|Serial Attached SCSI|SCSI storage|Fibre Channel|Processing accel|Co-processor)/;
const DISPLAY = /^(?:VGA compatible|3D|Display) controller/;

interface Entry {
  bdf: string;
  className: string;
  name: string;
  body: string;
}

/** The chipset's own functions and the bridges are not parts that anyone replaces. */
function kindOf({ className, name }: Entry): Device['kind'] | undefined {
  if (name.includes('Virtual Function')) return undefined;
  if (DISPLAY.test(className)) return /NVIDIA|AMD|\[10de:/.test(name) ? 'gpu' : 'pcie';
  if (/^(?:Ethernet|Network|Infiniband) controller/.test(className)) return 'network';
  const nvSwitch = className === 'Bridge' && name.includes('NVIDIA');
  return CARD.test(className) || nvSwitch ? 'pcie' : undefined;
}

function link(body: string, register: 'LnkCap' | 'LnkSta'): { speed?: string; width?: number } {
  const at = body.indexOf(`${register}:`);
  const [, speed, width] = (at >= 0 && /Speed ([^,\n]+), Width x(\d+)/.exec(body.slice(at, at + 100))) || [];
  return { speed: pcieGeneration(speed), width: leadingNumber(width) };
}

/** A report may list a device several times. The fullest entry is kept, and the name that has the ids. */
function entriesOf(text: string): Entry[] {
  const entries = new Map<string, Entry>();
  for (const piece of piecesOf(text, ENTRY_START)) {
    const [, address, className = '', name = ''] = HEADING.exec(piece.slice(0, 400)) ?? [];
    const bdf = canonicalBdf(address);
    if (!bdf) continue;
    const end = piece.search(/\n(?![ \t])/);
    const body = end < 0 ? piece : piece.slice(0, end);
    const earlier = entries.get(bdf);
    entries.set(bdf, {
      bdf,
      className,
      name: earlier && /\[\w{4}:\w{4}\]/.test(earlier.name) ? earlier.name : name,
      body: earlier && earlier.body.length > body.length ? earlier.body : body,
    });
  }
  return [...entries.values()];
}

const busOf = (bdf: string): string => bdf.slice(0, -5);

export function readLspci(text: string, draft: Draft): void {
  const entries = entriesOf(text);
  const slotWidths = new Map<string, number | undefined>();
  for (const { bdf, body } of entries) {
    const secondary = /Bus: primary=\w+, secondary=(\w+)/.exec(body)?.[1];
    if (secondary) slotWidths.set(busOf(bdf).slice(0, -2) + secondary, link(body, 'LnkCap').width);
  }

  const ports = groupBy(
    entries.filter((entry) => kindOf(entry) === 'network'),
    ({ bdf }) => bdf.slice(0, -2),
  );

  for (const entry of entries) {
    const kind = kindOf(entry);
    if (!kind) continue;
    const { bdf, className, name, body } = entry;
    const value = (pattern: RegExp): string | undefined => usable(pattern.exec(body)?.[1]);
    const [, vendor, device] = /\[([\da-f]{4}):([\da-f]{4})\]/.exec(name) ?? [];
    const [now, most] = [link(body, 'LnkSta'), link(body, 'LnkCap')];
    addDevice(draft, {
      kind,
      bdf,
      present: true,
      model: name.replace(/ \[\w{4}:\w{4}\].*| \((?:rev|prog-if) .*/, ''),
      device_class: className,
      // Every register reads as ones. A laptop's GPU that is switched off looks the same.
      ...(name.includes('(rev ff)') && {
        status: 'Warning',
        error_description: 'It does not answer on the PCI bus (rev ff)',
      }),
      vendor_id: vendor ? Number.parseInt(vendor, 16) : undefined,
      device_id: device ? Number.parseInt(device, 16) : undefined,
      part_number: value(/\[PN\] Part number: (.{1,80})/),
      serial_number: value(/\[SN\] Serial number: (.{1,80})/),
      link_speed: now.speed,
      link_width: now.width,
      max_link_speed: most.speed,
      max_link_width: most.width,
      slot_width: slotWidths.get(busOf(bdf)),
      details: known<string | number>({
        product: value(/Product Name: (.{1,200})/),
        driver: value(/Kernel driver in use: (.{1,80})/),
        ports: kind === 'network' ? ports.get(bdf.slice(0, -2))?.length : undefined,
      }),
    });
  }
}
