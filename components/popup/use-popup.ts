import { ref, shallowRef, type Ref, type ShallowRef } from 'vue';
import { FileShelf } from '../../extension/file-shelf.ts';
import { keepWorkerAwake } from '../../extension/heartbeat.ts';
import { openPanel, openPanelTab } from '../../extension/open-panel.ts';
import { ignoreNoListener, sendMessage } from '../../extension/protocol.ts';
import { currentWindowId, describeActiveTab } from '../../extension/tabs.ts';
import { caseKey, type Ticket } from '../../extension/ticket.ts';

interface Popup {
  ready: Ref<boolean>;
  ticket: ShallowRef<Ticket | null>;
  /** The files of this page's case, open or on their way. */
  fileNames: ShallowRef<string[]>;
  openFiles(files: readonly File[]): Promise<void>;
  showPanel(): Promise<void>;
  showTab(): Promise<void>;
}

/** The popup can be closed at any moment, so all it needs is looked up before the agent acts. */
export function usePopup(): Popup {
  const shelf = new FileShelf();
  const ready = ref(false);
  const ticket = shallowRef<Ticket | null>(null);
  const fileNames = shallowRef<string[]>([]);
  let windowId = 0;
  const key = (): string => caseKey(ticket.value, windowId);

  async function prepare(): Promise<void> {
    keepWorkerAwake();
    windowId = await currentWindowId();
    ticket.value = (await describeActiveTab(windowId)).ticket;
    fileNames.value = await sendMessage('fileNames', key());
    ready.value = true;
  }
  const prepared = prepare();

  async function openFiles(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    if (!ready.value) await prepared;
    // Choosing a file is no gesture, so the panel may refuse to open, and Chromium then closes the popup.
    ignoreNoListener(sendMessage('remindIfUnseen', { key: key(), windowId }));
    const shelved = files.map((file) => ({ id: shelf.add(file), name: file.name }));
    const sent = sendMessage('openFiles', {
      key: key(),
      windowId,
      files: shelved,
      replace: ticket.value === null,
    });
    const [opened] = await Promise.allSettled([openPanel(windowId), sent]);
    fileNames.value = await sendMessage('fileNames', key());
    if (opened.status === 'fulfilled') window.close();
  }

  async function showPanel(): Promise<void> {
    await openPanel(windowId);
    window.close();
  }

  async function showTab(): Promise<void> {
    await openPanelTab(key());
    window.close();
  }

  return { ready, ticket, fileNames, openFiles, showPanel, showTab };
}
