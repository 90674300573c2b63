import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Study, withoutUnit } from '@gridhull/contracts';
import { gridOf, openSeriesFile, resample } from '@gridhull/series';
import { freezeStudy } from '@gridhull/studies';

/** An example with numbers in place of its files. Freezing leaves a portfolio's homes alone, so its wide file is read here. */
export async function withNumbers(example: Study, folder: string): Promise<Study> {
  const study = await freezeStudy(example, { folder });
  if (study.kind !== 'portfolio' || !('file' in study.homes)) return study;
  const file = await openSeriesFile(await readFile(join(folder, study.homes.file)));
  const grid = gridOf(study.window);
  const homes = file.columns.map((column) => ({
    name: withoutUnit(column),
    load: Array.from(resample(file.read({ column }, grid.timeZone), grid, undefined).values),
  }));
  return { ...study, homes };
}
