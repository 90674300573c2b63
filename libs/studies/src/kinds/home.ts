import { type Battery, NO_BATTERY, type StudyTariff, type ValidStudy } from '@gridhull/contracts';
import type { ForecastBand } from '@gridhull/dispatch';
import type { BilledHome, HomeProblem } from '@gridhull/home';
import { gridOf, stepNamer, type TimeGrid } from '@gridhull/series';
import { chargesOf, type Prices } from '@gridhull/tariffs';
import { resolveBand } from '../bands';
import type { Inputs } from '../inputs';
import { bandsWithDrawAsLoad } from '../inverter-draw';
import { type ResolvedTariff, resolveTariff } from '../tariff';

type SiteFields = Omit<ValidStudy<'home-schedule'>, 'kind' | 'tariff' | 'battery'> & { battery?: Battery };

/** A home without its tariff, as numbers. */
export interface Site {
  grid: TimeGrid;
  home: Omit<HomeProblem, keyof Prices>;
  /** The load without the inverter's draw. */
  givenLoad: Float64Array;
  bands: { load: ForecastBand; pv: ForecastBand };
}

export interface ResolvedHome extends ResolvedTariff {
  grid: TimeGrid;
  problem: HomeProblem;
  feedIn?: BilledHome['feedIn'];
}

export async function resolveSite(study: SiteFields, inputs: Inputs): Promise<Site> {
  const grid = gridOf(study.window);
  const load = await resolveBand(study.load, { field: 'load', grid, unit: 'kW', inputs });
  const bands = bandsWithDrawAsLoad(
    load,
    await resolveBand(study.pv, { field: 'pv', grid, unit: 'kW', inputs }),
  );
  const home = {
    load: bands.load.expected,
    pv: bands.pv.expected,
    battery: study.battery ?? NO_BATTERY,
    maxImport: study.grid.maxImport ?? Infinity,
    maxExport: study.grid.maxExport ?? Infinity,
    curtailment: study.curtailment,
    chargeFromGrid: study.chargeFromGrid,
    exportFromBattery: study.exportFromBattery,
    nameStep: stepNamer(grid),
  };
  return { grid, home, bands, givenLoad: load.expected };
}

export function underTariff(
  { grid, home }: Site,
  { tariff, prices, basePrices }: ResolvedTariff,
): ResolvedHome {
  const feedIn = tariff.feedIn && { pv: home.pv, price: tariff.feedIn.price };
  // Written out, since spreading two objects into one takes as long as a tenth of a day's plan.
  const problem: HomeProblem = {
    stepHours: prices.stepHours,
    importPrice: prices.importPrice,
    exportPrice: prices.exportPrice,
    levelSlope: prices.levelSlope,
    load: home.load,
    pv: feedIn ? new Float64Array(grid.steps) : home.pv,
    battery: home.battery,
    maxImport: home.maxImport,
    maxExport: home.maxExport,
    curtailment: home.curtailment,
    chargeFromGrid: home.chargeFromGrid,
    exportFromBattery: home.exportFromBattery,
    nameStep: home.nameStep,
  };
  return { tariff, prices, basePrices, grid, problem, feedIn };
}

export async function resolveHome(
  site: Site,
  field: string,
  tariff: StudyTariff,
  inputs: Inputs,
): Promise<ResolvedHome> {
  return underTariff(site, await resolveTariff(field, tariff, site.grid, inputs));
}

export const billed = ({ problem, tariff, grid, feedIn }: ResolvedHome): BilledHome => ({
  problem,
  feedIn,
  charges: chargesOf(tariff, grid),
});

export const exportPricesOf = ({ exportPrice, importPrice }: HomeProblem): Float64Array =>
  exportPrice === 'import' ? importPrice : exportPrice;
