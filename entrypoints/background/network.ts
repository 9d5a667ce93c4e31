import browser from 'webextension-polyfill';
import { checkConnections, type ProbeResult } from '../../core/live/doctor.ts';
import { TimedCache } from '../../core/net/cache.ts';
import { HttpClient } from '../../core/net/client.ts';
import {
  allowsLookUps,
  DEFAULT_SETTINGS,
  forbidsRequests,
  type ResolvedSettings,
  type Settings,
} from '../../core/settings.ts';
import { loadResolvedSettings, onSettingsChanged } from '../../extension/settings.ts';

/** What all cases share: the settings, the client with its queues, and the cache. */
export class Network {
  settings: Settings = DEFAULT_SETTINGS;
  cache = new TimedCache(Date.now);
  readonly client = new HttpClient({
    fetch: (input, init) =>
      this.forbidden ? Promise.reject(new Error('The policy allows no requests.')) : fetch(input, init),
    now: Date.now,
    gateway: () => this.settings.gateway,
  });
  /** Until the policy has been read, it is taken to forbid everything. */
  private forbidden = true;
  /** Chromium can take seconds after it starts to hand over the policy. Files open meanwhile, but nothing is sent. */
  hasSettings = false;
  readonly ready = this.loadCache();
  private connectionCheck: { results: ProbeResult[]; abort: AbortController } | null = null;

  constructor(onChange: () => void) {
    onSettingsChanged((_settings, resolved) => {
      this.adopt(resolved);
      this.client.forgive();
      onChange();
    });
    void this.readSettings().then(onChange);
  }

  get allowsLookUps(): boolean {
    return allowsLookUps(this.settings.liveMode);
  }

  async readSettings(): Promise<void> {
    this.adopt(await loadResolvedSettings());
  }

  forget(): void {
    this.cache.clear();
    this.stopConnectionCheck();
  }

  /** In memory only: which tokens are cached says what customers hold. */
  saveCache(): void {
    browser.storage.session.set({ cache: this.cache.save() }).catch(() => undefined);
  }

  async checkConnections(action: 'start' | 'read' | 'cancel'): Promise<ProbeResult[] | null> {
    await this.ready;
    await this.readSettings();
    if (action !== 'read') this.stopConnectionCheck();
    if (action === 'start' && !this.forbidden) {
      const abort = new AbortController();
      this.client.forgive();
      const { results, done } = checkConnections(this.client.session(abort.signal));
      done.catch(() => undefined);
      this.connectionCheck = { results, abort };
    }
    return this.connectionCheck?.results ?? null;
  }

  private adopt(resolved: ResolvedSettings): void {
    this.hasSettings = true;
    this.settings = resolved.settings;
    this.forbidden = forbidsRequests(resolved);
    if (this.forbidden) this.stopConnectionCheck();
  }

  private stopConnectionCheck(): void {
    this.connectionCheck?.abort.abort();
    this.connectionCheck = null;
  }

  private async loadCache(): Promise<void> {
    const { cache } = await browser.storage.session.get('cache');
    this.cache = new TimedCache(Date.now, (cache ?? []) as ReturnType<TimedCache['save']>);
  }
}
