import type { ForecastSummary, StoredForecast } from '@gridhull/contracts';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Shelf } from '../store/shelf';
import { ForecastEntity } from './forecast.entity';
import { unpackSteps } from './packed-steps';

export const summaryOf = ({ series, filled, timeZone, ...fields }: ForecastEntity): ForecastSummary => ({
  ...fields,
  timeZone: timeZone ?? undefined,
});

/** The stored forecasts, as a server and a worker both read them. */
@Injectable()
export class ForecastStore {
  readonly shelf: Shelf<ForecastEntity>;

  constructor(store: DataSource) {
    this.shelf = new Shelf(store.getRepository(ForecastEntity), 'forecast');
  }

  async get(id: string): Promise<StoredForecast> {
    const row = await this.shelf.whole(id);
    const all = unpackSteps(row.series);
    const part = (index: number): typeof all => all.slice(index * row.steps, (index + 1) * row.steps);
    return {
      ...summaryOf(row),
      values: part(0),
      ...(row.hasBand && { lower: part(1), upper: part(2) }),
      ...(row.filled && { filled: row.filled }),
    };
  }

  async find(id: string): Promise<StoredForecast | undefined> {
    return (await this.shelf.has(id)) ? this.get(id) : undefined;
  }
}
