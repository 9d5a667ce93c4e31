import { worstStatus, withoutBlanks } from '../../../inventory/values.ts';
import type { Device } from '../../../model.ts';
import type { Draft } from '../../../parser.ts';
import { megabytes } from '../../logs/fields.ts';
import { addDevice } from '../../draft.ts';
import { details, gigabytesIn, type Fields } from '../common/fields.ts';
import { kindOfCard } from '../common/pci.ts';
import { health, statusFromWords } from '../common/status.ts';
import type { Section } from './text.ts';

const SERIAL = ['Serial Number', 'SN', 'Serial No'];

const numberIn = (text: string | undefined): string | undefined => /\d+/.exec(text ?? '')?.[0];

function identity(
  fields: Fields,
  state = fields.text('Status', 'Health', 'Health Status', 'State'),
): Partial<Device> {
  return {
    present: !/absent|not present|not installed|empty/i.test(state ?? ''),
    ...health(state),
    manufacturer: fields.text('Manufacturer', 'Manufacture', 'Vendor'),
    model: fields.text('Model', 'Product Name', 'Model Number'),
    serial_number: fields.text(...SERIAL),
    part_number: fields.text('Part Number', 'PN'),
    firmware: fields.text('Firmware Version', 'Firmware', 'FW Version', 'Revision'),
  };
}

function cpu({ title, fields }: Section): Device {
  const number = numberIn(title);
  return {
    kind: 'cpu',
    slot: number ? `CPU${number}` : title,
    socket: number ? Number(number) : undefined,
    ...identity(fields),
    cores: fields.positive('Cores', 'Total Cores'),
    threads: fields.positive('Threads', 'Total Threads'),
    frequency_mhz: fields.positive('Frequency', 'Processor Speed'),
    details: details({ PPIN: fields.text('PPIN', 'CPU PPIN') }),
  };
}

function memory({ title, fields }: Section): Device {
  const own = identity(fields);
  const size = fields.text('Size', 'Capacity', 'DIMM Size');
  // Each processor may have its own A0.
  const processor = /^(?:processor|cpu) ?(\d+)$/i.exec(fields.text('Location') ?? '')?.[1];
  const socket = fields.text('Socket ID', 'Slot', 'Name') ?? title;
  return {
    kind: 'memory',
    slot: processor ? `CPU${processor} ${socket}` : socket,
    location: fields.text('Location'),
    ...own,
    present: own.present && Boolean(parseFloat(size ?? '') > 0 || own.serial_number || own.part_number),
    type: fields.text('Type', 'Memory Type'),
    size_mb: megabytes(size) || undefined,
    max_speed_mhz: fields.positive('Maximum Frequency', 'Max Frequency'),
    current_speed_mhz: fields.positive('Current Frequency', 'Frequency'),
  };
}

/** Unconfirmed: whether the maximum width is the card's or the slot's, so it is shown and not compared. */
function card({ title, fields }: Section): Device {
  const own = identity(fields);
  return {
    kind: kindOfCard(`${own.model} ${fields.text('Device Type', 'Type')}`),
    slot: title.slice(title.indexOf(':') + 1).trim(),
    ...own,
    vendor_id: fields.hex('Vendor ID'),
    device_id: fields.hex('Device ID'),
    bdf: fields.text('BDF'),
    link_speed: fields.text('Current Speed'),
    link_width: fields.positive('Current Bandwidth'),
    details: details({
      'Maximum width': fields.text('Max Bandwidth'),
      'Maximum speed': fields.text('Max Speed'),
    }),
  };
}

function powerSupply({ title, fields }: Section): Device {
  const own = identity(fields, fields.text('Power Status', 'Status'));
  return {
    kind: 'psu',
    slot: `PSU${fields.text('Power Id') ?? numberIn(title)}`,
    ...own,
    present: own.present && Boolean(own.model ?? own.serial_number ?? own.status),
    wattage_w: fields.positive('Max Power', 'Rated Power'),
  };
}

