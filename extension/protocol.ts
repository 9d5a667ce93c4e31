/** Every message between the extension's parts. Files travel apart, by file-shelf.ts. */
import { defineExtensionMessaging } from '@webext-core/messaging';
import type { RedactedCopy } from '../core/case/redacted-copy.ts';
import type { Insights } from '../core/ledger/insights/insights.ts';
import type { Preparation, QueryName } from '../core/ledger/views/queries.ts';
import type { WalletQueryName } from '../core/ledger/wallet/queries.ts';
import type { ProbeResult } from '../core/live/doctor.ts';
import type { Recipient } from '../core/live/services.ts';
import type { ReportChoices, ReportName } from '../core/reports/catalogue.ts';
import type { RedactionChoices } from '../core/privacy/redaction-choices.ts';
import type { SnapshotView } from '../core/servers/exports/snapshot.ts';
import type { TableQuery, TableRows } from '../core/servers/views/tables.ts';
import type { Site } from '../core/settings.ts';
import type { CaseView } from './case-view.ts';
import type { Made } from './copies.ts';
import type { HelpdeskChoice, HelpdeskId } from './helpdesks.ts';
import type { AddressRow, LiveCommand, LiveView, RequestRows } from './live-view.ts';
import type { Attachment, InsertMode, InsertResult, Listing, Ticket } from './ticket.ts';

export interface AttachmentRequest {
  ticketId: string;
  key: string;
  name: string;
}

export interface ReportRequest {
  key: string;
  name: ReportName;
  choices: ReportChoices;
}

export type CaseCommand =
  | { do: 'cancel' | 'retry' | 'dismiss' | 'remove' | 'choose-log'; id: string }
  | { do: 'move-to'; key: string }
  | { do: 'bookmark'; fileId: string; logIndex: number }
  | { do: 'close' };

export interface PopupPlace {
  key: string;
  windowId: number;
}

/** Handled by the worker, from the extension's own pages only. */
export interface WorkerProtocol {
  /** Wakes the worker and holds off its idle stop. The answer changes when it has restarted. */
  ping(): string;
  getCase(key: string): CaseView;
  /** Answers the moment that one of the files on their way is read. */
  caseOnceRead(key: string): CaseView;
  /** Null when the worker no longer holds that log. The answer's type follows from `name`: see LogQueries. */
  queryLog(request: {
    key: string;
    fileId: string;
    name: QueryName;
    args: object;
  }): { answer: unknown } | null;
  /** Has the worker run that query to its end, between the others. */
  prepareLog(request: { key: string; fileId: string; name: Preparation }): void;
  /** Null when that app.json is no longer the case's. The answer's type follows from `name`: see WalletQueries. */
  queryWallet(request: {
    key: string;
    fileId: string;
    name: WalletQueryName;
    args: object;
  }): { answer: unknown } | null;
  /** Both are null when that server's file is no longer the one showing. */
  serverTable(request: { key: string; fileId: string; query: TableQuery }): TableRows | null;
  serverSnapshot(request: { key: string; fileId: string }): SnapshotView | null;
  /** Without reading the files again. */
  fileNames(key: string): string[];
  /** The case that was last opened in this window. */
  latestCaseKey(windowId: number): string | null;
  openAttachment(request: {
    tabId: number;
    windowId: number;
    ticket: Ticket;
    key: string;
    name: string;
  }): void;
  openFiles(request: {
    key: string;
    windowId: number;
    files: { id: string; name: string }[];
    replace: boolean;
  }): void;
  /** Opens the popup again, with its button, unless a panel soon shows this case. */
  remindIfUnseen(place: PopupPlace): void;
  /** Whether the last popup closed with its file picker and gave no file. True only once. */
  takeLostPick(key: string): boolean;
  changeCase(request: { key: string; command: CaseCommand }): void;
  /** Null while the case has no file. */
  getLive(key: string): LiveView | null;
  /** Null while the case has no app.json. */
  getInsights(key: string): { fileId: string; insights: Insights } | null;
  commandLive(request: { key: string; command: LiveCommand }): void;
  getAddresses(request: { key: string; accountId: string }): AddressRow[];
  getRequests(request: { key: string; offset: number; limit: number }): RequestRows;
  /** Null while the case has no file. */
  startOfReport(
    request: ReportRequest & { length: number },
  ): { text: string; whole: boolean; refusal: string | null; notes: string[] } | null;
  /** The id to give to `takeOver`. */
  wholeReport(request: ReportRequest): string | null;
  makeRedactedCopy(request: {
    key: string;
    fileId: string;
    choices: RedactionChoices;
  }): Made<Omit<RedactedCopy, 'text'>>;
  makeBundle(key: string): Made<object>;
  /** Answers with what was listed for that origin before. */
  listSite(site: Site): Site | null;
  allRecipients(): Recipient[];
  /** Null when no check has been started. */
  checkConnections(action: 'start' | 'read' | 'cancel'): ProbeResult[] | null;
  /** Answers with the sites whose permission could not be given back. */
  clearEverything(): string[];
}

interface Protocol extends WorkerProtocol {
  // Content script to worker
  clickExpected(): void;
  attachmentClicked(request: AttachmentRequest): void;
  /** Null when the sender's site is not enabled. */
  whichHelpdesk(): HelpdeskChoice | null;

  // To the content script
  /** Null stops it. */
  useHelpdesk(choice: HelpdeskChoice | null): void;
  describePage(): { origin: string; helpdesk: HelpdeskId; ticketId: string | null; unreadable: boolean };
  listAttachments(request: { ticketId: string }): Listing & { helpdesk: HelpdeskId };
  /** Before a download the list is fetched afresh, as a malware scan may have finished since. */
  findAttachment(request: { ticketId: string; key: string }): {
    helpdesk: HelpdeskId;
    attachment: Attachment | null;
  };
  /** The conversation as the page shows it, without drafts. Null unless that ticket is in view. */
  ticketText(request: { ticketId: string }): string | null;
  insertText(request: { ticket: Ticket; text: string; mode: InsertMode }): InsertResult;

  // To open panels
  pageChanged(): void;
  caseChanged(change: { key: string; showInWindow: number | null }): void;
}

export const { sendMessage, onMessage } = defineExtensionMessaging<Protocol>();

/** For news that nobody may be listening to. */
export function ignoreNoListener(sent: Promise<unknown>): void {
  sent.catch(() => undefined);
}
