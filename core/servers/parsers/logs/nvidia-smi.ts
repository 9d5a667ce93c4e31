/** GPUs, from the blocks that `nvidia-smi --query` prints. */
import { canonicalBdf, leadingNumber, usable } from '../../inventory/values.ts';
import type { Device, PartRef, Symptom } from '../../model.ts';
import type { Draft } from '../../parser.ts';
import { addDevice } from '../draft.ts';
import { known, piecesOf } from './fields.ts';

const BLOCK_START = /^GPU [\dA-F]{4,8}:[\dA-F]{2}:[\dA-F]{2}\.\d *$/gim;
const DEEPEST = 6;

/** By the headings above it, as `Remapped Rows/Pending`. */
type Readings = Map<string, string>;

/** `errors` holds what stood in place of a reading. */
function readingsOf(block: string): { readings: Readings; errors: Readings } {
  const readings: Readings = new Map();
  const errors: Readings = new Map();
  const headings: string[] = [];
  for (const line of block.split('\n').slice(1)) {
    const indent = line.search(/\S/);
    if (indent === 0) break;
    const depth = Math.ceil(indent / 4) - 1;
    if (depth < 0 || depth > DEEPEST) continue;
    const colon = line.indexOf(': ');
    headings.length = depth;
    headings.push((colon < 0 ? line : line.slice(0, colon)).trim().slice(0, 80));
    const value = colon < 0 ? undefined : usable(line.slice(colon + 1, colon + 200));
    // A GPU that is lost answers every question with an error.
    if (value)
      (/^\[?(?:Unknown Error|GPU is lost|GPU requires reset)/.test(value) ? errors : readings).set(
        headings.join('/'),
        value,
      );
  }
  return { readings, errors };
}

function matching(readings: Readings, name: RegExp, value: RegExp): [string, string][] {
  return [...readings].filter((reading) => name.test(reading[0]) && value.test(reading[1]));
}

const quote = ([name, value]: [string, string]): string => `${name.replaceAll('/', ', ')}: ${value}`;

function memorySymptoms(readings: Readings, part: PartRef): Symptom[] {
  const uncorrectable = (period: string): [string, string][] =>
    matching(
      readings,
      new RegExp(`^ECC Errors/${period}/(?:[SD]RAM Uncorrectable|Double Bit/Total)`),
      /^[1-9]/,
    );
  const recent = uncorrectable('Volatile');
  const checks = [
    ['uncorrectable', recent],
    ['uncorrectable-earlier', recent.length > 0 ? [] : uncorrectable('Aggregate')],
    ['remap-failed', matching(readings, /Remapping Failure Occurred$/, /^Yes/)],
    ['sram-limit', matching(readings, /SRAM Threshold Exceeded$/, /^Yes/)],
    ['remap-pending', matching(readings, /^(?:Remapped Rows|Retired Pages)\/Pending/, /^Yes/)],
  ] as const;
  return checks
    .filter(([, found]) => found.length > 0)
    .map(([check, found]) => ({
      kind: 'gpu-memory',
      check,
      part,
      evidence: found.map(quote),
      count: found.reduce((sum, [, value]) => sum + (leadingNumber(value) ?? 1), 0),
      last_time: null,
    }));
}

function healthOf(readings: Readings, errors: Readings): Pick<Device, 'status' | 'error_description'> {
  const [lost] = matching(errors, /./, /is lost/);
  if (lost) return { status: 'Critical', error_description: quote(lost) };
  const signs = [
    ...matching(errors, /./, /requires reset/).slice(0, 1),
    ...matching(readings, /HW (?:Thermal|Power Brake) Slowdown$/, /^Active/),
  ];
  return signs.length > 0 ? { status: 'Warning', error_description: signs.map(quote).join('; ') } : {};
}

function gpuOf(bdf: string | undefined, readings: Readings): Device {
  const link = (name: string): number | undefined => leadingNumber(readings.get(`PCI/GPU Link Info/${name}`));
  const generation = (name: string): string | undefined => {
    const number = link(`PCIe Generation/${name}`);
    return number ? `Gen${number}` : undefined;
  };
  const serial = readings.get('Serial Number');
  return {
    kind: 'gpu',
    bdf,
    present: true,
    manufacturer: 'NVIDIA',
    model: readings.get('Product Name'),
    serial_number: Number(serial) === 0 ? undefined : serial,
    part_number: readings.get('Board Part Number') ?? readings.get('GPU Part Number'),
    firmware: readings.get('VBIOS Version'),
    link_width: link('Link Width/Current'),
    max_link_width: link('Link Width/Max'),
    link_speed: generation('Current'),
    max_link_speed: generation('Max'),
    details: known({
      uuid: readings.get('GPU UUID'),
      memory: readings.get('FB Memory Usage/Total'),
      ecc_mode: readings.get('ECC Mode/Current') ?? readings.get('Ecc Mode/Current'),
      rows_remapped_correctable: readings.get('Remapped Rows/Correctable Error'),
      rows_remapped_uncorrectable: readings.get('Remapped Rows/Uncorrectable Error'),
    }),
  };
}

function readSensors(name: string, readings: Readings, draft: Draft): void {
  const degrees = (what: string): number | undefined =>
    leadingNumber(readings.get(`Temperature/GPU ${what} Temp`));
  const value = degrees('Current');
  if (value !== undefined) {
    const limits = { upper_warning: degrees('Slowdown'), upper_critical: degrees('Shutdown') };
    draft.sensors.push({ name: `${name} temperature`, type: 'temperature', value, unit: '°C', ...limits });
  }
  const watts = leadingNumber(matching(readings, /^(?:GPU )?Power Readings\/.*Power Draw$/, /^\d/)[0]?.[1]);
  if (watts !== undefined)
    draft.sensors.push({ name: `${name} power`, type: 'power', value: watts, unit: 'W' });
}

export function readNvidiaSmi(text: string, draft: Draft): void {
  const seen = new Set<string | undefined>();
  for (const block of piecesOf(text, BLOCK_START)) {
    const bdf = canonicalBdf(/^GPU (\S+)/i.exec(block)?.[1]);
    const { readings, errors } = readingsOf(block);
    if (readings.size + errors.size === 0 || seen.has(bdf)) continue;
    if (!addDevice(draft, { ...gpuOf(bdf, readings), ...healthOf(readings, errors) })) continue;
    seen.add(bdf);
    draft.symptoms.push(...memorySymptoms(readings, { kind: 'gpu', bdf }));
    readSensors(`GPU ${bdf}`, readings, draft);
  }
  const lost = /^Unable to determine the device handle for GPU ?(?:\d+: )?([\dA-F:.]{12,16}): .{0,200}/gim;
  for (const [line, address] of text.matchAll(lost)) {
    const bdf = canonicalBdf(address);
    if (
      bdf &&
      !seen.has(bdf) &&
      addDevice(draft, { kind: 'gpu', bdf, status: 'Critical', error_description: line })
    )
      seen.add(bdf);
  }
}
