import { ignoreNoListener, sendMessage } from '../../extension/protocol.ts';
import type { Attachment } from '../../extension/ticket.ts';
import type { AttachmentLink } from './adapter.ts';
import { allRoots, queryAll } from './dom.ts';

type OnClick = (ticketId: string) => void;

const CLASS = 'logside-analyze';

const LABELS: Readonly<Record<Attachment['status'], string>> = {
  ok: 'Analyze',
  malware: 'Flagged as malware',
  redacted: 'Redacted',
  external: 'Not stored here',
};

// Inline, since no style sheet reaches into a page's shadow roots.
const STYLE = `all: revert; display: inline-block; align-self: center; margin: 2px 8px; padding: 4px 12px; border: 0;
  border-radius: 6px; font: 600 12px/16px system-ui, sans-serif; white-space: nowrap; vertical-align: middle; outline-offset: 2px;`;
const ENABLED = 'background: #3451b2; color: #fff; cursor: pointer;';
const DISABLED = 'background: #e8eaee; color: #4b5361;';

function createButton(
  { ticketId, attachment: { key, name, status } }: AttachmentLink,
  onClick: OnClick,
): HTMLButtonElement {
  const button = document.createElement('button');
  button.type = 'button';
  button.className = CLASS;
  button.textContent = LABELS[status];
  button.disabled = status !== 'ok';
  button.style.cssText = STYLE + (button.disabled ? DISABLED : ENABLED);
  button.setAttribute(
    'aria-label',
    status === 'ok' ? `Analyze ${name} with Logside` : `${name}: ${LABELS[status]}`,
  );
  // A stopped worker can start while the hand is still on its way.
  button.addEventListener('pointerenter', ({ isTrusted }) => {
    if (isTrusted) ignoreNoListener(sendMessage('clickExpected'));
  });
  button.addEventListener('click', (event) => {
    event.preventDefault();
    event.stopPropagation();
    // A page's script can click too.
    if (!event.isTrusted) return;
    // Sent at once: the click's gesture, which opens the panel, would not survive a wait.
    sendMessage('attachmentClicked', { ticketId, key, name }).catch(() => {
      button.textContent = 'Reload the page to use Logside';
    });
    onClick(ticketId);
  });
  return button;
}

/** Keeps one button beside each candidate link, through the page's re-renders. */
export class Buttons {
  private placed = new Map<HTMLAnchorElement, { button: HTMLButtonElement; state: string }>();
  private readonly onClick: OnClick;

  constructor(onClick: OnClick) {
    this.onClick = onClick;
    // Left by an earlier copy of this script, from before an update.
    for (const stale of queryAll(allRoots(), `.${CLASS}`)) stale.remove();
  }

  show(links: readonly AttachmentLink[]): void {
    const previous = this.placed;
    this.placed = new Map();
    for (const link of links.filter(({ attachment }) => attachment.candidate)) {
      const { element, ticketId, attachment } = link;
      const state = `${ticketId} ${attachment.key} ${attachment.status}`;
      const kept = previous.get(element);
      const button = kept?.state === state ? kept.button : createButton(link, this.onClick);
      if (button.parentNode !== element.parentNode) element.after(button);
      this.placed.set(element, { button, state });
    }
    for (const [element, { button }] of previous) {
      if (this.placed.get(element)?.button !== button) button.remove();
    }
  }
}
