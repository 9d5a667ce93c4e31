import { ref, shallowRef, type Ref, type ShallowRef } from 'vue';
import { FileShelf } from '../../extension/file-shelf.ts';
import { keepWorkerAwake } from '../../extension/heartbeat.ts';
import { openPanel, openPanelTab } from '../../extension/open-panel.ts';
import { announcePicker } from '../../extension/picker-watch.ts';
import { ignoreNoListener, onMessage, sendMessage } from '../../extension/protocol.ts';
import { currentWindowId, describeActiveTab, NO_PAGE, type PageState } from '../../extension/tabs.ts';
import { caseKey } from '../../extension/ticket.ts';

interface Popup {
  ready: Ref<boolean>;
  page: ShallowRef<PageState>;
  /** The files of this page's case, open or on their way. */
  fileNames: ShallowRef<string[]>;
  /** The browser closed the last popup before its file picker gave a file. */
  lostPick: Ref<boolean>;
  pickerOpened(): Promise<void>;
  pickerCancelled(): void;
  openFiles(files: readonly File[]): Promise<void>;
  showPanel(): Promise<void>;
  showTab(): Promise<void>;
}

/** The popup can be closed at any moment, so all it needs is looked up before the agent acts. */
export function usePopup(): Popup {
  const shelf = new FileShelf();
  const ready = ref(false);
  const page = shallowRef<PageState>(NO_PAGE);
  const fileNames = shallowRef<string[]>([]);
  const lostPick = ref(false);
  let windowId = 0;
  let cancelPick: (() => void) | null = null;
  const key = (): string => caseKey(page.value.ticket, windowId);

  async function prepare(): Promise<void> {
    keepWorkerAwake();
    windowId = await currentWindowId();
    const describe = async (): Promise<void> => void (page.value = await describeActiveTab(windowId));
    onMessage('pageChanged', () => void describe());
    // The click that opened this popup also shows the tab's address to an open panel.
    ignoreNoListener(sendMessage('pageChanged'));
    await describe();
    [fileNames.value, lostPick.value] = await Promise.all([
      sendMessage('fileNames', key()),
      sendMessage('takeLostPick', key()),
    ]);
    ready.value = true;
  }
  const prepared = prepare();

  async function pickerOpened(): Promise<void> {
    await prepared;
    lostPick.value = false;
    cancelPick = announcePicker({ key: key(), windowId });
  }

  function pickerCancelled(): void {
    cancelPick?.();
  }

  async function openFiles(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    if (!ready.value) await prepared;
    lostPick.value = false;
    // Choosing a file is no gesture, so the panel may refuse to open, and Chromium closes the popup with the picker.
    ignoreNoListener(sendMessage('remindIfUnseen', { key: key(), windowId }));
    const shelved = files.map((file) => ({ id: shelf.add(file), name: file.name }));
    const sent = sendMessage('openFiles', {
      key: key(),
      windowId,
      files: shelved,
      replace: page.value.ticket === null,
    });
    // Chromium closes the popup as the panel opens, and drops a message that is still on its way. Firefox's gesture survives no wait.
    if (!import.meta.env.FIREFOX) await Promise.allSettled([sent]);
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

  return { ready, page, fileNames, lostPick, pickerOpened, pickerCancelled, openFiles, showPanel, showTab };
}
