import { readObservations } from '../../core/bundle/observations.ts';
import { withDerivedAddresses } from '../../core/case/addresses.ts';
import {
  buildCase,
  fileIdOf,
  leadingLog,
  readTexts,
  type Case,
  type Source,
  type SourceText,
} from '../../core/case/case.ts';
import { readAnySource } from '../../core/case/read-any.ts';
import { hasLedgerFile, summarize, type CaseSummary } from '../../core/case/summary.ts';
import { toggled } from '../../core/collections.ts';
import { Budget } from '../../core/intake/budget.ts';
import type { LogAnalysis } from '../../core/ledger/log/analyze.ts';
import { createLogViews } from '../../core/ledger/views/log-views.ts';
import type { LogQueries } from '../../core/ledger/views/queries.ts';
import { safeText } from '../../core/privacy/mask.ts';
import type { CaseView, Notice } from '../../extension/case-view.ts';
import type { FileShelf } from '../../extension/file-shelf.ts';
import { CaseLive } from './case-live.ts';
import { fetchPatiently, fetchSource, toNotice } from './fetch-source.ts';
import type { LiveRecord } from './live-records.ts';
import type { Network } from './network.ts';
import { ReadingJobs, type JobControls } from './reading-jobs.ts';
import { attachmentKeyOf, isSameFile, saveRecord, type CaseRecord, type SourceRef } from './records.ts';
import { serverSupport } from './server-support.ts';

interface Derived {
  opened: Case;
  /** From the files alone. */
  summary: Promise<CaseSummary>;
  revision: string;
}

/**
 * One case in the worker. The record says which files it should hold; `resume` reads whichever of
 * them are not in memory, so opening a file and recovering from a stopped worker are the same work.
 */
export class OpenCase {
  readonly record: CaseRecord;
  live: CaseLive;
  private readonly shelf: FileShelf;
  private readonly network: Network;
  private readonly onChange: () => void;
  private readonly loaded = new Map<string, Source>();
  private readonly jobs: ReadingJobs;
  /** Files of the case that could not be read again. They stay in it until the agent gives them up. */
  private readonly stalled = new Map<string, Notice>();
  private derived: Derived | null = null;
  private views: { fileId: string; queries: LogQueries } | null = null;

  constructor(
    record: CaseRecord,
    live: LiveRecord | null,
    shelf: FileShelf,
    network: Network,
    onChange: () => void,
  ) {
    this.live = new CaseLive(record.key, network, live, onChange);
    this.jobs = new ReadingJobs(onChange);
    this.network = network;
    this.record = record;
    this.shelf = shelf;
    this.onChange = onChange;
  }

  get bytesHeld(): number {
    return [...this.loaded.values()].reduce((sum, source) => sum + source.unpackedBytes, 0);
  }

  get fileNames(): string[] {
    return [...this.record.sources, ...this.record.opening].map(({ name }) => safeText(name));
  }

  /** Await `summary` first, in case the files have to be read again. */
  get appState(): Case['appState'] {
    return this.derive()?.opened.appState ?? null;
  }

  /** As for `appState`. */
  get server(): Case['servers'][number] | null {
    return this.derive()?.opened.servers.at(-1) ?? null;
  }

  get busy(): boolean {
    return this.jobs.busy || this.live.busy;
  }

  async view(): Promise<CaseView> {
    this.resume();
    const derived = this.derive();
    const offline = await derived?.summary;
    if (derived !== this.derive()) return this.view();
    if (offline && hasLedgerFile(offline) && !this.jobs.busy) this.live.catchUp(offline);
    const shown = offline && this.live.addTo(offline, this.appState?.content ?? null);
    const { key, sources, failures, bookmarks } = this.record;
    return {
      key,
      summary: shown?.summary ?? null,
      revision: shown ? `${derived?.revision} ${shown.revision}` : null,
      liveRevision: this.live.revision,
      restoring: sources.some(({ id }) => !this.loaded.has(id)),
      work: this.jobs.work,
      bookmarks,
      notices: [...this.stalled.values(), ...failures.map(({ notice }) => notice)],
      sources: sources.map((ref) => ({
        id: ref.id,
        attachmentKey: attachmentKeyOf(ref),
        local: ref.from.kind === 'local',
      })),
    };
  }

