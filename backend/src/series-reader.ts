import type { ImportOptions, Reading } from '@gridhull/contracts';
import { fillGaps, openSeriesFile, type SeriesFile } from '@gridhull/series';

export type SeriesReader = (options: ImportOptions) => Promise<Reading>;

/** Reads series from one file and fills their gaps as asked. Each sheet is opened once. */
export function seriesReader(bytes: Uint8Array): SeriesReader {
  const sheets = new Map<string | undefined, SeriesFile>();
  return async ({ fill, ...options }) => {
    const { sheet } = options;
    const file = sheets.get(sheet) ?? (await openSeriesFile(bytes, { sheet }));
    sheets.set(sheet, file);
    const reading = file.read(options);
    const timeZone = options.timeZone ?? reading.timeZone;
    return fillGaps({ ...reading, timeZone }, fill, timeZone ?? 'UTC');
  };
}
