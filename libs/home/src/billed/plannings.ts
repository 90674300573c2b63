import type { Planning } from '@gridhull/contracts';
import { changeAt } from '@gridhull/sweep';
import { type Charges, type Links, linksWithin } from '@gridhull/tariffs';
import { homeShortfall } from '../feasibility';
import { flowsOf, idlePlan, stepCost } from '../flows';
import { Meter } from '../meter';
import { type HomePlan, type HomeProblem, homeWithin } from '../problem';
import { type LinkedPlan, planLinked } from './plan-linked';

const SERIES = ['import', 'export', 'charge', 'discharge', 'curtailed', 'stored', 'storedValue'] as const;

/** A day followed by a copy of itself: all that a planner who knows only today can assume of tomorrow. */
function twice(home: HomeProblem, links: Links): [HomeProblem, Links] {
  const steps = home.load.length;
  const doubled = (series: Float64Array): Float64Array =>
    Float64Array.from({ length: 2 * steps }, (_, step) => series[step % steps]);
  const { load, pv, importPrice, exportPrice } = home;
  return [
    {
      ...home,
      load: doubled(load),
      pv: doubled(pv),
      importPrice: doubled(importPrice),
      exportPrice: exportPrice === 'import' ? exportPrice : doubled(exportPrice),
    },
    {
      ...links,
      peaks: links.peaks.map((peak) => ({
        ...peak,
        steps: [...peak.steps, ...peak.steps.map((step) => step + steps)],
      })),
      tierSpans: links.tierSpans.flatMap((span) => [
        span,
        { ...span, from: span.from + steps, to: span.to + steps },
      ]),
    },
  ];
}

/** The home with its final energy lowered to what can be reached. Undefined where it breaks a grid limit. */
function reachable(home: HomeProblem): HomeProblem | undefined {
  const shortfall = homeShortfall(home);
  if (shortfall?.limit !== 'finalEnergy') return shortfall ? undefined : home;
  return { ...home, battery: { ...home.battery, finalEnergy: home.battery.finalEnergy - shortfall.amount } };
}

/**
 * Each day is planned knowing only itself and the month so far, and starts where the last one ended. What it leaves
 * for the night is judged by taking tomorrow to be like today. Undefined where some day cannot keep the grid limits.
 */
async function planDaily(home: HomeProblem, charges: Charges): Promise<LinkedPlan | undefined> {
  const whole: LinkedPlan = idlePlan(home);
  const { finalEnergy } = home.battery;
  let { initialEnergy } = home.battery;
  for (const span of charges.calendar.days.filter(({ from, to }) => from < to)) {
    const today = homeWithin(home, span, { initialEnergy, finalEnergy });
    const links = linksWithin(charges, span, home.stepHours, whole);
    const [twoDays, linksOfBoth] = twice(today, links);
    const ahead = span.to < home.load.length ? reachable(twoDays) : undefined;
    const problem = ahead ?? reachable(today);
    if (!problem) return undefined;
    const plan = await planLinked(problem, ahead ? linksOfBoth : links, 'quick');
    for (const series of SERIES) whole[series].set(plan[series].subarray(0, span.to - span.from), span.from);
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
