/** Single values as firmware and vendors write them, put into one form. */
import type { Device, Status } from '../model.ts';

const FILLER = new Set([
  '',
  '-',
  '--',
  'n/a',
  'na',
  'none',
  'null',
  'unknown',
  'to be filled by o.e.m.',
  'default string',
  'not specified',
  'system serial number',
  'system product name',
  'system manufacturer',
  '0123456789',
  // More of what dmidecode, nvidia-smi and controllers print where they have no value.
  '[n/a]',
  '<bad index>',
  'not available',
  'not applicable',
  'not provided',
  'not present',
  'not installed',
  'no dimm',
  'nil',
  'base board serial number',
  'chassis serial number',
]);

/** Trimmed. Undefined for filler, and for anything that is not text. */
export function usable(text: unknown): string | undefined {
  if (typeof text !== 'string') return undefined;
  const trimmed = text.trim();
  return FILLER.has(trimmed.toLowerCase()) ? undefined : trimmed;
}

/** Leaves out what the source does not say. */
export function withoutBlanks<Value extends object>(value: Value): Value {
  const kept = {} as Value;
  for (const name in value) if (value[name] !== undefined) kept[name] = value[name];
  return kept;
}

/** Unprogrammed memory and firmware templates give every part the same one, which would merge them. */
const BLANK_SERIAL =
  /^(?:0x)?(?:[0 -]+|[f -]{8,}|sernum\d+|dimm_?\w{1,4}_sernum|(?:module )?serial ?(?:number)?)$/i;

export function usableSerial(text: unknown): string | undefined {
  const serial = usable(text);
  return serial && !BLANK_SERIAL.test(serial) ? serial : undefined;
}

const GENERIC_MODEL =
  /^(?:(?:(?:pcie?|network|ethernet|display|video|vga|3d|graphics|gpu|nic|device|adapter|controller|card|function|unknown|other)[ _]*)+\d{0,3}|(?:device |0x)[\da-f]{4}|(?:0x)?[\da-f]{4}[: ]+(?:0x)?[\da-f]{4})$/i;

/** Says only what sort of thing it is, or gives its PCI id: `PCIe Device`, `Device 2330`, `0x2330`. */
export function isGenericModel({ model, device_id }: Device): boolean {
  // A100 and E810 are names, so four bare hex digits count only when they are the id.
  const isBareId = model?.toLowerCase() === device_id?.toString(16).padStart(4, '0');
  return model === undefined || isBareId || (model.length < 60 && GENERIC_MODEL.test(model));
}

const BDF = /^(?:pci:)?(?:([0-9a-f]{1,8}):)?([0-9a-f]{1,2}):([0-9a-f]{1,2})(?:\.([0-7]))?$/;

/** As `0000:3b:00.0`. The domain and the function may be missing, as in lspci and in an Xid line. */
export function canonicalBdf(text: unknown): string | undefined {
  const match = BDF.exec(usable(text)?.toLowerCase() ?? '');
  if (!match) return undefined;
  const [, domain = '', bus = '', device = '', fn = '0'] = match;
  return `${domain.replace(/^0+/, '').padStart(4, '0')}:${bus.padStart(2, '0')}:${device.padStart(2, '0')}.${fn}`;
}

/** From best to worst. Unknown says nothing, so whatever another source knows replaces it. */
const STATUS_ORDER: readonly (Status | undefined)[] = [
  undefined,
  'Unknown',
  'Empty',
  'OK',
  'Warning',
  'Critical',
];

export function worstStatus<A extends Status | undefined, B extends Status | undefined>(a: A, b: B): A | B {
  return STATUS_ORDER.indexOf(b) > STATUS_ORDER.indexOf(a) ? b : a;
}

const GIGATRANSFERS = [2.5, 5, 8, 16, 32, 64, 128];

/** `Gen4`, from `Gen 4`, `PCIe 4.0`, `16GT/s` or a number of GT/s. */
export function pcieGeneration(speed: unknown): string | undefined {
  const text = typeof speed === 'number' ? `${speed} GT/s` : (usable(speed) ?? '');
  const rate = /(?<![\d.])(\d{1,3}(?:\.\d{1,3})?) ?GT/i.exec(text)?.[1];
  const generation = rate
    ? GIGATRANSFERS.indexOf(Number(rate)) + 1
    : Number(/(?:gen|pcie)[ -]?([1-7])(?!\d)/i.exec(text)?.[1]);
  return generation ? `Gen${generation}` : undefined;
}

const RFC_3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?(?:Z|[+-]\d\d:\d\d)$/;

export function isRfc3339(text: unknown): text is string {
  return typeof text === 'string' && RFC_3339.test(text) && !Number.isNaN(Date.parse(text));
}

/** The number that a text starts with, as in `65536 MiB` or `x16`. `N/A` is not zero, and hex is a state, not a reading. */
export function leadingNumber(text: string | undefined): number | undefined {
  const digits = /^\s{0,9}(?!0x)x?([-+]?\d{1,20}(?:\.\d{1,20})?)/i.exec(text ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}
