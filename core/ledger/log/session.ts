import { isSeparator, isTruncationNotice, type LogEntry } from './entry.ts';

export interface Session {
  firstTime: number | null;
  lastTime: number | null;
  /** Entries other than the export's own notice and separator. */
  exportedEntries: number;
  undatedEntries: number;
  /** The app dropped its oldest entries to stay within its export limit. */
  truncated: boolean;
}

/** Mobile keeps this many entries and, unlike desktop, does not say when it drops older ones. */
const MOBILE_ENTRY_LIMIT = 5000;

export class SessionReader {
  private readonly session: Session = {
    firstTime: null,
    lastTime: null,
    exportedEntries: 0,
    undatedEntries: 0,
    truncated: false,
  };

  visit(entry: LogEntry): void {
    const { session } = this;
    if (entry.time !== null) {
      session.exportedEntries++;
      session.firstTime ??= entry.time;
      session.lastTime = entry.time;
    } else if (isTruncationNotice(entry)) {
      session.truncated = true;
    } else if (!isSeparator(entry)) {
      session.exportedEntries++;
      session.undatedEntries++;
    }
  }

  finish(mobile: boolean): Session {
    const full = mobile && this.session.exportedEntries === MOBILE_ENTRY_LIMIT;
    return { ...this.session, truncated: this.session.truncated || full };
  }
}
