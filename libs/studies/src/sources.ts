import { type FileSource, type ForecastSource, Refusal, type TimeSeries } from '@gridhull/contracts';
import { openSeriesFile, type SeriesFile } from '@gridhull/series';

/** Where a study's files and forecasts come from. A study that names a missing source is refused. */
export interface Sources {
  readFile?(path: string): Promise<Uint8Array>;
  forecast?(id: string): Promise<TimeSeries | undefined>;
  /** Called during a long study with the share that is done, from 0 to 1. */
  onProgress?(share: number): void;
}

export type LoadedSeries = TimeSeries & { warnings?: string[] };

/** Loads the series of one study. Each file and forecast is fetched once, however often it is named. */
export class SeriesLoader {
  private readonly files = new Map<string, SeriesFile>();
  private readonly forecasts = new Map<string, TimeSeries>();

  constructor(private readonly sources: Sources) {}

  load(source: FileSource | ForecastSource, timeZone: string): Promise<LoadedSeries> {
    return 'file' in source ? this.readFile(source, timeZone) : this.fetchForecast(source.forecast);
  }

  async bytes(path: string): Promise<Uint8Array> {
    if (this.sources.readFile) return this.sources.readFile(path);
    const message =
      'files cannot be read here; upload the file and use { "forecast": id }, or give its contents in the study';
    throw new Refusal({ field: 'file', message });
  }

  private async readFile(source: FileSource, timeZone: string): Promise<LoadedSeries> {
    const { file: path, sheet } = source;
    const key = JSON.stringify([path, sheet]);
    const file = this.files.get(key) ?? (await openSeriesFile(await this.bytes(path), { sheet }));
    this.files.set(key, file);
    return file.read(source, timeZone);
  }

  private async fetchForecast(id: string): Promise<TimeSeries> {
    if (!this.sources.forecast) {
      const message = 'stored forecasts exist only on a server; use { "file": path }, or give the numbers';
      throw new Refusal({ field: 'forecast', message });
    }
    const forecast = this.forecasts.get(id) ?? (await this.sources.forecast(id));
    if (!forecast) {
      const message = `no stored forecast has the id ${JSON.stringify(id)}; it may have been deleted, so choose another`;
      throw new Refusal({ field: 'forecast', message });
    }
    this.forecasts.set(id, forecast);
    return forecast;
  }
}
