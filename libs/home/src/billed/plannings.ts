import type { Planning } from '@gridhull/contracts';
import { changeAt } from '@gridhull/sweep';
import { type Charges, linksWithin } from '@gridhull/tariffs';
import { homeShortfall } from '../feasibility';
import { flowsOf, idlePlan, stepCost } from '../flows';
import { Meter } from '../meter';
import { type HomePlan, type HomeProblem, homeWithin } from '../problem';
import { type LinkedPlan, planLinked } from './plan-linked';

const SERIES = ['import', 'export', 'charge', 'discharge', 'curtailed', 'stored', 'storedValue'] as const;

/**
 * Each day is planned knowing only itself and the month so far. It starts where the last one ended, and ends with
 * `finalEnergy`, or as near to it as it can. Undefined where some day cannot keep the grid limits.
 */
async function planDaily(home: HomeProblem, charges: Charges): Promise<LinkedPlan | undefined> {
  const whole: LinkedPlan = idlePlan(home);
  let initialEnergy = home.battery.initialEnergy;
  for (const span of charges.calendar.days.filter(({ from, to }) => from < to)) {
    const { finalEnergy } = home.battery;
    const shortfall = homeShortfall(homeWithin(home, span, { initialEnergy, finalEnergy }));
    if (shortfall && shortfall.limit !== 'finalEnergy') return undefined;
    const day = homeWithin(home, span, {
      initialEnergy,
      finalEnergy: finalEnergy - (shortfall?.amount ?? 0),
    });
    const plan = await planLinked(day, linksWithin(charges, span, home.stepHours, whole), 'quick');
    for (const series of SERIES) whole[series].set(plan[series], span.from);
    if (!plan.exact) Object.assign(whole, { exact: false, gap: null, doubt: plan.doubt });
    initialEnergy = whole.stored[span.to - 1];
  }
  return {
    ...whole,
    cost: stepCost(home, whole),
    peakImport: whole.import.reduce((peak, power) => Math.max(peak, power), 0),
  };
}

/** The battery takes the PV surplus and covers the load, whatever the prices. Undefined where that breaks a grid limit. */
function selfConsume(home: HomeProblem): HomePlan | undefined {
  const { battery, stepHours } = home;
  const steps = home.load.length;
  const course = {
    change: new Float64Array(steps),
    stored: new Float64Array(steps),
    value: new Float64Array(steps),
  };
  const meter = new Meter(home);
  let stored = battery.initialEnergy;
  for (let step = 0; step < steps; step++) {
    const { demand, maxCharge, maxDischarge } = meter.moveTo(step);
    const wanted = changeAt(Math.max(-maxDischarge, Math.min(maxCharge, -demand)), battery, stepHours);
    course.change[step] = Math.max(battery.minEnergy - stored, Math.min(battery.capacity - stored, wanted));
    course.stored[step] = stored += course.change[step];
  }
  const plan = flowsOf(home, course);
  const keeps = (flow: Float64Array, limit: number): boolean => flow.every((power) => power <= limit + 1e-9);
  return keeps(plan.import, home.maxImport) && keeps(plan.export, home.maxExport) ? plan : undefined;
}

/** The ways to run a battery. Foresight refuses a home that has no plan; the others then give none. */
export const PLANNERS: Record<
  Planning,
  (home: HomeProblem, charges: Charges) => Promise<LinkedPlan | undefined>
> = {
  foresight: planLinked,
  daily: planDaily,
  'self-consumption': async (home) => selfConsume(home),
};
