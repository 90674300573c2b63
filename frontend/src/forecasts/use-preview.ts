import type { Fault, Reading, ReadOptions } from '@gridhull/contracts';
import { useDebouncedValue } from '@mantine/hooks';
import { useEffect, useState } from 'react';
import { api } from '../api';
import { faultsOf } from '../forms';

const TYPING_PAUSE_MS = 200;

interface Preview {
  /** The options that this is the answer to. */
  options?: ReadOptions;
  reading?: Reading;
  error?: Error;
  /** Kept from earlier answers, since a refusal of another option lists none. */
  columns: string[];
}

const columnsIn = (faults: Fault[]): string[] | undefined =>
  faults.find(({ field }) => field === 'column')?.choices;

/** How the server reads `file` with these options. The last answer stays until the next arrives. */
export function usePreview(file: File, wanted: ReadOptions): Preview & { isCurrent: boolean } {
  const [options] = useDebouncedValue(wanted, TYPING_PAUSE_MS);
  const [preview, setPreview] = useState<Preview>({ columns: [] });
  useEffect(() => {
    let isWanted = true;
    api.previewForecast({ file, ...options }).then(
      (reading) => isWanted && setPreview({ options, reading, columns: reading.columns }),
      (error: Error) =>
        isWanted &&
        setPreview(({ columns }) => ({ options, error, columns: columnsIn(faultsOf(error)) ?? columns })),
    );
    return () => {
      isWanted = false;
    };
  }, [file, options]);
  return { ...preview, isCurrent: preview.options === wanted };
}
