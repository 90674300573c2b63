import type { Bill, BillParts } from '@gridhull/contracts';
import { type Charges, hingedCost } from './charges';
import { type Metered, peakOf, type Prices, runThroughTiers, type Usage, usageIn } from './metering';

const PARTS = ['energy', 'credit', 'demand', 'fixed', 'minimum'] as const;
type Month = Bill['months'][number];

const sum = <Item>(items: Item[], valueOf: (item: Item) => number): number =>
  items.reduce((total, item) => total + valueOf(item), 0);
const totalOf = (parts: BillParts): number => sum([...PARTS], (part) => parts[part]);

/** The year's credit is spread over the months that owe, in proportion. What is left over is lost. */
function spreadCredit(months: Month[], usage: Usage[]): void {
  const owed = months.map(({ energy, credit }, i) => energy + credit - usage[i].levelCharge);
  const debts = sum(owed, (amount) => Math.max(0, amount));
  const unpaidShare =
    debts > 0
      ? Math.max(
          0,
          sum(owed, (amount) => amount),
        ) / debts
      : 0;
  months.forEach((month, i) => (month.credit += Math.max(0, owed[i]) * unpaidShare - owed[i]));
}

/** A yearly minimum is one floor, topped up in the year's last month. */
function applyMinimum(months: Month[], { minimumCharge, calendar }: Charges): void {
  if (!minimumCharge) return;
  const { amount, per } = minimumCharge;
  for (const span of per === 'year' ? calendar.years : months.map((_, month) => [month])) {
    const lacking = sum(
      span,
      (month) => amount * calendar.months[month].length[per] - totalOf(months[month]),
    );
    months[span[span.length - 1]].minimum = Math.max(0, lacking);
  }
}

/**
 * The bill for what passed the meter. `feedIn` is the money earned in each step on a second meter; like the payment
 * for a surplus, it is outside the minimum charge.
 */
export function billOf(charges: Charges, prices: Prices, meter: Metered, feedIn?: Float64Array): Bill {
  const { calendar, fixedCharge } = charges;
  const usage = calendar.months.map((month) => usageIn(month, prices, meter));
  const months = calendar.months.map(({ name, length }, i): Month => ({
    month: name,
    energy: usage[i].paid + usage[i].levelCharge,
    credit: 0 - usage[i].earned,
    demand: 0,
    fixed: fixedCharge ? fixedCharge.amount * length[fixedCharge.per] : 0,
    minimum: 0,
    total: 0,
  }));
  for (const span of charges.tierSpans)
    months[span.month].energy += runThroughTiers(span, charges.nets, prices.stepHours, meter).surcharge;
  for (const peak of charges.peaks) months[peak.month].demand += hingedCost(peak.hinges, peakOf(peak, meter));
  for (const year of charges.trueUps)
    spreadCredit(
      year.months.map((i) => months[i]),
      year.months.map((i) => usage[i]),
    );
  applyMinimum(months, charges);
  for (const year of charges.trueUps) {
    const surplus = sum(year.months, (i) => usage[i].sold - usage[i].bought);
    months[year.months[year.months.length - 1]].credit -= year.surplusPrice * Math.max(0, surplus);
  }
  months.forEach((month, i) => {
    const { from, to } = calendar.months[i];
    month.credit -= feedIn?.subarray(from, to).reduce((earned, each) => earned + each, 0) ?? 0;
    month.total = totalOf(month);
  });
  const whole = (part: keyof BillParts): number => sum(months, (month) => month[part]);
  return {
    energy: whole('energy'),
    credit: whole('credit'),
    demand: whole('demand'),
    fixed: whole('fixed'),
    minimum: whole('minimum'),
    total: whole('total'),
    months,
  };
}
