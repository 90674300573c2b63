import type { ImportOptions, Reading } from '@gridhull/contracts';
import { fillGaps, openSeriesFile, type SeriesFile } from '@gridhull/series';

/** Reads series from one file and fills their gaps as asked. Each sheet is opened once. */
export class SeriesReader {
  private readonly sheets = new Map<string | undefined, SeriesFile>();

  constructor(private readonly bytes: Uint8Array) {}

  async open(sheet?: string): Promise<SeriesFile> {
    const file = this.sheets.get(sheet) ?? (await openSeriesFile(this.bytes, { sheet }));
    this.sheets.set(sheet, file);
    return file;
  }

  async read({ fill, ...options }: ImportOptions): Promise<Reading> {
    const reading = (await this.open(options.sheet)).read(options);
    const timeZone = options.timeZone ?? reading.timeZone;
    return fillGaps({ ...reading, timeZone }, fill, timeZone ?? 'UTC');
  }
}
