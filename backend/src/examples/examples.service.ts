import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  type LoadedExamples,
  type NewBattery,
  type StoredItem,
  type Study,
  type Tariff,
  tariffSchema,
  validate,
} from '@gridhull/contracts';
import { parseJson } from '@gridhull/series';
import { type Example, EXAMPLES } from '@gridhull/data';
import { readFleet } from '@gridhull/dispatch';
import { Inject, Injectable } from '@nestjs/common';
import { BatteriesService } from '../fleets/batteries.service';
import { FleetsService } from '../fleets/fleets.service';
import { ForecastsService } from '../forecasts/forecasts.service';
import { StudiesService } from '../studies/studies.service';
import { tariffSources } from '../tariffs/tariff-sources';
import { TariffsService } from '../tariffs/tariffs.service';
import { withNumbers } from './with-numbers';

export const EXAMPLES_FOLDER = Symbol('examples folder');

/** An example always has the same id, so the primary key keeps it single even under concurrent requests. */
const idOf = ({ name }: Example): string =>
  `example-${createHash('sha256').update(name).digest('hex').slice(0, 16)}`;

/** A stored tariff cannot name a file, so it takes the example forecast that was read from that file. */
function onStoredForecasts(tariff: Tariff): Tariff {
  const stored = { ...tariff };
  for (const { field, source } of tariffSources(tariff)) {
    const example = EXAMPLES.forecasts.find(({ file }) => 'file' in source && source.file === `../${file}`);
    if (example) stored[field] = { forecast: idOf(example), scale: source.scale, add: source.add };
  }
  return stored;
}

@Injectable()
export class ExamplesService {
  constructor(
    @Inject(EXAMPLES_FOLDER) private readonly folder: string,
    private readonly forecasts: ForecastsService,
    private readonly tariffs: TariffsService,
    private readonly fleets: FleetsService,
    private readonly batteries: BatteriesService,
    private readonly studies: StudiesService,
  ) {}

  async load(): Promise<LoadedExamples> {
    return {
      forecasts: await this.stock(this.forecasts, EXAMPLES.forecasts, ({ name, kind, options }, bytes, id) =>
        this.forecasts.add(bytes, { name, kind, ...options }, id),
      ),
      tariffs: await this.stock(this.tariffs, EXAMPLES.tariffs, ({ name }, bytes, id) =>
        this.tariffs.add({ name, tariff: onStoredForecasts(validate(tariffSchema, parseJson(bytes))) }, id),
      ),
      fleets: await this.stock(this.fleets, EXAMPLES.fleets, async ({ name }, bytes, id) =>
        this.fleets.add({ name, unit: 'MW', generators: (await readFleet(bytes, 'MW')).generators }, id),
      ),
      batteries: await this.stock(this.batteries, EXAMPLES.batteries, (_, bytes, id) =>
        this.batteries.add(parseJson(bytes) as NewBattery, id),
      ),
      studies: await this.stock(this.studies, EXAMPLES.studies, async ({ name, file }, bytes, id) => {
        const study = await withNumbers(parseJson(bytes) as Study, dirname(join(this.folder, file)));
        return this.studies.add(name, study, { id });
      }),
    };
  }

  /** Adds the examples that are missing, last first, so that a list of the newest shows them in order. */
  private async stock<Entry extends Example, Item extends StoredItem>(
    store: { list(): Promise<Item[]> },
    examples: Entry[],
    add: (example: Entry, bytes: Buffer, id: string) => Promise<unknown>,
  ): Promise<Item[]> {
    const present = new Set((await store.list()).map(({ id }) => id));
    for (const example of examples.toReversed()) {
      if (present.has(idOf(example))) continue;
      await add(example, await readFile(join(this.folder, example.file)), idOf(example));
    }
    const items = await store.list();
    return examples.flatMap((example) => items.filter(({ id }) => id === idOf(example)));
  }
}
