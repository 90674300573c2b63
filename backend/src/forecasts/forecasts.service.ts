import {
  type ForecastChange,
  type ForecastSummary,
  type NewColumns,
  type NewForecast,
  type NewForecasts,
  Refusal,
  type StoredColumns,
  type StoredForecast,
} from '@gridhull/contracts';
import { HttpStatus, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { HttpRefusal } from '../http/problem.filter';
import { seriesReader } from '../series-reader';
import { Shelf } from '../store/shelf';
import { TariffEntity } from '../tariffs/tariff.entity';
import { tariffSources } from '../tariffs/tariff-sources';
import { ForecastEntity } from './forecast.entity';
import { unpackSteps } from './packed-steps';
import { checkKind, readColumns, readRow } from './read-rows';

const summaryOf = ({ series, filled, timeZone, ...fields }: ForecastEntity): ForecastSummary => ({
  ...fields,
  timeZone: timeZone ?? undefined,
});

type AddedForecast = ForecastSummary & { warnings: string[] };

@Injectable()
export class ForecastsService {
  private readonly shelf: Shelf<ForecastEntity>;

  constructor(
    @InjectRepository(ForecastEntity) rows: Repository<ForecastEntity>,
    @InjectRepository(TariffEntity) private readonly tariffs: Repository<TariffEntity>,
  ) {
    this.shelf = new Shelf(rows, 'forecast');
  }

  async list(): Promise<ForecastSummary[]> {
    return (await this.shelf.list()).map(summaryOf);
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

  async add(file: Uint8Array, forecast: NewForecast, id?: string): Promise<AddedForecast> {
    const { row, warnings } = await readRow(seriesReader(file), forecast);
    return this.added(await this.shelf.add(row, id), warnings);
  }

  /** Every series is read before any is stored. */
  async addAll(file: Uint8Array, { series, ...shared }: NewForecasts): Promise<AddedForecast[]> {
    const read = seriesReader(file);
    const readings = [];
    for (const [index, forecast] of series.entries()) {
      try {
        readings.push(await readRow(read, { ...shared, ...forecast }));
      } catch (error) {
        throw error instanceof Refusal ? error.within(`series.${index}`) : error;
      }
    }
    const ids = await this.shelf.addAll(readings.map(({ row }) => row));
    return Promise.all(readings.map(({ warnings }, index) => this.added(ids[index], warnings)));
  }

  async addColumns(file: Uint8Array, columns: NewColumns): Promise<StoredColumns> {
    const { read, unread } = await readColumns(file, columns);
    if (read.length === 0) return { stored: [], unread };
    const ids = await this.shelf.addAll(read.map(({ row }) => row));
    const summaries = new Map((await this.list()).map((summary) => [summary.id, summary]));
    const stored = read.flatMap(({ column, warnings }, index) => {
      const summary = summaries.get(ids[index]);
      return summary ? [{ ...summary, column, warnings }] : [];
    });
    return { stored, unread };
  }

  async change(id: string, change: ForecastChange): Promise<ForecastSummary> {
    if (change.kind) checkKind(change.kind, (await this.shelf.brief(id)).unit);
    return summaryOf(await this.shelf.change(id, change));
  }

  /** A saved study holds its own numbers, but a tariff only points to its price forecast. */
  async remove(id: string): Promise<void> {
    const users = (await this.tariffs.find()).filter(({ tariff }) =>
      tariffSources(tariff).some(({ source }) => 'forecast' in source && source.forecast === id),
    );
    if (users.length > 0) {
      const faults = users.map(({ name }) => ({
        message: `The tariff "${name}" takes its prices from this forecast; change or delete that tariff first`,
      }));
      throw new HttpRefusal(HttpStatus.CONFLICT, faults);
    }
    await this.shelf.remove(id);
  }

  private async added(id: string, warnings: string[]): Promise<AddedForecast> {
    return { ...summaryOf(await this.shelf.brief(id)), warnings };
  }
}
