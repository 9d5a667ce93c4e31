/** Adding to a parser's draft, within the limits of its lists. */
import { withoutBlanks } from '../inventory/values.ts';
import type { Device } from '../model.ts';
import type { Draft } from '../parser.ts';

const MOST_DEVICES = 4096;

/** Said once, however often it is met. */
export function notePartial(draft: Draft, message: string): void {
  if (!draft.problems.some((problem) => problem.message === message))
    draft.problems.push({ kind: 'partial', where: null, message });
}

/** False once the list is full. */
export function addCapped<Item>(draft: Draft, list: Item[], item: Item, most: number, what: string): boolean {
  if (list.length >= most) {
    notePartial(draft, `There are too many ${what} to list them all.`);
    return false;
  }
  list.push(item);
  return true;
}

export function addDevice(draft: Draft, device: Device): boolean {
  return addCapped(draft, draft.devices, withoutBlanks(device), MOST_DEVICES, 'devices');
}

export function markListed(draft: Draft, kind: Device['kind']): void {
  if (!draft.listed_kinds.includes(kind)) draft.listed_kinds.push(kind);
}
