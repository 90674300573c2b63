import { type NewTariff, Refusal, type StoredTariff, type Tariff } from '@gridhull/contracts';
import { within } from '@gridhull/series';
import { checkTariff } from '@gridhull/tariffs';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { ForecastStore } from '../forecasts/forecast-store';
import { Shelf } from '../store/shelf';
import { TariffEntity } from './tariff.entity';
import { tariffSources } from './tariff-sources';

@Injectable()
export class TariffsService {
  private readonly shelf: Shelf<TariffEntity>;

  constructor(
    @InjectRepository(TariffEntity) rows: Repository<TariffEntity>,
    private readonly forecasts: ForecastStore,
  ) {
    this.shelf = new Shelf(rows, 'tariff');
  }

  list(): Promise<StoredTariff[]> {
    return this.shelf.list();
  }

  get(id: string): Promise<StoredTariff> {
    return this.shelf.whole(id);
  }

  async add(fields: NewTariff & { warnings?: string[] }, id?: string): Promise<StoredTariff> {
    await this.check(fields.tariff);
    return this.get(await this.shelf.add({ warnings: [], ...fields }, id));
  }

  async change(id: string, change: Partial<NewTariff>): Promise<StoredTariff> {
    if (change.tariff) await this.check(change.tariff);
    return this.shelf.change(id, change);
  }

  remove(id: string): Promise<void> {
    return this.shelf.remove(id);
  }

  /** A stored tariff must be one that a study over HTTP can use. */
  private async check(tariff: Tariff): Promise<void> {
    within('tariff', () => checkTariff(tariff));
    const prices = (await this.forecasts.shelf.list()).filter(({ kind }) => kind === 'price');
    for (const { field, source } of tariffSources(tariff)) {
      if ('file' in source) {
        const message = 'is never accepted over HTTP; upload the file and give { "forecast": id }';
        throw new Refusal({ field: `tariff.${field}.file`, message });
      }
      if (!prices.some(({ id }) => id === source.forecast))
        throw new Refusal({
          field: `tariff.${field}.forecast`,
          message: 'must be the id of a stored price forecast',
        });
    }
  }
}
