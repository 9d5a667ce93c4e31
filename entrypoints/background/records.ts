/**
 * What outlives the worker: where each file came from, never what was in it. `storage.session` is
 * held in memory, is closed to content scripts, and is cleared when the browser or extension restarts.
 */
import browser from 'webextension-polyfill';
import type { Notice } from '../../extension/case-view.ts';
import type { FileOwner } from '../../extension/helpdesks.ts';
import type { Ticket } from '../../extension/ticket.ts';

/** Not yet looked up in the ticket's own list, which alone says where it is and whether it is safe. */
export interface ListedFile {
  kind: 'attachment';
  tabId: number;
  ticket: Ticket;
  attachmentKey: string;
  fallbackUrl: string | null;
}

export interface SourceRef {
  id: string;
  name: string;
  /** Files opened together share it. */
  batch: string;
  /** Once it is read, files from earlier batches leave the case. */
  replaces: boolean;
  from:
    | { kind: 'local' }
    /** `owner`: the site whose page named it. Null when the agent did, by a right-click. */
    | {
        kind: 'link';
        url: string;
        attachmentKey: string | null;
        owner: FileOwner | null;
        /** Where to get a fresh link, when this one is signed and will run out. */
        renewal?: ListedFile;
      }
    | ListedFile;
}

export interface CaseRecord {
  key: string;
  sources: SourceRef[];
  opening: SourceRef[];
  failures: { ref: SourceRef; notice: Notice }[];
  chosenLogId: string | null;
  chosenServerId: string | null;
  bookmarks: Record<string, number[]>;
}

export function emptyRecord(key: string): CaseRecord {
  return {
    key,
    sources: [],
    opening: [],
    failures: [],
    chosenLogId: null,
    chosenServerId: null,
    bookmarks: {},
  };
}

async function read<Value>(name: string): Promise<Value | null> {
  return ((await browser.storage.session.get(name))[name] as Value | undefined) ?? null;
}

export function loadRecord(key: string): Promise<CaseRecord | null> {
  return read(`case ${key}`);
}

export function saveRecord(record: CaseRecord): Promise<void> {
  const isEmpty = record.sources.length + record.opening.length + record.failures.length === 0;
  const name = `case ${record.key}`;
  return isEmpty ? browser.storage.session.remove(name) : browser.storage.session.set({ [name]: record });
}

export async function storedCaseKeys(): Promise<string[]> {
  const names = Object.keys(await browser.storage.session.get(null));
  return names.filter((name) => name.startsWith('case ')).map((name) => name.slice('case '.length));
}

export function loadLatestKey(windowId: number): Promise<string | null> {
  return read(`latest ${windowId}`);
}

export function saveLatestKey(windowId: number, key: string): Promise<void> {
  return browser.storage.session.set({ [`latest ${windowId}`]: key });
}

export function attachmentKeyOf({ from }: SourceRef): string | null {
  return from.kind === 'local' ? null : from.attachmentKey;
}

export function isSameFile(a: SourceRef, b: SourceRef): boolean {
  if (attachmentKeyOf(a) !== null) return attachmentKeyOf(a) === attachmentKeyOf(b);
  return a.from.kind === 'link' && b.from.kind === 'link' && a.from.url === b.from.url;
}
