import { useEventListener } from '@vueuse/core';

function isTaken(event: KeyboardEvent): boolean {
  // With Ctrl, Alt or Cmd a key is the browser's.
  if (
    event.defaultPrevented ||
    event.ctrlKey ||
    event.altKey ||
    event.metaKey ||
    !(event.target instanceof Element)
  )
    return true;
  if (event.target.closest('[role=dialog]')) return true;
  const field = event.target.closest<HTMLInputElement>('input, textarea, select');
  return field !== null && (event.key !== 'Escape' || field.value !== '');
}

/** Plain keys, which work anywhere in the panel except while typing. */
export function useShortcuts(
  actions: Readonly<Record<string, () => void>>,
  isActive: () => boolean = () => true,
): void {
  useEventListener(document, 'keydown', (event) => {
    if (!Object.hasOwn(actions, event.key) || isTaken(event) || !isActive()) return;
    event.preventDefault();
    actions[event.key]?.();
  });
}