function drive({ title, fields }: Section): Device {
  const bay = fields.text('Position', 'Location', 'Slot', 'Slot Num', 'Slot Number') ?? title;
  return {
    kind: 'storage',
    // The event log calls bay F2 `Disk_F2`.
    slot: /^[FR]\d+$/i.test(bay) ? `Disk ${bay}` : bay,
    ...identity(fields),
    size_gb: gigabytesIn(fields.text('Capacity', 'Size')),
    type: fields.text('Media Type'),
    interface: fields.text('Protocol', 'Interface', 'Interface Type'),
  };
}

/** Ports are listed one by one, and belong to the card at their location. */
function addPorts(ports: readonly Section[], cards: Device[]): void {
  const byPlace = new Map(cards.map((each) => [each.slot?.toLowerCase(), each]));
  for (const { title, fields } of ports) {
    const location = fields.text('Location') ?? title;
    const slot = /^pcie/i.test(location) ? `PCIe ${numberIn(location)}` : location;
    const own = withoutBlanks(identity(fields));
    let owner = byPlace.get(slot.toLowerCase());
    if (!owner) {
      owner = { kind: 'network', slot, ...own };
      byPlace.set(slot.toLowerCase(), owner);
      cards.push(owner);
    }
    owner.kind = 'network';
    owner.status = worstStatus(owner.status, own.status);
    const mac = fields.text('MAC Address');
    if (mac) (owner.mac_addresses ??= []).push(mac);
  }
}

/** Backplanes, risers and the main board. */
function addBoard({ title, fields }: Section, draft: Draft): void {
  const status = statusFromWords(fields.text('health_status'));
  if (!status) return;
  const { manufacturer, serial_number, part_number } = identity(fields);
  draft.fru.push(
    withoutBlanks({
      description: title,
      manufacturer,
      product_name: fields.text('board_type'),
      serial_number,
      part_number,
    }),
  );
  draft.sensors.push({ name: `${title} health`, type: 'other', value: null, status });
}

export function readHardware(sections: readonly Section[], draft: Draft): void {
  const cards: Device[] = [];
  const ports: Section[] = [];
  for (const section of sections) {
    const { title } = section;
    if (/summary/i.test(title)) continue;
    if (/^(?:processors?\b|cpu ?\d+$)/i.test(title)) addDevice(draft, cpu(section));
    else if (/^(?:memory details|dimm ?\d)/i.test(title)) addDevice(draft, memory(section));
    else if (/^power ?\d/i.test(title)) addDevice(draft, powerSupply(section));
    else if (/^pcie card/i.test(title)) cards.push(card(section));
    else if (/^ethernet adapters/i.test(title)) ports.push(section);
    else addBoard(section, draft);
  }
  addPorts(ports, cards);
  for (const each of cards) addDevice(draft, each);
}

/** Unconfirmed: every file but hardware_info.ini. A record is known by its file's name and its fields. */
const LOOSE_READERS = [
  {
    kind: 'storage',
    file: /disk|drive|raid|storage|hdd|nvme/i,
    needs: [SERIAL, ['Capacity', 'Size']],
    read: drive,
  },
  { kind: 'cpu', file: /cpu|processor/i, needs: [['Model'], ['Cores', 'Total Cores']], read: cpu },
  { kind: 'memory', file: /memory|dimm/i, needs: [SERIAL, ['Size', 'Capacity', 'DIMM Size']], read: memory },
] as const;

/** The reader for such a file, unless its kind is one that is already `known`. It says whether it found any. */
export function looseReader(
  fileName: string,
  known: readonly Device['kind'][],
): ((sections: readonly Section[], draft: Draft) => boolean) | undefined {
  const reader = LOOSE_READERS.find(({ kind, file }) => file.test(fileName) && !known.includes(kind));
  if (!reader) return undefined;
  return (sections, draft) => {
    const records = sections.filter(
      ({ title, fields }) =>
        !/logical|controller|adapter/i.test(title) && reader.needs.every((names) => fields.text(...names)),
    );
    for (const record of records) addDevice(draft, reader.read(record));
    return records.length > 0;
  };
}
