/** The board, BIOS, processors, memory and power supplies, from the output of dmidecode. */
import { groupBy } from '../../../collections.ts';
import { canonicalBdf, leadingNumber } from '../../inventory/values.ts';
import type { Board, Device, Status } from '../../model.ts';
import type { Draft } from '../../parser.ts';
import { addDevice, markListed } from '../draft.ts';
import { type Fields, fieldsOf, megabytes, piecesOf } from './fields.ts';

const TITLE =
  /^(?:(?:System|Base Board|BIOS|Platform Firmware|Processor|System Slot) Information|Memory Device|System Power Supply)[ \t]*$/gm;

type Tables = (title: string) => Fields[];

function tablesOf(text: string): Tables {
  const byTitle = groupBy(piecesOf(text, TITLE), (piece) => piece.split('\n', 1)[0]?.trim());
  return (title) =>
    (byTitle.get(title) ?? []).map((piece) => fieldsOf(piece.split(/\n(?![ \t])/, 1)[0] ?? ''));
}

function identity(field: Fields): Board {
  return {
    manufacturer: field('Manufacturer'),
    product_name: field('Product Name'),
    serial_number: field('Serial Number'),
  };
}

/** A self-built machine has filler for its system, and is known by its baseboard. */
function readBoard(tables: Tables, draft: Draft): void {
  const [system] = tables('System Information');
  const [baseboard] = tables('Base Board Information');
  const own = system ? identity(system) : {};
  const base = baseboard ? identity(baseboard) : {};
  const named = own.product_name ? own : base;
  draft.board.manufacturer ??= named.manufacturer ?? own.manufacturer;
  draft.board.product_name ??= named.product_name;
  draft.board.serial_number ??= own.serial_number ?? base.serial_number;
  draft.board.uuid ??= /^[\da-f-]{36}$/i.exec(system?.('UUID') ?? '')?.[0];
  if (base.product_name ?? base.serial_number) draft.fru.push({ description: 'Baseboard', ...base });
}

function statusOf(text = ''): Status | undefined {
  if (/Non-critical/i.test(text)) return 'Warning';
  if (/Critical|Disabled By BIOS/i.test(text)) return 'Critical';
  return /\bOK\b|Enabled/.test(text) ? 'OK' : undefined;
}

function health(text: string | undefined): Pick<Device, 'status' | 'error_description'> {
  const status = statusOf(text);
  return status && status !== 'OK' ? { status, error_description: text } : { status };
}

function processor(field: Fields, socket: number): Device {
  const slot = field('Socket Designation');
  if (field('Status')?.includes('Unpopulated')) return { kind: 'cpu', slot, present: false, status: 'Empty' };
  return {
    kind: 'cpu',
    slot,
    socket,
    present: true,
    ...health(field('Status')),
    manufacturer: field('Manufacturer'),
    model: field('Version'),
    serial_number: field('Serial Number'),
    part_number: field('Part Number'),
    cores: leadingNumber(field('Core Count')),
    threads: leadingNumber(field('Thread Count')),
    frequency_mhz: leadingNumber(field('Current Speed')),
    max_frequency_mhz: leadingNumber(field('Max Speed')),
  };
}

function memoryModule(field: Fields, slot: string | undefined): Device {
  const place = { kind: 'memory', slot, location: field('Bank Locator') } as const;
  if (/^(?:No Module|Not Installed|0 )/i.test(field('Size') ?? ''))
    return { ...place, present: false, status: 'Empty' };
  const serial = field('Serial Number');
  return {
    ...place,
    present: true,
    size_mb: megabytes(field('Size')),
    type: field('Type'),
    manufacturer: field('Manufacturer'),
    // Desktop modules often share a serial of zeros, which would merge them into one.
    serial_number: /^(?:0+|F+)$/i.test(serial ?? '') ? undefined : serial,
    part_number: field('Part Number'),
    max_speed_mhz: leadingNumber(field('Speed')),
    current_speed_mhz: leadingNumber(field('Configured Memory Speed', 'Configured Clock Speed')),
  };
}

/** Some boards call every slot `DIMM 0` or `DIMM 1`, and only the bank tells them apart. */
function memoryModules(tables: Tables): Device[] {
  const modules = tables('Memory Device').filter((field) => field('Type') !== 'Flash');
  const ambiguous = new Set(modules.map((field) => field('Locator'))).size < modules.length;
  return modules.map((field) => {
    const names = [ambiguous && field('Bank Locator'), field('Locator')];
    return memoryModule(field, names.filter(Boolean).join(' ') || undefined);
  });
}

function powerSupply(field: Fields): Device[] {
  const slot = field('Location');
  if (field('Status')?.startsWith('Not Present'))
    return [{ kind: 'psu', slot, present: false, status: 'Empty' }];
  const names = {
    manufacturer: field('Manufacturer'),
    model: field('Name', 'Model Part Number'),
    serial_number: field('Serial Number'),
    part_number: field('Model Part Number'),
  };
  if (!Object.values(names).some(Boolean)) return [];
  const wattage_w = leadingNumber(field('Max Power Capacity'));
  return [{ kind: 'psu', slot, present: true, ...names, ...health(field('Status')), wattage_w }];
}

export function readDmidecode(text: string, draft: Draft): void {
  const tables = tablesOf(text);
  readBoard(tables, draft);
  const [bios] = [...tables('BIOS Information'), ...tables('Platform Firmware Information')];
  const version = bios?.('Version');
  if (version) draft.firmware.push({ device_name: 'BIOS', version });

  const parts = [...tables('Processor Information').map(processor), ...memoryModules(tables)];
  // Firmware need not describe its power supplies, so none here does not mean none fitted.
  const supplies = tables('System Power Supply').flatMap(powerSupply);
  for (const device of [...parts, ...supplies]) if (addDevice(draft, device)) markListed(draft, device.kind);
}

/** The names printed on the board for its PCIe slots, by the address of what is in them. */
export function slotNames(text: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const field of tablesOf(text)('System Slot Information')) {
    const bdf = canonicalBdf(field('Bus Address'));
    const name = field('Designation');
    if (bdf && name && field('Current Usage') === 'In Use') names.set(bdf, name);
  }
  return names;
}
