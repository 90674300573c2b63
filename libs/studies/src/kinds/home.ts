import { Refusal, type Tariff, type ValidStudy } from '@gridhull/contracts';
import type { HomeProblem } from '@gridhull/home';
import { gridOf, stepNamer, type TimeGrid } from '@gridhull/series';
import { priceCalendar } from '@gridhull/tariffs';
import type { Inputs } from '../inputs';
import { drawAsLoad } from '../inverter-draw';

export interface ResolvedHome {
  grid: TimeGrid;
  problem: HomeProblem;
  /** The import prices wherever no period applies. */
  basePrices: Float64Array;
}

function checkExportPrices({ exportPrice, periods }: Tariff): void {
  const index =
    exportPrice === 'import' ? periods.findIndex((period) => period.exportPrice !== undefined) : -1;
  if (index < 0) return;
  throw new Refusal({
    field: `tariff.periods.${index}.exportPrice`,
    message: `cannot be given where the tariff's exportPrice is "import"; remove it, or give the tariff an export price`,
  });
}

/** The fields that every study of one home shares, as numbers. */
export async function resolveHome(
  study: Omit<ValidStudy<'home-schedule'>, 'kind'>,
  inputs: Inputs,
): Promise<ResolvedHome> {
  const { tariff } = study;
  const grid = gridOf(study.window);
  checkExportPrices(tariff);
  const { load, pv } = drawAsLoad(
    await inputs.series('load', study.load, grid, { power: 'kW' }),
    await inputs.series('pv', study.pv, grid, { power: 'kW' }),
  );
  const money = { currency: tariff.currency };
  const basePrices = await inputs.series('tariff.price', tariff.price, grid, money);
  const baseExportPrices =
    tariff.exportPrice === 'import'
      ? basePrices
      : await inputs.series('tariff.exportPrice', tariff.exportPrice, grid, money);
  const { importPrice, exportPrice } = priceCalendar(tariff, basePrices, baseExportPrices, grid);
  const problem: HomeProblem = {
    stepHours: grid.stepMinutes / 60,
    load,
    pv,
    importPrice,
    exportPrice: tariff.exportPrice === 'import' ? 'import' : exportPrice,
    levelSlope: tariff.levelSlope,
    battery: study.battery,
    maxImport: study.grid.maxImport ?? Infinity,
    maxExport: study.grid.maxExport ?? Infinity,
    curtailment: study.curtailment,
    nameStep: stepNamer(grid),
  };
  return { grid, problem, basePrices };
}
