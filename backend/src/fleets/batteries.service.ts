import {
  batteryChangeSchema,
  type NewBattery,
  newBatterySchema,
  type StoredBattery,
  validate,
} from '@gridhull/contracts';
import { convertBattery } from '@gridhull/dispatch';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Shelf } from '../store/shelf';
import { BatteryEntity } from './battery.entity';

/** Keeps a battery as it was given, so that a field left out stays free to follow its default. */
@Injectable()
export class BatteriesService {
  private readonly shelf: Shelf<BatteryEntity>;

  constructor(@InjectRepository(BatteryEntity) rows: Repository<BatteryEntity>) {
    this.shelf = new Shelf(rows, 'battery');
  }

  list(): Promise<StoredBattery[]> {
    return this.shelf.list();
  }

  get(id: string): Promise<StoredBattery> {
    return this.shelf.whole(id);
  }

  async add(fields: NewBattery, id?: string): Promise<StoredBattery> {
    return this.get(await this.shelf.add(this.checked(fields), id));
  }

  async change(id: string, change: Partial<NewBattery>): Promise<StoredBattery> {
    validate(batteryChangeSchema, change);
    const stored = await this.get(id);
    const { name = stored.name, unit = stored.unit } = change;
    const battery = change.battery ?? convertBattery(stored.battery, stored.unit, unit);
    return this.shelf.change(id, this.checked({ name, unit, battery }));
  }

  remove(id: string): Promise<void> {
    return this.shelf.remove(id);
  }

  private checked(fields: NewBattery): NewBattery {
    const { name } = validate(newBatterySchema, fields);

    return { ...fields, name };
  }
}
