/**
 * Chromium may close the popup as its file picker closes, before the file is handed over.
 * A port tells the worker of that: it ends with the popup.
 */
import browser, { type Runtime } from 'webextension-polyfill';
import { isObject } from '../core/values.ts';
import { isOwnPage } from './own-page.ts';
import type { PopupPlace } from './protocol.ts';

const PORT_NAME = 'file-picker';

interface PickerEvents {
  opened(place: PopupPlace): void;
  cancelled(place: PopupPlace): void;
  popupClosed(place: PopupPlace): void;
}

/** Returns what to call if the picker is cancelled. */
export function announcePicker(place: PopupPlace): () => void {
  const port = browser.runtime.connect({ name: PORT_NAME });
  port.postMessage(place);
  return () => port.postMessage('cancelled');
}

function isPlace(value: unknown): value is PopupPlace {
  return isObject(value) && typeof value.key === 'string' && typeof value.windowId === 'number';
}

export function watchPickers(events: PickerEvents): void {
  browser.runtime.onConnect.addListener((port: Runtime.Port) => {
    if (port.name !== PORT_NAME || !isOwnPage(port.sender)) return;
    let place: PopupPlace | null = null;
    port.onMessage.addListener((message) => {
      if (isPlace(message)) events.opened((place = message));
      else if (place) events.cancelled(place);
    });
    port.onDisconnect.addListener(() => place && events.popupClosed(place));
  });
}
