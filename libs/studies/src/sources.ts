import { type FileSource, type ForecastSource, Refusal, type TimeSeries } from '@gridhull/contracts';
import { openSeriesFile, type SeriesFile } from '@gridhull/series';
import type { PlanMemory } from './kinds/tariff-comparison-memory';

/** Where a study's files and forecasts come from. A study that names a missing source is refused. */
export interface Sources {
  readFile?(path: string): Promise<Uint8Array>;
  /** The names of the files in a folder. */
  listFolder?(path: string): Promise<string[]>;
  forecast?(id: string): Promise<TimeSeries | undefined>;
  /** Called during a long study with the share that is done, from 0 to 1. */
  onProgress?(share: number): void;
  /** Shared by successive tariff comparisons, whose files and forecasts must not change in between. */
  plans?: PlanMemory;
}

export type LoadedSeries = TimeSeries & { warnings?: string[] };

const KEPT_FILES = 4;
const KEPT_FORECASTS = 8;

/** Keeps the most recently used, so that a portfolio's thousands of sources do not pile up. */
async function cached<Value>(
  cache: Map<string, Value>,
  most: number,
  key: string,
  load: () => Promise<Value>,
): Promise<Value> {
  const value = cache.get(key) ?? (await load());
  cache.delete(key);
  cache.set(key, value);
  if (cache.size > most) cache.delete([...cache.keys()][0]);
  return value;
}

const noFiles = (): Refusal =>
  new Refusal({
    field: 'file',
    message:
      'files cannot be read here; upload the file and use { "forecast": id }, or give its contents in the study',
  });

/** Loads the series of one study. A file or forecast that is named again soon is not fetched again. */
export class SeriesLoader {
  private readonly files = new Map<string, SeriesFile>();
  private readonly forecasts = new Map<string, TimeSeries>();

  constructor(private readonly sources: Sources) {}

  load(source: FileSource | ForecastSource, timeZone: string): Promise<LoadedSeries> {
    return 'file' in source
      ? this.readFile(source, timeZone)
      : cached(this.forecasts, KEPT_FORECASTS, source.forecast, () => this.fetchForecast(source.forecast));
  }

  requireFiles(): void {
    if (!this.sources.readFile) throw noFiles();
  }

  async bytes(path: string): Promise<Uint8Array> {
    if (!this.sources.readFile) throw noFiles();
    return this.sources.readFile(path);
  }

  /** The paths of the data files in a folder, by name. */
  async filesIn(folder: string): Promise<string[]> {
    if (!this.sources.listFolder) throw noFiles();
    const names = await this.sources.listFolder(folder);
    return names
      .filter((name) => /^[^.~].*\.(csv|tsv|txt|xlsx|json|xml)$/i.test(name))
      .sort()
      .map((name) => `${folder}/${name}`);
  }

  open(path: string, sheet?: string): Promise<SeriesFile> {
    return cached(this.files, KEPT_FILES, JSON.stringify([path, sheet]), async () =>
      openSeriesFile(await this.bytes(path), { sheet }),
    );
  }

  private async readFile(source: FileSource, timeZone: string): Promise<LoadedSeries> {
    return (await this.open(source.file, source.sheet)).read(source, timeZone);
  }

  private async fetchForecast(id: string): Promise<TimeSeries> {
    if (!this.sources.forecast) {
      const message = 'stored forecasts exist only on a server; use { "file": path }, or give the numbers';
      throw new Refusal({ field: 'forecast', message });
    }
    const forecast = await this.sources.forecast(id);
    if (!forecast) {
      const message = `no stored forecast has the id ${JSON.stringify(id)}; it may have been deleted, so choose another`;
      throw new Refusal({ field: 'forecast', message });
    }
    return forecast;
  }
}
