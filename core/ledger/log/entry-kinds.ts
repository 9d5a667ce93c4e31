/** Entry types are an open set. Each falls in one kind, which decides who reads it. */
export type EntryKind = 'action' | 'analytics' | 'sync' | 'network' | 'device' | 'flow' | 'prices' | 'other';

export const TEXT_TYPE = 'text';

const KINDS: readonly (readonly [RegExp, EntryKind])[] = [
  [/^action$/, 'action'],
  [/^analytics$/, 'analytics'],
  [/^bridge$/, 'sync'],
  [/^network(?:-success|-error|-down)?$/, 'network'],
  [/^(?:apdu$|hw$|manager$|socket|live-dmk|DMK|ble|hid|device-sdk)/, 'device'],
  [/^(?:actions-|cmd\.|firmware-record-|firmware-update$|transaction-summary$)/, 'flow'],
  [/^countervalues$/, 'prices'],
];

export function kindOfType(type: string): EntryKind {
  return KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? 'other';
}
