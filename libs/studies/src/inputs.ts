import {
  type Actuals,
  type FileSource,
  type ForecastSource,
  Refusal,
  type Series,
} from '@gridhull/contracts';
import { counted, filledWarning, knownValues, resample, type TimeGrid, within } from '@gridhull/series';
import { zeros } from '@gridhull/sweep';
import { conversion, currencyWarning, type Measure } from './measure';
import { type LoadedSeries, SeriesLoader, type Sources } from './sources';

export type Source = FileSource | ForecastSource;
export type Edge = 'values' | 'lower' | 'upper';

/** A file or forecast, ready to be put on a study's grid. */
export interface OpenSource {
  hasBand: boolean;
  onGrid(edge: Edge): Float64Array;
}

/** Numbers, a band of them, or a whole tariff. */
export type Replacement = Float64Array | object;

export const isSource = (series: Series): series is Source =>
  typeof series === 'object' && !Array.isArray(series);

const refusedWithin =
  (field: string) =>
  (error: unknown): never => {
    throw error instanceof Refusal ? error.within(field) : error;
  };

function listOnGrid(field: string, list: number[], grid: TimeGrid): Float64Array {
  if (list.length === grid.steps) {
    const values = zeros(list.length);
    values.set(list);
    return values;
  }
  throw new Refusal({
    field,
    message: `has ${counted(list.length, 'value')}, but the window has ${counted(grid.steps, 'step')} of ${grid.stepMinutes} minutes; give one value a step`,
  });
}

/** Turns the series of one study into numbers on its grid, and keeps what it met on the way. */
export class Inputs {
  readonly warnings: string[] = [];
  /** The numbers that stand for each file and forecast, by the path of its field. */
  readonly replacements = new Map<string, Replacement>();

  constructor(
    private readonly sources: Sources,
    private readonly loader = new SeriesLoader(sources),
  ) {}

  /** The same sources, with warnings and replacements of their own. */
  apart(): Inputs {
    return new Inputs(this.sources, this.loader);
  }

  requireFiles(field: string): void {
    within(field, () => this.loader.requireFiles());
  }

  filesIn(field: string, folder: string): Promise<string[]> {
    return this.loader.filesIn(folder).catch(refusedWithin(field));
  }

  async columnsOf(field: string, path: string, sheet?: string): Promise<string[]> {
    const { columns, passedOver } = await this.loader.open(path, sheet).catch(refusedWithin(field));
    return [...columns, ...passedOver];
  }

  get plans(): Sources['plans'] {
    return this.sources.plans;
  }

  progress(share: number): void {
    this.sources.onProgress?.(share);
  }

  bytes(field: string, path: string): Promise<Uint8Array> {
    return this.loader.bytes(path).catch(refusedWithin(field));
  }

  warn(field: string, warning: string | undefined): void {
    const text = `${field}: ${warning}`;
    if (warning && !this.warnings.includes(text)) this.warnings.push(text);
  }

  async series(field: string, series: Series, grid: TimeGrid, measure: Measure): Promise<Float64Array> {
    if (typeof series === 'number') return zeros(grid.steps).fill(series);
    if (isSource(series)) {
      const values = (await this.open(field, series, grid, measure)).onGrid('values');
      this.replacements.set(field, values);
      return values;
    }
    return listOnGrid(field, series, grid);
  }

  /** Like `series`, but a step without a value is NaN, neither refused nor filled. */
  async known(field: string, actuals: Actuals, grid: TimeGrid, measure: Measure): Promise<Float64Array> {
    if (typeof actuals === 'number' || Array.isArray(actuals))
      return this.series(field, actuals, grid, measure);
    if ('measured' in actuals)
      return listOnGrid(
        field,
        actuals.measured.map((value) => value ?? NaN),
        grid,
      );
    const { series, adjust } = await this.load(field, actuals, grid, measure);
    return knownValues(series, grid).map(adjust);
  }

  private async load(
    field: string,
    source: Source,
    grid: TimeGrid,
    measure: Measure,
  ): Promise<{ series: LoadedSeries; adjust: (value: number) => number }> {
    const series = await this.loader.load(source, grid.timeZone).catch(refusedWithin(field));
    const convert = within(field, () => conversion(series.unit, measure));
    for (const warning of series.warnings ?? []) this.warn(field, warning);
    const { scale = 1, add = 0 } = source;
    return { series, adjust: (value) => convert(value) * scale + add };
  }

  async open(field: string, source: Source, grid: TimeGrid, measure: Measure): Promise<OpenSource> {
    const { series, adjust } = await this.load(field, source, grid, measure);
    this.warn(field, filledWarning(series, grid));
    if (source.scale === undefined) this.warn(field, currencyWarning(series.unit, measure));
    return {
      hasBand: Boolean(series.lower && series.upper),
      onGrid: (edge) => {
        const { start, stepMinutes, [edge]: values = series.values } = series;
        const resampled = within(field, () => resample({ start, stepMinutes, values }, grid, source.fill));
        this.warn(field, resampled.warning);
        return resampled.values.map(adjust);
      },
    };
  }
}
