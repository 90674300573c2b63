import { useWindowEvent } from '@mantine/hooks';
import { useState } from 'react';

/** Hands over the files that are dropped anywhere on the page, and tells whether some are held over it. */
export function useDroppedFiles(take: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useWindowEvent('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(true);
  });
  useWindowEvent('dragleave', () => setOver(false));
  useWindowEvent('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    setOver(false);
    take([...event.dataTransfer.files]);
  });
  return isOver;
}
