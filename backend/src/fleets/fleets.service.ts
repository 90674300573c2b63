import {
  fleetChangeSchema,
  type NewFleet,
  newFleetSchema,
  Refusal,
  type StoredFleet,
  validate,
} from '@gridhull/contracts';
import { convertFleet } from '@gridhull/dispatch';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Shelf } from '../store/shelf';
import { FleetEntity } from './fleet.entity';

/** A stored fleet stands alone: its limits are numbers, and can be met. */
function checkLimits(generators: NewFleet['generators']): void {
  for (const [index, { min, max }] of generators.entries()) {
    const refuse = (field: string, message: string): never => {
      throw new Refusal({ field: `generators.${index}.${field}`, message });
    };
    for (const [field, limit = 0] of Object.entries({ min, max }))
      if (![limit].flat().every((value) => typeof value === 'number' && value >= 0))
        refuse(field, 'must be a number from 0 up, or a list of them, in a stored fleet');
    if (typeof min === 'number' && typeof max === 'number' && max > 0 && min > max)
      refuse('min', `${min} is above max (${max}); lower it or raise max`);
  }
}

/** Keeps a fleet as it was given, so that a field left out stays free to follow its default. */
@Injectable()
export class FleetsService {
  private readonly shelf: Shelf<FleetEntity>;

  constructor(@InjectRepository(FleetEntity) rows: Repository<FleetEntity>) {
    this.shelf = new Shelf(rows, 'fleet');
  }

  list(): Promise<StoredFleet[]> {
    return this.shelf.list();
  }

  get(id: string): Promise<StoredFleet> {
    return this.shelf.whole(id);
  }

  async add(fields: NewFleet, id?: string): Promise<StoredFleet> {
    return this.get(await this.shelf.add(this.checked(fields), id));
  }

  async change(id: string, change: Partial<NewFleet>): Promise<StoredFleet> {
    validate(fleetChangeSchema, change);
    const stored = await this.get(id);
    const { name = stored.name, unit = stored.unit } = change;
    const generators = change.generators ?? convertFleet(stored.generators, stored.unit, unit);
    return this.shelf.change(id, this.checked({ name, unit, generators }));
  }

  remove(id: string): Promise<void> {
    return this.shelf.remove(id);
  }

  private checked(fields: NewFleet): NewFleet {
    const { name } = validate(newFleetSchema, fields);
    checkLimits(fields.generators);
    return { ...fields, name };
  }
}
