import type { Fault, ForecastPreview, ImportOptions } from '@gridhull/contracts';
import { useDebouncedValue } from '@mantine/hooks';
import { useEffect, useState } from 'react';
import { api, useServerReturns } from '../api';
import { faultsOf } from '../forms';

const TYPING_PAUSE_MS = 200;

interface Preview extends ForecastPreview {
  /** The options that this is the answer to. */
  options?: ImportOptions;
  /** Kept from earlier answers, since a question about another option lists none. */
  columns: string[];
  sheets: string[];
}

const choicesIn = (faults: Fault[], option: string): string[] | undefined =>
  faults.find(({ field }) => field === option)?.choices;

function updated(last: Preview, options: ImportOptions, answer: ForecastPreview): Preview {
  const known = last.options?.sheet === options.sheet ? last.columns : [];
  return {
    ...answer,
    options,
    columns: answer.reading?.columns ?? choicesIn(answer.faults, 'column') ?? known,
    sheets: choicesIn(answer.faults, 'sheet') ?? last.sheets,
  };
}

/** How the server reads `file` with these options. The last answer stays until the next arrives. */
export function usePreview(file: File, wanted: ImportOptions): Preview & { isCurrent: boolean } {
  const [options] = useDebouncedValue(wanted, TYPING_PAUSE_MS);
  const [preview, setPreview] = useState<Preview>({ faults: [], columns: [], sheets: [] });
  const returns = useServerReturns();
  useEffect(() => {
    let isWanted = true;
    void api
      .previewForecast(file, options)
      .catch((error: Error) => ({ faults: faultsOf(error) }))
      .then((answer) => isWanted && setPreview((last) => updated(last, options, answer)));
    return () => {
      isWanted = false;
    };
  }, [file, options, returns]);
  return { ...preview, isCurrent: preview.options === wanted };
}
