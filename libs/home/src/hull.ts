import type { Bounds, HomeHull } from '@gridhull/contracts';
import { dearestCorner, powerAt, storageHull, unwantedPv } from '@gridhull/sweep';
import { marginalCostsOf, nonConvexityBetween } from './convexity';
import { homeShortfall } from './feasibility';
import { planHome } from './plan';
import { type HomeProblem, homeStore } from './problem';

type Band = Bounds<Float64Array>;

/** Why no exact hull exists. */
function obstacle(low: HomeProblem, high: HomeProblem): string | undefined {
  const unserved = [high, low].map(homeShortfall).find(Boolean);
  if (unserved)
    return `at ${low.nameStep?.(unserved.step) ?? unserved.step} part of the band cannot keep the limits`;
  if ((low.chargeFromGrid === false || low.exportFromBattery === false) && !isDemandDear(low)) {
    return "a switch ties the battery's limits to the forecast while a price can be negative, so no corner bounds the plans";
  }
  return nonConvexityBetween(low, high);
}

/** Whether more demand can never lower the cost. */
function isDemandDear({
  importPrice,
  exportPrice,
  levelSlope,
  curtailment,
  maxExport,
}: HomeProblem): boolean {
  const isExportFree = exportPrice === 'import' ? levelSlope === 0 : exportPrice.every((price) => price >= 0);
  return (
    importPrice.every((price) => price >= 0) && (curtailment || (isExportFree && maxExport === Infinity))
  );
}

function costRange(low: HomeProblem, high: HomeProblem, pv: Band): { cost: Bounds<number>; exact: boolean } {
  const light = { load: low.load, pv: unwantedPv(pv, low.curtailment) };
  const isOpen = Array.from(
    light.load,
    (power, step) => power !== high.load[step] || light.pv[step] !== high.pv[step],
  );
  const dearest = dearestCorner(isOpen, (isHeavy) => {
    const pick = (part: 'load' | 'pv'): Float64Array =>
      light[part].map((value, step) => (isHeavy[step] ? high[part][step] : value));
    return planHome({ ...low, load: pick('load'), pv: pick('pv') }).cost;
  });
  // Any demand between the least and the most is as good as the most with the difference as PV to curtail.
  const most = high.load.map(
    (load, step) => load - (low.curtailment ? Math.min(0, high.pv[step]) : high.pv[step]),
  );
  const flexible = {
    ...low,
    curtailment: true,
    load: most,
    pv: most.map((load, step) => load - low.load[step] + low.pv[step]),
  };
  return {
    cost: { lower: planHome(flexible).cost, upper: dearest.cost },
    exact: dearest.exact,
  };
}

/** The same corners as a grid's bound a home's plans, with the meter in place of the fleet. */
export function homeHull(home: HomeProblem, load: Band, pv: Band): { hull?: HomeHull; warning?: string } {
  const low = { ...home, load: load.lower, pv: pv.upper };
  const high = { ...home, load: load.upper, pv: pv.lower };
  const cause = obstacle(low, high);
  if (cause) return { warning: `There are no bands, only the plan for the expected forecast: ${cause}.` };

  const [lowPlan, highPlan] = [planHome(low), planHome(high)];
  const { change, stored } = storageHull(marginalCostsOf(low), marginalCostsOf(high), homeStore(home));
  const { cost, exact } = isDemandDear(home)
    ? { cost: { lower: lowPlan.cost, upper: highPlan.cost }, exact: true }
    : costRange(low, high, pv);
  const listed = ({ lower, upper }: Band, convert = (value: number): number => value): Bounds => ({
    lower: Array.from(lower, convert),
    upper: Array.from(upper, convert),
  });
  const [lower, upper] = [lowPlan, highPlan].map((plan) =>
    plan.import.map((power, step) => power - plan.export[step]),
  );
  const hull = {
    exact,
    cost,
    load: listed(load),
    pv: listed(pv),
    batteryPower: listed(change, (energy) => powerAt(energy, home.battery, home.stepHours)),
    netImport: listed({ lower, upper }),
    stored: listed(stored),
  };
  return {
    hull,
    warning: exact
      ? undefined
      : 'The highest cost is the dearest found by a search that was cut short, because prices in the band change sign. The other bands are exact.',
  };
}
