import { figure, Refusal, type Tariff } from '@gridhull/contracts';
import type { TimeGrid } from '@gridhull/series';
import { linkingField, periodsInForce } from '@gridhull/tariffs';

/** The tariff's field, if any, that a curve's formulas cannot hold. A minimum charge matters only against a rival. */
export const fieldWithoutFormula = (tariff: Tariff, hasRival: boolean): string | undefined =>
  linkingField(tariff) ??
  (tariff.feedIn && 'feedIn') ??
  (hasRival && tariff.minimumCharge ? 'minimumCharge' : undefined);

/** Refuses a period whose price would change nothing. */
export function requireInForce(period: string, field: string, tariff: Tariff, grid: TimeGrid): void {
  const inForce = periodsInForce(tariff, grid);
  if (inForce.some(({ name }) => name === period)) return;
  const choices = [...new Set(tariff.periods.map(({ name }) => name))];
  if (choices.includes(period))
    throw new Refusal({
      field,
      message: `${JSON.stringify(period)} never sets the price in this window; check its hours, days and months and the periods before it, or move the window`,
    });
  const advice =
    choices.length > 0
      ? `choose one of ${choices.map((name) => JSON.stringify(name)).join(', ')}`
      : 'add one to tariff.periods';
  throw new Refusal({
    field,
    message: `the tariff has no period named ${JSON.stringify(period)}; ${advice}`,
    choices,
  });
}

export const needsBaseline = (field: string): Refusal =>
  new Refusal({
    field,
    message:
      'needs a home that keeps its grid limits without a battery, to measure the saving against; raise the limits',
  });

/** How many such windows make a year, with a warning where that is more than one. */
export function windowsPerYear({ steps, stepMinutes }: TimeGrid, warnings: string[]): number {
  const days = (steps * stepMinutes) / 1440;
  const count = Math.abs(days - 365.5) < 0.6 ? 1 : 365 / days;
  const span = days < 3 ? `${figure(24 * days)} hours` : `${Math.round(days)} days`;
  if (count > 1)
    warnings.push(
      `The best size takes this window of ${span} to stand for the whole year. A year of data gives a sounder answer.`,
    );
  return count;
}