  async viewOnceRead(): Promise<CaseView> {
    const underWay = this.jobs.work.length;
    await this.jobs.waitUntil(() => this.jobs.work.length < underWay);
    return this.view();
  }

  /** From the files alone. After a stopped worker, this waits for them to be read again. */
  async summary(): Promise<CaseSummary | null> {
    this.resume();
    await this.jobs.waitUntil(() => !this.record.sources.some(({ id }) => this.jobs.has(id)));
    return this.derive()?.summary ?? null;
  }

  /** After a stopped worker, this waits for the log to be read again. */
  async viewsOf(fileId: string): Promise<LogQueries | null> {
    this.resume();
    const find = (): LogAnalysis | undefined =>
      this.derive()?.opened.logs.find(({ id }) => id === fileId)?.content;
    await this.jobs.waitUntil(() => find() !== undefined);
    const log = find();
    if (!log) return null;
    if (this.views?.fileId !== fileId) this.views = { fileId, queries: createLogViews(log) };
    return this.views.queries;
  }

  /** Null once that log is closed, or another has been looked at. */
  keptViewsOf(fileId: string): LogQueries | null {
    return this.views?.fileId === fileId ? this.views.queries : null;
  }

  /** The files with their text, or only one file's source. Null when the case changed meanwhile. */
  async readAgain(fileId?: string): Promise<{ opened: Case; texts: Map<string, SourceText> } | null> {
    await this.summary();
    const derived = this.derive();
    const wanted = derived?.opened.files.filter(({ id }) => fileId === undefined || id === fileId) ?? [];
    const texts = new Map<string, SourceText>();
    for (const ref of this.record.sources.filter(({ id }) =>
      wanted.some(({ sourceId }) => sourceId === id),
    )) {
      const { bytes } = await fetchSource(ref, this.shelf, { signal: new AbortController().signal });
      for (const [id, text] of readTexts(ref.id, { name: ref.name, bytes })) texts.set(id, text);
    }
    return derived && derived === this.derive() ? { opened: derived.opened, texts } : null;
  }

  toggleBookmark(fileId: string, logIndex: number): void {
    this.record.bookmarks[fileId] = toggled(this.record.bookmarks[fileId] ?? [], logIndex);
    this.commit();
  }

  open(refs: readonly SourceRef[]): void {
    const { record } = this;
    this.dropFailures();
    for (const ref of refs) {
      const known = [...record.sources, ...record.opening].find((other) => isSameFile(ref, other));
      if (!known) record.opening.push(ref);
      else if (!this.stalled.delete(known.id)) this.showNewestOf([known]);
    }
    this.resume();
    this.commit();
  }

  retry(id: string): void {
    const failure = this.record.failures.find(({ ref }) => ref.id === id);
    if (failure) this.record.opening.push(failure.ref);
    this.stalled.delete(id);
    this.resume();
    this.dismiss(id);
  }

  dismiss(id: string): void {
    if (this.stalled.has(id)) this.forget(id);
    this.dropFailures(id);
    this.commit();
  }

  chooseLog(fileId: string): void {
    const isServers = this.derive()?.opened.servers.some(({ id }) => id === fileId);
    this.record[isServers ? 'chosenServerId' : 'chosenLogId'] = fileId;
    this.derived = null;
    this.commit();
  }

  /** Takes a source out of the case, whether it is open or still on its way. */
  remove(id: string): void {
    this.forget(id);
    this.shelf.release(id);
    this.commit();
  }

  /** Empties the case and returns what it held. Local files stay on the shelf for their next owner. */
  takeAll(): SourceRef[] {
    const refs = [...this.record.sources, ...this.record.opening];
    for (const { id } of refs) this.forget(id);
    this.dropFailures();
    this.commit();
    return refs;
  }

  /** One, or all. A local file is kept for as long as its notice offers another try. */
  private dropFailures(id?: string): void {
    const { record } = this;
    const dropped = record.failures.filter(({ ref }) => id === undefined || ref.id === id);
    for (const { ref } of dropped) if (!record.opening.includes(ref)) this.shelf.release(ref.id);
    record.failures = record.failures.filter((failure) => !dropped.includes(failure));
  }

