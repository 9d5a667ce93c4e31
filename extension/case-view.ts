/** A case as the worker hands it to the panel. */
import type { CaseSummary } from '../core/case/summary.ts';
import type { Problem } from '../core/intake/refusal.ts';

export interface Work {
  id: string;
  name: string;
  phase: 'waiting' | 'downloading' | 'analysing';
  receivedBytes: number;
  totalBytes: number | null;
}

export interface Notice extends Problem {
  id: string;
  canRetry: boolean;
  /** Host permissions that would let the download through, and what to call them. */
  grant: { origins: string[]; label: string } | null;
}

export interface CaseView {
  key: string;
  summary: CaseSummary | null;
  /** Changes whenever the summary does. */
  revision: string | null;
  /** Changes whenever the look-ups do. */
  liveRevision: string;
  /** The worker was stopped and is reading the files again; the summary may lack some until then. */
  restoring: boolean;
  work: Work[];
  notices: Notice[];
  /** By file id, as logIndexes. */
  bookmarks: Record<string, number[]>;
  sources: { id: string; attachmentKey: string | null; local: boolean }[];
}
