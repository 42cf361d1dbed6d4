import { useEffect, useState } from 'react';
import { expectPlots } from '../plots/load-plotly.ts';
import { openFiles } from '../store/files.ts';
import { redo, undo } from '../store/history.ts';
import { hasUnsavedWork } from '../store/saving.ts';

function isTyping({ target }: Event): boolean {
  return target instanceof HTMLInputElement && ['text', 'search'].includes(target.type);
}

function dialogIsOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

/** Opens whatever is dropped or pasted anywhere on the page. Returns whether files hover over it. */
export function useFileDrop(): boolean {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    const onDrag = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      handle: (files: File[]) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle([...event.dataTransfer.files]);
      };
      window.addEventListener(type, listener, stop);
    };
    onDrag('dragenter', () => {
      setDepth((old) => old + 1);
      expectPlots();
    });
    onDrag('dragleave', () => setDepth((old) => Math.max(0, old - 1)));
    onDrag('dragover', () => undefined);
    onDrag('drop', (files) => {
      setDepth(0);
      openFiles(files);
    });

    let pastes = 0;
    const onPaste = (event: ClipboardEvent): void => {
      if (isTyping(event) || dialogIsOpen() || !event.clipboardData) return;
      // Spreadsheets put a picture of the cells beside their text, so rows of text come first.
      const text = event.clipboardData.getData('text/plain');
      const files = [...event.clipboardData.files];
      const asText =
        text !== '' && (files.length === 0 || (text.includes('\t') && files[0].type.startsWith('image/')));
      openFiles(asText ? [new File([text], `Pasted ${++pastes}`)] : files);
    };
    window.addEventListener('paste', onPaste, stop);
    return () => stop.abort();
  }, []);
  return depth > 0;
}

export function useUndoKeys(): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key?.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || isTyping(event) || dialogIsOpen() || !['z', 'y'].includes(key))
        return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);
}

/** While some work lives only in this page, the browser asks before it is closed or reloaded. */
export function useLeaveWarning(): void {
  useEffect(() => {
    const ask = (event: BeforeUnloadEvent): void => {
      if (hasUnsavedWork()) event.preventDefault();
    };
    window.addEventListener('beforeunload', ask);
    return () => window.removeEventListener('beforeunload', ask);
  }, []);
}
