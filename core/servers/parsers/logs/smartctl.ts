/** Drives and their health, from smartctl's reports on ATA, NVMe and SAS drives. */
import { watchedAttribute, WORN_OUT_PERCENT } from '../../diagnosis/smart-attributes.ts';
import type { Device, SmartCheck, Status, Symptom } from '../../model.ts';
import type { Draft } from '../../parser.ts';
import { addDevice } from '../draft.ts';
import { leadingNumber } from '../../inventory/values.ts';
import { type Fields, fieldsOf, known, piecesOf } from './fields.ts';

/** Customers paste a part of a report too. */
const SECTION =
  /=== START OF (?:INFORMATION|(?:READ )?SMART DATA) SECTION ===|SMART overall-health self-|ID#[ \t]ATTRIBUTE_NAME/;
const REPORT_START = /^(?:smartctl (?:version |pre-)?\d+\.\d|=== START OF INFORMATION SECTION)/gm;
/** `-a` has TYPE and UPDATED columns before WHEN_FAILED, and `-x` has not. */
const ATTRIBUTE =
  /^(\d{1,3}) +(\S+) +(?:0x[\da-f]{4}|[A-Z-]{6}\+?)(?: +[\d-]{3}){3} +(?:(?:Pre-fail|Old_age) +\w+ +)?(\S+) +(0x[\da-f]+|\d+ \d+ \d+$|\d+).*/gm;
