import type {
  ForecastChange,
  ForecastSummary,
  NewColumns,
  NewForecast,
  NewForecasts,
  StoredColumns,
} from '@gridhull/contracts';
import { HttpStatus, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { HttpRefusal } from '../http/problem.filter';
import type { Shelf } from '../store/shelf';
import { TariffEntity } from '../tariffs/tariff.entity';
import { tariffSources } from '../tariffs/tariff-sources';
import { RequestThreads } from '../threads/request-threads';
import { ForecastStore, summaryOf } from './forecast-store';
import type { ForecastEntity } from './forecast.entity';
import { checkKind } from './read-rows';

type AddedForecast = ForecastSummary & { warnings: string[] };

@Injectable()
export class ForecastsService {
  private readonly shelf: Shelf<ForecastEntity>;

  constructor(
    store: ForecastStore,
    private readonly threads: RequestThreads,
    @InjectRepository(TariffEntity) private readonly tariffs: Repository<TariffEntity>,
  ) {
    this.shelf = store.shelf;
  }

  async list(): Promise<ForecastSummary[]> {
    return (await this.shelf.list()).map(summaryOf);
  }

  async add(bytes: Uint8Array, options: NewForecast, id?: string): Promise<AddedForecast> {
    const { row, warnings } = await this.threads.file('readRow', { bytes, options });
    return this.added(await this.shelf.add(row, id), warnings);
  }

  /** Every series is read before any is stored. */
  async addAll(bytes: Uint8Array, options: NewForecasts): Promise<AddedForecast[]> {
    const readings = await this.threads.file('readRows', { bytes, options });
    const ids = await this.shelf.addAll(readings.map(({ row }) => row));
    return Promise.all(readings.map(({ warnings }, index) => this.added(ids[index], warnings)));
  }

  async addColumns(bytes: Uint8Array, options: NewColumns, signal: AbortSignal): Promise<StoredColumns> {
    const { read, unread } = await this.threads.file('readColumns', { bytes, options }, signal);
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
