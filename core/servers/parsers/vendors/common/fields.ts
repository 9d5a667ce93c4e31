import { asObject } from '../../../../values.ts';
import { leadingNumber, usable, withoutBlanks } from '../../../inventory/values.ts';
import type { Device } from '../../../model.ts';

export const looseKey = (key: string): string => key.toLowerCase().replace(/[^a-z0-9]/g, '');

/** Details for a device, or nothing if none is known. */
export function details(record: Record<string, string | number | boolean | undefined>): Device['details'] {
  const known = withoutBlanks(record) as NonNullable<Device['details']>;
  return Object.keys(known).length > 0 ? known : undefined;
}

/** Named values, found whatever their case and punctuation. Each getter takes the first name with a real value. */
export class Fields {
  private readonly values = new Map<string, string>();

  constructor(entries: Iterable<readonly [string, unknown]> = []) {
    for (const [key, value] of entries) this.add(key, value);
  }

  static of(json: unknown): Fields {
    return new Fields(Object.entries(asObject(json)));
  }

  /** The first real value of a name stays. */
  add(name: string, value: unknown): void {
    const key = looseKey(name);
    const text = typeof value === 'number' || typeof value === 'boolean' ? String(value) : usable(value);
    if (text !== undefined && !this.values.has(key)) this.values.set(key, text);
  }

  text(...names: string[]): string | undefined {
    for (const name of names) {
      const value = this.values.get(looseKey(name));
      if (value !== undefined) return value;
    }
    return undefined;
  }

  number(...names: string[]): number | undefined {
    return leadingNumber(this.text(...names));
  }

  /** For sizes and speeds, where firmware writes 0 for "not known". */
  positive(...names: string[]): number | undefined {
    return names.map((name) => this.number(name)).find((value) => value !== undefined && value > 0);
  }

  hex(...names: string[]): number | undefined {
    const digits = /^(?:0x)?([0-9a-f]{1,8})\b/i.exec(this.text(...names) ?? '')?.[1];
    return digits === undefined ? undefined : parseInt(digits, 16);
  }
}

/** A line as its name and its value, which is empty if nothing parts them. */
export function splitOnce(line: string, separator: RegExp): [string, string] {
  const at = line.search(separator);
  return at < 0 ? [line, ''] : [line.slice(0, at), line.slice(at + 1)];
}

const BYTES_IN: Readonly<Record<string, number>> = {
  mb: 1e6,
  gb: 1e9,
  tb: 1e12,
  mib: 2 ** 20,
  gib: 2 ** 30,
  tib: 2 ** 40,
};

/** From `1.92 TB` and the like. Without a unit, a size is not known. */
export function gigabytesIn(text: string | undefined): number | undefined {
  const [, amount, unit = ''] = /^([\d.]{1,20}) ?([mgt]i?b)/i.exec(text ?? '') ?? [];
  return Math.round((Number(amount) * (BYTES_IN[unit.toLowerCase()] ?? NaN)) / 1e9) || undefined;
}
