// Agent Workspace in miniature: its markup, its ticket tabs and the real CKEditor 5.
import { Autoformat, Bold, Essentials, InlineEditor, Link, List, Paragraph } from '/assets/ckeditor5.js';

const CHANNELS = { web: 'Public reply', internal: 'Internal note' };
const editors = new Map();

function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'onclick') element.onclick = value;
    else element.setAttribute(name === 'test' ? 'data-test-id' : name, value);
  }
  element.append(...children);
  return element;
}

function fileLink({ name, url, messaging }) {
  const label = name.length > 30 ? `${name.slice(0, 20)}…${name.slice(-8)}` : name;
  return el('a', { href: url, ...(!messaging && { test: 'attachment-thumbnail' }) }, label);
}

function commentItem({ text, files, links = [] }) {
  const typed = links.map((href) => el('a', { href, class: 'attachment' }, 'log.txt'));
  return el(
    'article',
    { test: 'omni-log-comment-item' },
    el('b', { test: 'omni-log-item-sender' }, 'Demo customer'),
    el(
      'div',
      { test: 'omni-log-message-content' },
      el('p', {}, text),
      ...typed,
      ...files.filter((file) => file.messaging).map(fileLink),
    ),
    el(
      'div',
      { test: 'attachment-group-container', class: 'files' },
      ...files.filter((file) => !file.messaging).map(fileLink),
    ),
  );
}

function fillConversation(container, comments) {
  const showMore = el('button', { test: 'convolog-show-more-button' }, 'Show more');
  showMore.onclick = () => {
    showMore.replaceWith(el('div', { role: 'progressbar' }));
    setTimeout(() => container.replaceChildren(...comments.map(commentItem)), 200);
  };
  const loaded = comments.filter((comment) => !comment.folded);
  container.replaceChildren(
    ...(loaded.length < comments.length ? [showMore] : []),
    ...loaded.map(commentItem),
  );
}

function channelSwitcher(channel) {
  const button = el('button', { test: 'omnichannel-channel-switcher-button' });
  const choose = (chosen) => {
    button.dataset.channel = chosen;
    button.textContent = CHANNELS[chosen] ?? chosen;
    document.querySelector('.menu')?.remove();
  };
  button.onclick = () => {
    const items = Object.entries(CHANNELS).map(([key, label]) =>
      el(
        'button',
        { test: `omnichannel-channel-switcher-menuitem-${key}`, onclick: () => choose(key) },
        label,
      ),
    );
    setTimeout(() => document.body.append(el('div', { class: 'menu' }, ...items)), 50);
  };
  choose(channel);
  return button;
}

async function addTicket({ id, subject, channel, comments }) {
  const conversation = el('div', {
    test: 'omni-log-container',
    class: 'conversation',
    'data-side-conversations-anchor-id': id,
  });
  const host = el('div');
  const composer = el(
    'div',
    { class: 'composer' },
    ...(channel ? [channelSwitcher(channel)] : []),
    el('div', { test: 'ticket-rich-text-editor' }, host),
  );
  const pane = el(
    'section',
    { class: 'pane', 'data-ticket-id': id, style: 'visibility: hidden' },
    el('h1', {}, subject),
    conversation,
    composer,
  );
  document.querySelector('#main_panes').append(pane);
  document
    .querySelector('#tabs')
    .append(el('button', { test: 'header-tab', 'data-entity-id': id, onclick: () => go(id) }, `#${id}`));
  fillConversation(conversation, comments);

  const editor = await InlineEditor.create({
    root: { element: host },
    licenseKey: 'GPL',
    plugins: [Essentials, Paragraph, Bold, Link, List, Autoformat],
  });
  editor.editing.view.change((writer) =>
    writer.setAttribute(
      'data-test-id',
      'omnicomposer-rich-text-ckeditor',
      editor.editing.view.document.getRoot(),
    ),
  );
  editors.set(String(id), editor);
}

// Inactive tickets keep their layout box, as in Zendesk.
function showCurrent() {
  const current = location.pathname.split('/')[3];
  for (const tab of document.querySelectorAll('#tabs button'))
    tab.dataset.entityIsSelected = tab.dataset.entityId === current;
  for (const pane of document.querySelectorAll('.pane'))
    pane.style.visibility = pane.dataset.ticketId === current ? 'visible' : 'hidden';
}

function go(id) {
  history.pushState(null, '', `/agent/tickets/${id}`);
  showCurrent();
}

const loadTickets = async () => (await fetch('/workspace.json', { cache: 'no-store' })).json();

for (const ticket of await loadTickets()) await addTicket(ticket);
addEventListener('popstate', showCurrent);
showCurrent();

window.workspace = {
  /** From the editor's own model: what would be sent, not what the page happens to show. */
  draftHtml: (id) => editors.get(String(id)).getData(),
  draftText(id) {
    const html = this.draftHtml(id).replaceAll('<br>', '\n').replaceAll('</p><p>', '\n');
    return new DOMParser().parseFromString(html, 'text/html').body.textContent.replaceAll('\u00a0', ' ');
  },
  async receiveComments() {
    for (const { id, comments } of await loadTickets()) {
      fillConversation(document.querySelector(`[data-side-conversations-anchor-id="${id}"]`), comments);
    }
  },
};
