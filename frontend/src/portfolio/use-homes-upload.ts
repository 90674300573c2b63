import type { Fault, ImportOptions } from '@gridhull/contracts';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useMemo, useRef, useState } from 'react';
import { refresh } from '../api';
import { QUESTIONS } from '../forecasts/Question';
import { usePreview } from '../forecasts/use-preview';
import { type HomeSource, storeColumns, type StoredHomes, storeFiles, type UnreadHome } from './store-homes';

export interface UploadChoices {
  isWide: boolean;
  options: ImportOptions;
  pvColumn?: string;
  /** The columns of a wide file that are not homes. */
  skipped: string[];
}

interface HomesUpload {
  /** The homes that are still to be stored. */
  waiting: HomeSource[];
  /** Those of them that were tried, and refused. */
  unread?: UnreadHome[];
  /** The place among `waiting` of the one whose reading is shown. */
  shown: number;
  show: (place: number) => void;
  preview: ReturnType<typeof usePreview>;
  store: () => void;
  /** Set while many files are being stored. */
  progress?: { files: number; stop: () => void };
  isStoring: boolean;
  error: Error | null;
}

export const isQuestion = ({ field = '' }: Fault): boolean => QUESTIONS[field] !== undefined;

/** Reads one home as a sample, and stores all with the same options. Those that are refused can be tried again. */
export function useHomesUpload(
  files: File[],
  { isWide, options, pvColumn, skipped }: UploadChoices,
  onStored: (stored: StoredHomes) => void,
): HomesUpload {
  const [unread, setUnread] = useState<UnreadHome[]>();
  const [columns, setColumns] = useState<string[]>([]);
  const [place, show] = useState(0);
  const [filesDone, setFilesDone] = useState(0);
  const stopper = useRef<AbortController>(null);
  useEffect(() => () => stopper.current?.abort(), []);

  const all: HomeSource[] = isWide
    ? columns.map((column) => ({ file: files[0], column }))
    : files.map((file) => ({ file }));
  const waiting = (unread ?? all).filter(({ column }) => column === undefined || !skipped.includes(column));
  const shown = place < waiting.length ? place : 0;
  const { file = files[0], column } = waiting.at(shown) ?? {};
  const preview = usePreview(
    file,
    useMemo(() => (isWide ? { ...options, column } : options), [isWide, options, column]),
  );
  if (preview.isCurrent && preview.columns.join('\n') !== columns.join('\n')) setColumns(preview.columns);

  const { mutate, isPending, error } = useMutation({
    mutationFn: async () => {
      const { signal } = (stopper.current = new AbortController());
      setFilesDone(0);
      const stored = isWide
        ? await storeColumns(
            file,
            waiting.flatMap((home) => home.column ?? []),
            options,
          )
        : await storeFiles(
            waiting.map((home) => home.file),
            options,
            pvColumn,
            { onFile: setFilesDone, signal },
          );
      await refresh('forecasts');
      return stored;
    },
    onSuccess: (stored) => {
      setUnread(stored.unread);
      show(
        Math.max(
          0,
          stored.unread.findIndex(({ faults }) => faults.some(isQuestion)),
        ),
      );
      onStored(stored);
    },
  });
  return {
    waiting,
    unread,
    shown,
    show,
    preview,
    store: () => mutate(),
    progress: isPending && !isWide ? { files: filesDone, stop: () => stopper.current?.abort() } : undefined,
    isStoring: isPending,
    error,
  };
}
