import type { ExplainedStretch, HomeScheduleResult } from '@gridhull/contracts';
import { batteryStretches, type HomeProblem } from '@gridhull/home';
import { counted, gridFrom, stepNamer, type Timing } from '@gridhull/series';
import { billingCalendar, type StepSpan } from '@gridhull/tariffs';
import { amount } from '../wording';
import { ACTION_NAMES, whyText } from './home-reasons';

function problemOf({ series, stepMinutes, terms }: HomeScheduleResult): HomeProblem {
  return {
    ...terms,
    stepHours: stepMinutes / 60,
    load: Float64Array.from(series.load),
    pv: Float64Array.from(series.pv),
    importPrice: Float64Array.from(series.importPrice),
    exportPrice: terms.exportAsImport ? 'import' : Float64Array.from(series.exportPrice),
    maxImport: terms.maxImport ?? Infinity,
    maxExport: terms.maxExport ?? Infinity,
  };
}

/** The steps of each calendar day at the site, for a result that has so many steps. */
export const daysOf = (timing: Timing, steps: number): StepSpan[] =>
  billingCalendar(gridFrom(timing, steps)).days.filter(({ from, to }) => from < to);

/** Names a step by the clock alone where it starts on the same date as `beside`. */
function clockNamer(result: HomeScheduleResult): (step: number, beside: number) => string {
  const name = stepNamer(gridFrom(result, result.series.load.length));
  return (step, beside) => {
    const time = name(step);
    return time.startsWith(name(beside).slice(0, 10)) ? time.slice(11) : time;
  };
}

/** What the battery does and why, in the steps of `span`: all of them by default. */
export function explainSchedule(result: HomeScheduleResult, span?: StepSpan): ExplainedStretch[] {
  const clock = clockNamer(result);
  const options = { span, exact: result.exact, linked: result.terms.linkedBy !== undefined };
  return batteryStretches(problemOf(result), result.series, options).map((stretch) => ({
    ...stretch,
    why: whyText(stretch, result, clock(stretch.at ?? stretch.from, stretch.from)),
  }));
}

/** Such as `18:00 to 24:00`, for steps within one day. */
export function clockSpan(result: HomeScheduleResult, { from, to }: StepSpan): string {
  const clock = clockNamer(result);
  return `${clock(from, from)} to ${clock(to, to).replace(/^00:00$/, '24:00')}`;
}

/** The first day's stretches, for a terminal. */
export function explanationLines(result: HomeScheduleResult): string[] {
  const days = daysOf(result, result.series.load.length);
  const scope =
    days.length > 1
      ? ` on the first of ${counted(days.length, 'day')} ("explain": true with --json gives all)`
      : '';
  return [
    `What the battery does${scope}, and why`,
    ...explainSchedule(result, days[0]).flatMap((stretch) => [
      `  ${clockSpan(result, stretch)}   ${ACTION_NAMES[stretch.action]}${stretch.energy > 0 ? `, ${amount(stretch.energy, 'kWh')}` : ''}`,
      `      ${stretch.why}`,
    ]),
  ];
}
