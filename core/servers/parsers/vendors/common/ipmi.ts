/** The text that ipmitool prints, which management controllers copy into their bundles. */
import { leadingNumber, withoutBlanks } from '../../../inventory/values.ts';
import type { Sensor, ServerEvent, Status } from '../../../model.ts';
import type { Draft } from '../../../parser.ts';
import { Fields, splitOnce } from './fields.ts';
import { statusFromWords } from './status.ts';

const UNITS: readonly (readonly [RegExp, Pick<Sensor, 'type' | 'unit'>])[] = [
  [/degrees? ?C|°C/i, { type: 'temperature', unit: '°C' }],
  [/volts/i, { type: 'voltage', unit: 'V' }],
  [/watts/i, { type: 'power', unit: 'W' }],
  [/rpm/i, { type: 'fan', unit: 'RPM' }],
  [/amps/i, { type: 'other', unit: 'A' }],
  [/percent|%/i, { type: 'other', unit: '%' }],
];

/** The system event log gives no severity, so it is judged from IPMI's standard wording. */
export function severityOfIpmiText(text: string): ServerEvent['severity'] {
  if (/deassert|transition to ok/i.test(text)) return 'info';
  if (/uncorrectable|non-recoverable|fatal|\bIERR|thermal trip/i.test(text)) return 'critical';
  if (/correctable|non-critical|predictive|degraded|redundancy lost|throttled|intrusion/i.test(text))
    return 'warning';
  if (/critical(?! interrupt)|fail|\bfault|(?:AC|input) lost|\b[PS]ERR\b/i.test(text)) return 'critical';
  return /error|timeout|disabled/i.test(text) ? 'warning' : 'info';
}

function sensorOf(cells: readonly string[]): Sensor | undefined {
  const [name, second = '', third = '', fourth = '', fifth = '', ...limits] = cells;
  if (!name || /^[#;]/.test(name) || cells.length < 3 || /^(?:reading|value)$/i.test(second))
    return undefined;
  // `sdr elist` is name, id, status, entity, reading. `sdr` is name, reading, status. `sensor` parts off the unit.
  const isElist = /^[0-9a-f]{2}h$/i.test(second);
  const [reading, state] = isElist
    ? [fifth, third]
    : cells.length === 3
      ? [second, third]
      : [`${second} ${third}`, fourth];
  const unit = UNITS.find(([pattern]) => pattern.test(reading))?.[1];
  const value = leadingNumber(reading) ?? null;
  // ipmitool calls a discrete sensor `ok` whatever it reports, and a bit mask means nothing without its type.
  const said = isElist && value === null ? severityOfIpmiText(reading.replace(/^disabled$/i, '')) : 'info';
  const status: Status | undefined =
    said === 'info' ? (reading.startsWith('0x') ? 'Unknown' : statusFromWords(state)) : statusFromWords(said);
  const [lower_critical, lower_warning, upper_warning, upper_critical, fatal] = limits.map(leadingNumber);
  return withoutBlanks<Sensor>({
    name,
    type: 'other',
    ...unit,
    value,
    status,
    lower_critical: lower_critical ?? (limits.length > 0 ? leadingNumber(fifth) : undefined),
    lower_warning,
    upper_warning,
    upper_critical: upper_critical ?? fatal,
  });
}

export function readSensorTable(text: string, draft: Draft): void {
  for (const line of text.split('\n')) {
    const sensor = sensorOf(line.split('|', 10).map((cell) => cell.trim()));
    if (sensor) draft.sensors.push(sensor);
  }
}

/** A unit's product area comes before its board and chassis areas. */
export function addFru(description: string, fields: Fields, draft: Draft, isServer: boolean): void {
  const either = (...names: string[]): string | undefined =>
    fields.text(...['Product', 'Board', 'Chassis'].flatMap((area) => names.map((name) => `${area} ${name}`)));
  const unit = withoutBlanks({
    manufacturer: either('Manufacturer', 'Mfg'),
    product_name: either('Product Name', 'Name', 'Product'),
    serial_number: either('Serial Number', 'Serial'),
    part_number: either('Part Number'),
  });
  if (Object.keys(unit).length === 0) return;
  draft.fru.push({ description, ...unit });
  if (isServer) draft.board = { ...unit, ...draft.board };
}

export function readFruList(text: string, draft: Draft): void {
  text
    .split(/^ *FRU Device Description *:/im)
    .slice(1)
    .forEach((block, at) => {
      const [title = '', ...lines] = block.split('\n');
      const fields = new Fields(lines.map((line) => splitOnce(line, /:/)));
      addFru(title.trim(), fields, draft, at === 0 && !/psu|power|backplane|riser|fan/i.test(title));
    });
}
