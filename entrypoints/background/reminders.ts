import browser from 'webextension-polyfill';
import { watchPickers } from '../../extension/picker-watch.ts';
import type { PopupPlace } from '../../extension/protocol.ts';

const PANEL_START_MS = 1000;
const TRIES = 4;

/** Opens the popup again when it closed with something left to say: a result is waiting, or no file came. */
export class Reminders {
  private readonly unseen = new Set<string>();
  private readonly awaitingFile = new Set<string>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    watchPickers({
      opened: ({ key }) => this.awaitingFile.add(key),
      cancelled: ({ key }) => this.awaitingFile.delete(key),
      popupClosed: (place) => this.awaitingFile.has(place.key) && this.remind(place),
    });
  }

  remindIfUnseen(place: PopupPlace): void {
    this.unseen.add(place.key);
    this.remind(place);
  }

  caseSeen(key: string): void {
    this.unseen.delete(key);
  }

  filesArrived(key: string): void {
    this.awaitingFile.delete(key);
  }

  takeLostPick(key: string): boolean {
    return this.awaitingFile.delete(key);
  }

  private remind(place: PopupPlace, triesLeft = TRIES): void {
    const { key, windowId } = place;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (triesLeft === 0 || !(this.unseen.has(key) || this.awaitingFile.has(key))) return;
      // The window refuses a popup until the file picker has closed and it has the focus again.
      browser.action.openPopup({ windowId }).catch(() => this.remind(place, triesLeft - 1));
    }, PANEL_START_MS);
  }
}