const SELF_TEST =
  /^(?:# ?)?\d{1,2} +(?:Short|Extended|Conveyance|Selective|Offline|Background|Foreground)\b.*/gm;
const COMMAND_TIMEOUTS = 188;
/** The last of the attributes that tell of damage. */
const OFFLINE_UNCORRECTABLE = 198;
/** With the headings cut away, a line that each report has once tells them apart. */
const ONCE_A_REPORT = [/^SMART overall-health/gm, /^ID# ATTRIBUTE_NAME/gm];
const MOST_ATTRIBUTES = 255;

/** Where the drive is, for a serial number or none. */
export type Placing = (serial: string | undefined) => Pick<Device, 'slot' | 'location'>;

interface Attribute {
  id: number;
  name: string;
  raw: number;
  failing_now: boolean;
  line: string;
}

interface Alarm {
  check: SmartCheck;
  value: number;
  line: string;
}

export function hasSmartReport(text: string): boolean {
  return SECTION.test(text);
}

const squeeze = (line: string): string => line.slice(0, 300).trim().replace(/\s+/g, ' ');

/** smartctl groups digits in the way of the machine's language. */
function wholeNumber(text: string | undefined): number | undefined {
  return leadingNumber(text?.replace(/(?<=\d)[^\w[(%](?=\d{3})/g, ''));
}

/** Seagate packs three counts of timeouts into one value, and the lowest is the total. */
function rawCount(id: number, raw = ''): number {
  const words = raw.split(' ').map(Number);
  return id === COMMAND_TIMEOUTS ? (words.at(-1) ?? 0) % 0x10000 : (words[0] ?? 0);
}

/** The log is newest first, and only a full test that passed outdates a failure. */
function failedSelfTest(report: string): Alarm[] {
  for (const [line] of report.matchAll(SELF_TEST)) {
    if (/Completed: .{0,30}(?:fail|damage)|Failed in/.test(line))
      return [{ check: 'self-test', value: 1, line: squeeze(line) }];
    if (/(?:Extended|long)\b.{0,20}Completed/.test(line)) break;
  }
  return [];
}

function attributesOf(report: string): Attribute[] {
  return [...report.matchAll(ATTRIBUTE)]
    .slice(0, MOST_ATTRIBUTES)
    .map(([line, id, name = '', failed, raw]) => ({
      id: Number(id),
      name,
      raw: rawCount(Number(id), raw),
      failing_now: failed === 'FAILING_NOW' || failed === 'NOW',
      line: squeeze(line),
    }));
}

function alarmsOf(report: string, field: Fields, health: string | undefined): Alarm[] {
  const counter = (check: SmartCheck, name: string, least = 1, value = wholeNumber(field(name))): Alarm[] =>
    value !== undefined && value >= least ? [{ check, value, line: `${name}: ${field(name)}` }] : [];
  const uncorrected = [...report.matchAll(/^(?:read|write|verify):(?: +[\d.,]+){6} +([1-9]\d*) *$/gm)].slice(
    0,
    3,
  );
  return [
    ...(health && !/^(?:PASSED|OK)/.test(health)
      ? [{ check: 'health', value: 1, line: `SMART health: ${health}` } as const]
      : failedSelfTest(report)),
    ...counter('critical-warning', 'Critical Warning', 1, Number(field('Critical Warning'))),
    ...counter('media-errors', 'Media and Data Integrity Errors'),
    ...counter('wear', 'Percentage Used', WORN_OUT_PERCENT),
    ...counter('wear', 'Percentage used endurance indicator', WORN_OUT_PERCENT),
    ...counter('grown-defects', 'Elements in grown defect list'),
    ...uncorrected.map(([line, errors]): Alarm => ({
      check: 'uncorrected',
      value: Number(errors),
      line: squeeze(line),
    })),
  ];
}

function statusOf(health: string | undefined, alarms: Alarm[], attributes: Attribute[]): Status {
  const failed = alarms.some(({ check }) => check === 'health' || check === 'critical-warning');
  if (failed || attributes.some(({ failing_now }) => failing_now)) return 'Critical';
  if (alarms.length > 0 || attributes.some(({ id, name }) => watchedAttribute(id, name)?.points === 'media'))
    return 'Warning';
  return health ? 'OK' : 'Unknown';
}

function describe(field: Fields, attributes: Attribute[]): Omit<Device, 'kind'> {
  const raw = (id: number): number | undefined => attributes.find((attribute) => attribute.id === id)?.raw;
  const bytes = wholeNumber(field('User Capacity', 'Total NVM Capacity', 'Namespace 1 Size/Capacity'));
  const rotation = field('Rotation Rate');
  const nvme = field('NVMe Version', 'Number of Namespaces', 'Critical Warning') && 'NVMe';
  return {
    manufacturer: field('Vendor'),
    model: field('Device Model', 'Model Number', 'Product'),
    serial_number: field('Serial Number'),
    firmware: field('Firmware Version', 'Revision'),
    size_gb: bytes && Math.round(bytes / 1e9),
    type: nvme ?? (rotation && (rotation.includes('Solid') ? 'SSD' : 'HDD')),
    interface: nvme ?? (field('SATA Version is') ? 'SATA' : field('Transport protocol')?.split(' ')[0]),
    details: known<string | number>({
      family: field('Model Family'),
      power_on_hours: wholeNumber(field('Power On Hours')) ?? raw(9),
      temperature_c:
        leadingNumber(field('Temperature', 'Current Drive Temperature', 'Current Temperature')) ??
        raw(194) ??
        raw(190),
      percentage_used: leadingNumber(field('Percentage Used', 'Percentage used endurance indicator')),
    }),
  };
}

function readReport(report: string, place: Placing, draft: Draft): boolean {
  const field = fieldsOf(report);
  const attributes = attributesOf(report);
  const result = field('SMART overall-health self-assessment test result', 'SMART Health Status');
  const health = result?.startsWith('UNKNOWN') ? undefined : result;
  const drive = describe(field, attributes);
  if (!drive.model && !health && attributes.length === 0) return false;

  const part = {
    kind: 'storage',
    serial_number: drive.serial_number,
    ...place(drive.serial_number),
  } as const;
  const alarms = alarmsOf(report, field, health);
  const notable = attributes.filter(
    ({ id, name, raw, failing_now }) => failing_now || (raw > 0 && watchedAttribute(id, name)),
  );
  const details = known({ ...drive.details, smart_health: health });
  if (
    !addDevice(draft, {
      ...drive,
      ...part,
      present: true,
      status: statusOf(health, alarms, notable),
      details,
    })
  )
    return false;

  const seen = { part, count: 1, last_time: field('Local Time is') ?? null };
  draft.symptoms.push(
    ...alarms.map(({ line, ...alarm }): Symptom => ({ kind: 'smart', ...alarm, ...seen, evidence: [line] })),
    ...notable.map(({ line, ...row }): Symptom => ({
      kind: 'smart-attribute',
      ...row,
      ...seen,
      evidence: [line],
    })),
  );
  const name = part.slot ?? drive.serial_number ?? drive.model ?? 'Drive';
  const temperature = details.temperature_c;
  if (typeof temperature === 'number')
    draft.sensors.push({ name: `${name} temperature`, type: 'temperature', value: temperature, unit: '°C' });
  const hasCounters =
    attributes.length > 0 ||
    field(
      'Media and Data Integrity Errors',
      'Elements in grown defect list',
      'Error counter log',
      'Percentage used endurance indicator',
    );
  const lastRow = /\n(\d{1,3}) [A-Z].*$/.exec(report.slice(-200))?.[1];
  const lack =
    (!health && 'has no health result') ||
    (!hasCounters && 'has no error counters') ||
    (attributes.length > 0 && Number(lastRow) < OFFLINE_UNCORRECTABLE && 'stops in its table of attributes');
  if (lack) {
    const message = `The SMART report for ${name} ${lack}.`;
    draft.problems.push({ kind: 'partial', where: null, message });
  }
  return true;
}

/** The number of drives read. One with no name or serial is known by `source` and its place in it. */
export function readSmartctl(pasted: string, source: string, draft: Draft, place?: Placing): number {
  // An e-mail or a forum indents or quotes it.
  const text = pasted.replaceAll('\t', ' ').replace(/^[ >]+/gm, '');
  let drives = 0;
  let device: string | undefined;
  const start =
    text.search(REPORT_START) < 0
      ? ONCE_A_REPORT.find((line) => text.split(line, 3).length > 2)
      : REPORT_START;
  const first = start ? text.search(start) : -1;
  let before = text.slice(0, Math.max(first, 0));
  for (const report of start ? piecesOf(text, start) : [text]) {
    // A script or a shell prompt names the device just before its report.
    device = /\/dev\/([\w/]+)[^\n]*\n[\s=-]*$/.exec(before.slice(-200))?.[1] ?? device;
    before = report;
    if (!hasSmartReport(report)) continue;
    const slot = device;
    const location = drives === 0 ? source : `${source}, report ${drives + 1}`;
    if (readReport(report, place ?? ((serial) => (serial ? { slot } : { slot, location })), draft)) drives++;
    device = undefined;
  }
  return drives;
}
