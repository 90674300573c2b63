import type { BatteryStretch, Grounds, HomeFlows, StretchLimit } from '@gridhull/contracts';
import type { StepSpan } from '@gridhull/tariffs';
import type { HomeProblem } from '../problem';
import { atMost, boundsOf, type Margin, marginsOf, runsBy, TRACE } from './margins';
import { type Candidate, candidatesFor } from './reasons';

type Flows = HomeFlows<ArrayLike<number>>;

interface StretchOptions {
  /** The steps to explain; all by default. Their reasons may point outside them. */
  span?: StepSpan;
  exact: boolean;
  /** Whether charges tie the steps together, so that their own prices are not what the plan answers to. */
  linked?: boolean;
}

function limitOf(home: HomeProblem, steps: Margin[]): StretchLimit | undefined {
  const { battery, levelSlope } = home;
  const { power, stored, give } = steps[steps.length - 1];
  const always = (holds: (margin: Margin) => boolean): boolean => steps.every(holds);
  if (power === 0) return undefined;
  const mostPower = power > 0 ? battery.maxCharge : battery.maxDischarge;
  if (always((each) => Math.abs(each.power) > mostPower - TRACE)) return 'power';
  if (power > 0 && always(({ netImport }) => netImport > Math.max(TRACE, home.maxImport - TRACE)))
    return 'import-limit';
  if (power < 0 && always(({ netImport }) => -netImport > home.maxExport - TRACE)) return 'export-limit';
  const isLevel = (each: Margin): boolean =>
    each.netImport > TRACE && atMost(each.give, give) && atMost(give, each.give);
  if (levelSlope > 0 && steps.length > 1 && always(isLevel)) return 'level-slope';
  if (power > 0) return stored > battery.capacity - TRACE ? 'full' : undefined;
  if (stored < battery.minEnergy + TRACE) return 'empty';
  const coversHome = always(({ netImport }) => netImport < TRACE);
  return coversHome && home.exportFromBattery === false ? 'battery-export-off' : undefined;
}

function curtailmentOf(home: HomeProblem, flows: Flows, steps: Margin[]): BatteryStretch['curtailed'] {
  const curtailing = steps.filter(({ step }) => flows.curtailed[step] > TRACE);
  if (curtailing.length === 0) return undefined;
  const causes = curtailing.map(({ netImport }) =>
    -netImport > home.maxExport - TRACE ? ('export-limit' as const) : ('negative-price' as const),
  );
  return {
    energy: home.stepHours * curtailing.reduce((sum, { step }) => sum + flows.curtailed[step], 0),
    causes: [...new Set(causes)],
  };
}

function stretchOf(home: HomeProblem, flows: Flows, steps: Margin[], grounds: Grounds): BatteryStretch {
  const [first, last] = [steps[0], steps[steps.length - 1]];
  const exportPrice = home.exportPrice === 'import' ? home.importPrice : home.exportPrice;
  const [limit, curtailed] = [limitOf(home, steps), curtailmentOf(home, flows, steps)];
  return {
    from: first.step,
    to: last.step + 1,
    action: first.action,
    energy: home.stepHours * steps.reduce((sum, { power }) => sum + Math.abs(power), 0),
    stored: last.stored,
    importPrice: boundsOf(steps.map(({ step }) => home.importPrice[step])),
    exportPrice: boundsOf(steps.map(({ step }) => exportPrice[step])),
    ...grounds,
    ...(limit && { limit }),
    ...(curtailed && { curtailed }),
  };
}

/** A run cut into as few parts as have one reason each: every part takes the reason that lasts longest. */
function* byReason(run: Margin[], candidates: Candidate[]): Generator<[Margin[], Grounds | undefined]> {
  const hasNone = (margin: Margin): boolean => !candidates.some(({ holds }) => holds(margin));
  for (let from = 0; from < run.length;) {
    const endOf = (holds: Candidate['holds']): number => {
      let end = from;
      while (end < run.length && holds(run[end])) end++;
      return end;
    };
    const ends = [...candidates.map(({ holds }) => endOf(holds)), endOf(hasNone)];
    const to = Math.max(...ends);
    const steps = run.slice(from, to);
    yield [steps, candidates.at(ends.indexOf(to))?.grounds(steps)];
    from = to;
  }
}

/** A plan as stretches in which the battery does one thing for one reason. */
export function batteryStretches(
  home: HomeProblem,
  flows: Flows,
  { span = { from: 0, to: home.load.length }, exact, linked }: StretchOptions,
): BatteryStretch[] {
  const margins = marginsOf(home, flows);
  const runs = runsBy(margins, ({ power }) => Math.sign(power));
  const [charges, discharges] = [1, -1].map((sign) =>
    runs.filter(([{ power }]) => Math.sign(power) === sign),
  );
  return runsBy(margins.slice(span.from, span.to), ({ action }) => action).flatMap((run) => {
    const isLater = ([{ step }]: Margin[]): boolean => step > run[0].step;
    const around = {
      home,
      margins,
      exact,
      lastCharge: charges.findLast((charge) => !isLater(charge)) ?? [],
      nextCharge: charges.find(isLater) ?? [],
      nextDischarge: discharges.find(isLater) ?? [],
    };
    return [...byReason(run, linked ? [] : candidatesFor(run[0], around))].map(([steps, grounds]) =>
      stretchOf(home, flows, steps, grounds ?? { reason: linked ? 'linked-charges' : 'unexplained' }),
    );
  });
}
