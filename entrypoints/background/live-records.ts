/** A case's look-ups, kept in memory across a stopped worker so that they are not all made again. */
import browser from 'webextension-polyfill';
import type { Observations } from '../../core/live/observations.ts';
import type { RequestRecord } from '../../core/net/client.ts';

export interface LiveRecord {
  observations: Observations;
  requests: RequestRecord[];
  /** Earlier requests that no longer fit in the list. */
  droppedRequests: number;
  /** Work that was under way, and is taken up again. */
  pending: { accountIds: string[]; services: boolean };
}

/** `storage.session` holds 10 MB, and the cases' own records must always fit. */
const ROOM = 7_000_000;
const PREFIX = 'live ';

export async function loadLiveRecord(key: string): Promise<LiveRecord | null> {
  const text = (await browser.storage.session.get(PREFIX + key))[PREFIX + key];
  return typeof text === 'string' ? (JSON.parse(text) as LiveRecord) : null;
}

export function removeLiveRecord(key: string): Promise<void> {
  return browser.storage.session.remove(PREFIX + key);
}

/** Other cases' records make way if they have to: those cases are then simply not checked yet. */
export async function saveLiveRecord(key: string, record: LiveRecord): Promise<void> {
  const name = PREFIX + key;
  const text = JSON.stringify(record);
  if (text.length > ROOM) return removeLiveRecord(key);
  const { liveSizes = [] } = await browser.storage.session.get('liveSizes');
  const sizes: [string, number][] = [
    ...(liveSizes as [string, number][]).filter(([other]) => other !== name),
    [name, text.length],
  ];
  while (sizes.reduce((sum, [, size]) => sum + size, 0) > ROOM)
    await browser.storage.session.remove(sizes.shift()?.[0] ?? '');
  await browser.storage.session.set({ [name]: text, liveSizes: sizes }).catch(() => removeLiveRecord(key));
}
