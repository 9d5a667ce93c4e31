import browser from 'webextension-polyfill';
import { FileShelf } from '../../extension/file-shelf.ts';
import { ignoreNoListener, sendMessage, type CaseCommand } from '../../extension/protocol.ts';
import { ticketFromKey } from '../../extension/ticket.ts';
import { loadLiveRecord } from './live-records.ts';
import { Network } from './network.ts';
import { OpenCase } from './open-case.ts';
import { emptyRecord, loadRecord, saveLatestKey, type SourceRef } from './records.ts';

export type NewSource = Pick<SourceRef, 'name' | 'from'> & { id?: string };

/** Past either, the least recently seen cases leave memory. They are read again when next shown. */
const MAX_CASES_IN_MEMORY = 8;
const MAX_BYTES_IN_MEMORY = 300_000_000;

/** How long a dropped file stays at hand with no panel open. */
const HOLD_LOCAL_FILES_MS = 15 * 60_000;
const STAY_AWAKE_EVERY_MS = 20_000;

export class Cases {
  readonly network = new Network(() => this.settingsChanged());
  readonly shelf = new FileShelf();
  /** In order of use, the most recent last. */
  private readonly open = new Map<string, OpenCase>();
  private lastUse = Date.now();

  constructor() {
    // An idle worker is stopped, and with it goes a download under way or a file that only it holds.
    setInterval(() => {
      const holdsFiles = this.shelf.size > 0 && Date.now() - this.lastUse < HOLD_LOCAL_FILES_MS;
      if (holdsFiles || this.busy) void browser.runtime.getPlatformInfo();
    }, STAY_AWAKE_EVERY_MS);
  }

  get busy(): boolean {
    return [...this.open.values()].some(({ busy }) => busy);
  }

  touch(): void {
    this.lastUse = Date.now();
  }

  async get(key: string): Promise<OpenCase> {
    const [stored, live] = this.open.has(key)
      ? []
      : await Promise.all([loadRecord(key), loadLiveRecord(key), this.network.ready]);
    // Looked up again, since another request may have made it during the wait.
    const found =
      this.open.get(key) ??
      new OpenCase(stored ?? emptyRecord(key), live ?? null, this.shelf, this.network, () =>
        this.announce(key, null),
      );
    this.open.delete(key);
    this.open.set(key, found);
    this.evict(found);
    return found;
  }

  /** Opens files in a case, and has the window's panel show it. */
  async add(key: string, windowId: number, sources: readonly NewSource[], replaces: boolean): Promise<void> {
    const batch = crypto.randomUUID();
    const saved = saveLatestKey(windowId, key);
    const target = await this.get(key);
    target.open(
      sources.map(({ id = crypto.randomUUID(), name, from }) => ({ id, name, from, batch, replaces })),
    );
    await saved;
    this.announce(key, windowId);
  }

  async change(key: string, command: CaseCommand): Promise<void> {
    const target = await this.get(key);
    switch (command.do) {
      case 'cancel':
      case 'remove':
        return target.remove(command.id);
      case 'retry':
        return target.retry(command.id);
      case 'dismiss':
        return target.dismiss(command.id);
      case 'choose-log':
        return target.chooseLog(command.id);
      case 'bookmark':
        return target.toggleBookmark(command.fileId, command.logIndex);
      case 'close':
        return target.takeAll().forEach(({ id }) => this.shelf.release(id));
      case 'move-to': {
        // A ticket's case never moves: its text must not reach another ticket.
        if (ticketFromKey(key)) return;
        const refs = target.takeAll().map((ref) => ({ ...ref, replaces: false }));
        (await this.get(command.key)).open(refs);
      }
    }
  }

  private settingsChanged(): void {
    for (const [key, held] of this.open) {
      if (!this.network.allowsLookUps) held.live.cancel();
      this.announce(key, null);
    }
  }

  private announce(key: string, showInWindow: number | null): void {
    ignoreNoListener(sendMessage('caseChanged', { key, showInWindow }));
  }

  private evict(inUse: OpenCase): void {
    const holding = [...this.open].filter(([, held]) => held.bytesHeld > 0);
    let count = holding.length;
    let bytes = holding.reduce((sum, [, held]) => sum + held.bytesHeld, 0);
    for (const [key, held] of holding) {
      if (count <= MAX_CASES_IN_MEMORY && bytes <= MAX_BYTES_IN_MEMORY) return;
      if (held === inUse || held.busy) continue;
      count--;
      bytes -= held.bytesHeld;
      this.open.delete(key);
    }
  }
}