  private forget(id: string): void {
    const { record } = this;
    this.jobs.cancel(id);
    this.stalled.delete(id);
    if (this.loaded.delete(id)) this.derived = this.views = null;
    const wasLast = record.sources.length === 1 && record.sources[0]?.id === id;
    record.sources = record.sources.filter((ref) => ref.id !== id);
    delete record.bookmarks[id];
    if (wasLast) {
      this.live.close();
      this.live = new CaseLive(record.key, this.network, null, this.onChange);
    }
    record.opening = record.opening.filter((ref) => ref.id !== id);
  }

  private derive(): Derived | null {
    if (this.loaded.size === 0) return null;
    if (!this.derived) {
      const opened = buildCase(
        this.sourcesOf(this.record.sources),
        this.record.chosenLogId,
        this.record.chosenServerId,
      );
      this.derived = {
        opened,
        summary: withDerivedAddresses(summarize(opened)),
        revision: crypto.randomUUID(),
      };
    }
    return this.derived;
  }

  private sourcesOf(refs: readonly SourceRef[]): Source[] {
    return refs.flatMap(({ id }) => this.loaded.get(id) ?? []);
  }

  private showNewestOf(refs: readonly SourceRef[]): void {
    const sources = this.sourcesOf(refs);
    const server = sources.findLast((source) => source.server);
    this.record.chosenLogId = leadingLog(sources)?.id ?? this.record.chosenLogId;
    if (server) this.record.chosenServerId = fileIdOf(server.id, 0);
    this.derived = null;
  }

  private commit(): void {
    void saveRecord(this.record);
    this.onChange();
  }

  private resume(): void {
    for (const ref of [...this.record.sources, ...this.record.opening]) {
      if (this.loaded.has(ref.id) || this.jobs.has(ref.id) || this.stalled.has(ref.id)) continue;
      this.jobs.start(ref, (controls) => this.load(ref, controls));
    }
  }

  private async load(ref: SourceRef, { signal, onProgress }: JobControls): Promise<void> {
    try {
      const fetch = this.isInCase(ref) ? fetchPatiently : fetchSource;
      const fetched = await fetch(ref, this.shelf, { signal, onProgress });
      signal.throwIfAborted();
      const kept = this.record.sources.filter((other) => !ref.replaces || other.batch === ref.batch);
      const used = this.sourcesOf(kept).reduce((sum, source) => sum + source.unpackedBytes, 0);
      const file = { name: fetched.ref.name, bytes: fetched.bytes };
      const source = await readAnySource(ref.id, file, new Budget(used), serverSupport(this.network));
      signal.throwIfAborted();
      this.accept(fetched.ref, source);
    } catch (error) {
      if (signal.aborted) return;
      this.fail(ref, toNotice(error, ref));
    }
    this.jobs.end(ref.id);
    this.commit();
  }

  private isInCase(ref: SourceRef): boolean {
    return this.record.sources.some(({ id }) => id === ref.id);
  }

  private fail(ref: SourceRef, notice: Notice): void {
    if (this.isInCase(ref) && notice.canRetry) {
      this.stalled.set(ref.id, {
        ...notice,
        cause: `Logside had to read this file again, and could not. ${notice.cause}`,
      });
      return;
    }
    this.forget(ref.id);
    if (!notice.canRetry) this.shelf.release(ref.id);
    this.record.failures.push({ ref, notice });
  }

  private accept(ref: SourceRef, source: Source): void {
    const { record } = this;
    // First, since a damaged bundle is refused whole.
    const observations = source.bundle && readObservations(source.bundle);
    this.loaded.set(ref.id, source);
    this.derived = null;
    if (this.isInCase(ref)) return;

    // Only now, with the new file read, may the old ones go: bad input loses nothing.
    const earlier = [
      ...record.sources,
      ...record.opening.slice(
        0,
        record.opening.findIndex(({ id }) => id === ref.id),
      ),
    ];
    for (const old of earlier.filter(({ batch }) => ref.replaces && batch !== ref.batch)) this.remove(old.id);
    record.opening = record.opening.filter(({ id }) => id !== ref.id);
    record.sources.push({ ...ref, replaces: false });
    source.bundle?.bookmarks.forEach((marked, position) => {
      if (marked.length > 0) record.bookmarks[fileIdOf(ref.id, position)] = marked;
    });
    if (observations) this.live.restore(observations);
    this.showNewestOf(record.sources.filter(({ batch }) => batch === ref.batch));
  }
}
