/** The ways a file reaches a page: picked, dropped or pasted. */
import { useEventListener, useFileDialog } from '@vueuse/core';
import { ref, type Ref } from 'vue';

type OnFiles = (files: File[]) => void;

function textAsFile(text: string): File {
  return new File([text], 'Pasted text', { type: 'text/plain' });
}

function filesIn(transfer: DataTransfer | null): File[] {
  if (!transfer) return [];
  if (transfer.files.length > 0) return [...transfer.files];
  const text = transfer.getData('text/plain');
  return text.trim() === '' ? [] : [textAsFile(text)];
}

/** Returns the function that opens the picker. It filters nothing, since a log may have any name. */
export function useFilePicker(onFiles: OnFiles): () => void {
  const dialog = useFileDialog({ reset: true });
  dialog.onChange((files) => void (files?.length && onFiles([...files])));
  return () => dialog.open();
}

/** Takes drops and pastes anywhere on the page. Returns whether a file is being dragged over it. */
export function useDropAndPaste(onFiles: OnFiles): Ref<boolean> {
  const dragging = ref(false);
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  let depth = 0;

  useEventListener(
    document,
    'dragenter',
    (event) => void (carriesFiles(event) && (dragging.value = ++depth > 0)),
  );
  useEventListener(
    document,
    'dragleave',
    (event) => void (carriesFiles(event) && (dragging.value = --depth > 0)),
  );
  useEventListener(document, 'dragover', (event) => void (carriesFiles(event) && event.preventDefault()));
  useEventListener(document, 'drop', (event) => {
    depth = 0;
    dragging.value = false;
    if (!carriesFiles(event)) return;
    event.preventDefault();
    onFiles(filesIn(event.dataTransfer));
  });
  useEventListener(document, 'paste', (event) => {
    const inField =
      event.target instanceof Element &&
      event.target.matches('input:not([type=file]), textarea:not(.takes-paste)');
    const files = inField ? [] : filesIn(event.clipboardData);
    if (files.length === 0) return;
    // Megabytes of text in a field would freeze the page.
    event.preventDefault();
    onFiles(files);
  });
  return dragging;
}
