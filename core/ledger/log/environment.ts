import { asLabel, asNumber, asObject, asText, asVersion, type JsonObject } from '../../values.ts';
import { desktopBrand, type Brand } from '../brand.ts';
import type { LogEntry } from './entry.ts';
import { readFileName, type NameFacts } from './file-name.ts';

export type Platform = 'desktop' | 'mobile';

export interface Environment {
  platform: Platform | null;
  brand: Brand | null;
  appVersion: string | null;
  buildNumber: string | null;
  os: string | null;
  userId: string | null;
  language: string | null;
  fiatCurrency: string | null;
  /** Whether successful requests are logged too; off by default. */
  networkLogs: boolean | null;
  /** The "My Ledger provider" setting; 1 is the public catalogue. */
  managerProvider: number | null;
}

const FIRST_WINDOWS_11_BUILD = 22_000;

function osFromAnalytics({ osType, osVersion }: JsonObject): string | null {
  const version = asVersion(osVersion);
  if (osType === 'Darwin') return version ? `macOS (Darwin ${version})` : 'macOS';
  if (osType !== 'Windows_NT') return asLabel(osType) && [osType, version].filter(Boolean).join(' ');
  const build = /^10\.0\.(\d+)/.exec(version ?? '')?.[1];
  if (!build) return version ? `Windows (NT ${version})` : 'Windows';
  return `Windows ${Number(build) >= FIRST_WINDOWS_11_BUILD ? 11 : 10} (build ${build})`;
}

/** The name only: browsers freeze the version they report here. */
function osFromUserAgent(userAgent: string): string | null {
  if (userAgent.includes('Windows')) return 'Windows';
  if (userAgent.includes('Macintosh')) return 'macOS';
  return userAgent.includes('Linux') ? 'Linux' : null;
}

export class EnvironmentReader {
  private meta: JsonObject = {};
  private readonly analyticsEvents: JsonObject[] = [];
  private analytics: JsonObject = {};
  private startUserId: string | null = null;
  private fiatCurrency: string | null = null;
  private hasDesktopEntries = false;
  private hasLibraryEntries = false;

  visit({ type, kind, message, event, data, raw }: LogEntry): void {
    if (!this.hasDesktopEntries) {
      this.hasDesktopEntries = raw.pname !== undefined || type === 'logs-separator';
      this.hasLibraryEntries ||= raw.date !== undefined && raw.level === undefined;
    }

    if (kind === 'analytics') {
      this.analyticsEvents.push(data);
      if (this.startUserId === null && event.startsWith('start'))
        this.startUserId = /user id ([\w-]{8,64})/.exec(event)?.[1] ?? null;
    } else if (kind === 'prices' && message[3] === ' ') {
      this.fiatCurrency = /^([A-Z]{3}) \S{1,200}@(?:daily|hourly)/.exec(message)?.[1] ?? this.fiatCurrency;
    } else if (kind === 'other' && message === 'exportLogsMeta') {
      this.meta = raw;
    }
  }

  /** The newest export's meta entry; empty on mobile. */
  get exportMeta(): JsonObject {
    return this.meta;
  }

  finish(fileName: string): Environment {
    this.analytics = this.analyticsEvents.findLast((data) => data.appVersion !== undefined) ?? {};
    const named = readFileName(fileName);
    const platform = this.platform(named);
    const mobileName = platform === 'mobile' && named?.mobile ? named : null;
    const userAgent = asText(this.meta.userAgent) ?? '';
    const [, agentBrand, agentVersion] = /Ledger(Live|Wallet)\/(\S{1,40})/.exec(userAgent) ?? [];
    const appVersion =
      asVersion(this.meta.release) ??
      asVersion(agentVersion) ??
      asVersion(this.analytics.appVersion) ??
      mobileName?.version ??
      null;
    const brandByVersion = platform === 'desktop' ? desktopBrand(appVersion) : null;
    const env = asObject(this.meta.env);
    return {
      platform,
      brand: agentBrand
        ? agentBrand === 'Live'
          ? 'Ledger Live'
          : 'Ledger Wallet'
        : (brandByVersion ?? named?.brand ?? null),
      appVersion,
      buildNumber: mobileName?.buildNumber ?? null,
      os: osFromAnalytics(this.analytics) ?? osFromUserAgent(userAgent) ?? mobileName?.os ?? null,
      userId: asLabel(this.meta.userAnonymousId) ?? asLabel(env.USER_ID) ?? this.startUserId,
      language: asLabel(this.analytics.language),
      fiatCurrency: this.fiatCurrency,
      networkLogs: typeof env.ENABLE_NETWORK_LOGS === 'boolean' ? env.ENABLE_NETWORK_LOGS : null,
      managerProvider: asNumber(env.FORCE_PROVIDER),
    };
  }

  private platform(named: NameFacts | null): Platform | null {
    if (this.hasDesktopEntries) return 'desktop';
    if (this.hasLibraryEntries) return 'mobile';
    if (named) return named.mobile ? 'mobile' : 'desktop';
    return this.meta.userAgent !== undefined || this.analytics.platform === 'desktop' ? 'desktop' : null;
  }
}
