import { shallowRef, watch, type ShallowRef } from 'vue';
import browser from 'webextension-polyfill';
import type { ReportAudience } from '../../core/reports/catalogue.ts';
import { shorten } from '../../core/reports/shorten.ts';
import { capitalize } from '../../core/text.ts';
import { sendMessage } from '../../extension/protocol.ts';
import { findTicketTab } from '../../extension/tabs.ts';
import {
  ticketLabel,
  type Audience,
  type InsertMode,
  type InsertResult,
  type Ticket,
} from '../../extension/ticket.ts';
import { useCaseStore } from '../stores/case.ts';
import { usePageStore } from '../stores/page.ts';
import { saveFile } from '../ui/save-file.ts';

export interface Draft {
  /** What the buttons and messages call it: "summary". */
  noun: string;
  audience: ReportAudience;
  fileName: string;
  /** All of it, or else its start, and then `whole` fetches it all. */
  text: string;
  whole?: () => Promise<Blob>;
}

export type ReplyState =
  | { is: 'idle' | 'working' }
  | { is: 'asking'; audience: Audience; canSwitch: boolean }
  | { is: 'done' | 'failed'; message: string };

interface Reply {
  state: ShallowRef<ReplyState>;
  /** Without a mode, an internal report goes only into a note. */
  insert(mode?: InsertMode): Promise<void>;
  copy(): Promise<void>;
  save(): Promise<void>;
  cancel(): void;
}

/** The limit is an estimate for such text, so the shortened one may miss it once. */
const SHORTENING_TRIES = 3;

const withoutBom = (text: string): string => text.replace(/^\ufeff/, '');

function stateAfter(result: InsertResult, ticket: Ticket, noun: string, wasShortened: boolean): ReplyState {
  const label = ticketLabel(ticket);
  if (result.outcome === 'confirm')
    return { is: 'asking', audience: result.audience, canSwitch: result.canSwitch };
  if (result.outcome === 'too-long')
    return {
      is: 'failed',
      message: `The reply box has no room for the ${noun}. Shorten your draft, or save it and attach it.`,
    };
  if (result.outcome === 'inserted') {
    const where = { internal: 'internal note', public: 'public reply', unknown: 'reply box' }[
      result.audience
    ];
    return {
      is: 'done',
      message: `Added to the ${where} of ${label}${wasShortened ? ', shortened to fit its size limit' : ''}. Nothing was sent.`,
    };
  }
  const message = {
    'other-ticket': `${capitalize(label)} is not in view. Open it and try again, or copy the ${noun}.`,
    'no-composer': `No reply box was found in ${label}. ${result.hint ?? 'Open it, or click into it.'} Then try again, or copy the ${noun} and paste it yourself.`,
    'switch-failed':
      'The reply box did not switch to an internal note, so nothing was inserted. Switch it yourself and try again.',
    'not-accepted': `The reply box did not take the whole text. Check the draft, then copy the ${noun} and paste it yourself.`,
  }[result.reason];
  return { is: 'failed', message };
}

/** Puts a report into the composer of the case's own ticket, on the clipboard, or in a file. */
export function useReply(draft: () => Draft): Reply {
  const caseStore = useCaseStore();
  const pageStore = usePageStore();
  const state = shallowRef<ReplyState>({ is: 'idle' });
  const cancel = (): void => void (state.value = { is: 'idle' });
  // An answer given for one ticket or text must not carry over to another.
  watch(() => caseStore.key, cancel, { flush: 'sync' });
  watch(
    () => draft().text,
    () => state.value.is !== 'working' && cancel(),
    { flush: 'sync' },
  );

  async function attempt(work: () => Promise<ReplyState>, failure: string): Promise<void> {
    if (state.value.is === 'working') return;
    const working: ReplyState = { is: 'working' };
    state.value = working;
    const next = await work().catch((): ReplyState => ({ is: 'failed', message: failure }));
    if (state.value === working) state.value = next;
  }

  async function send(
    ticket: Ticket,
    mode: InsertMode,
    { text: start, whole, audience, noun }: Draft,
  ): Promise<ReplyState> {
    const tab = await findTicketTab(ticket, pageStore.windowId);
    if (tab?.id === undefined)
      return stateAfter({ outcome: 'failed', reason: 'other-ticket' }, ticket, noun, false);
    const full = withoutBom(start);
    let result: InsertResult = { outcome: 'too-long', limit: whole ? full.length - 1 : full.length };
    let text: string | null = full;
    for (let tries = 0; result.outcome === 'too-long' && tries < SHORTENING_TRIES; tries++) {
      text = shorten(full, Math.min(result.limit, tries > 0 ? text.length - 1 : Infinity), audience);
      if (text === null) break;
      result = await sendMessage('insertText', { ticket, text, mode }, tab.id);
    }
    if (result.outcome === 'inserted' && !tab.active) await browser.tabs.update(tab.id, { active: true });
    return stateAfter(result, ticket, noun, text !== full);
  }

  async function insert(mode?: InsertMode): Promise<void> {
    const { ticket } = caseStore;
    const current = draft();
    if (ticket)
      await attempt(
        () => send(ticket, mode ?? (current.audience === 'customer' ? 'anyway' : 'if-internal'), current),
        `The page did not answer. Check the draft, then copy the ${current.noun} and paste it yourself.`,
      );
  }

  function copy(): Promise<void> {
    const { text, whole, noun } = draft();
    return attempt(async () => {
      await navigator.clipboard.writeText(whole ? await (await whole()).text() : withoutBom(text));
      return { is: 'done', message: `${capitalize(noun)} copied.` };
    }, 'It could not be copied. Select the text in the preview and copy it, or save it.');
  }

  function save(): Promise<void> {
    const { text, whole, fileName } = draft();
    return attempt(async () => {
      saveFile(fileName, whole ? await whole() : text, 'application/octet-stream');
      return { is: 'done', message: `Handed to the browser as ${fileName}.` };
    }, 'It could not be written. Try again.');
  }

  return { state, insert, copy, save, cancel };
}
