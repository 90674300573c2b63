import type { Solution, Terms, Variable } from '@gridhull/highs';
import { type Hinge, hingedCost, type StepSpan } from '@gridhull/tariffs';
import type { HomeProblem } from '../problem';
import { type HomeProgram, homeProgram } from './home-program';
import { type HingedLinks, spansOfYear, type Stance } from './stance';

export interface LinkedProgram extends HomeProgram {
  /** The variable of each peak charge. */
  peaks: Variable[];
  /** The rows and columns from these on belong to the links. */
  firstLinkRow: number;
  firstLinkColumn: number;
}

/** The home and its linking charges. Rising hinges are modelled exactly, and falling ones as `stance` has them. */
export function linkedProgram(
  home: HomeProblem,
  links: HingedLinks,
  stance: Stance,
  directions?: Uint8Array,
): LinkedProgram {
  const model = homeProgram(home, directions);
  const { program, bought, sold } = model;
  const [firstLinkRow, firstLinkColumn] = [program.rowLower.length, program.cost.length];
  const power = program.size[bought[0]];
  const money = power * home.importPrice.reduce((most, price) => Math.max(most, Math.abs(price)), 0);

  /** A variable equal to `start` plus the terms. */
  const totalOf = (terms: Terms, start: number, size: number): Variable => {
    const total = program.variable({ lower: -Infinity, size });
    program.equate([...terms, [total, -1]], -start);
    return total;
  };
  const metered = ({ from, to }: StepSpan, weight: (step: number) => number): Terms =>
    bought.slice(from, to).flatMap((each, i): Terms => {
      const energy = home.stepHours * weight(from + i);
      return links.nets
        ? [
            [each, energy],
            [sold[from + i], -energy],
          ]
        : [[each, energy]];
    });
  /** Charges for how far `amount` is past each hinge, and gives that charge as terms. */
  const charge = (amount: Variable, hinges: Hinge[]): Terms =>
    hinges.flatMap((hinge): Terms => {
      const { at, rise } = hinge;
      if (rise <= 0 && !stance.get(hinge)) return [];
      const beyond = program.variable({
        lower: rise > 0 ? 0 : -Infinity,
        cost: rise,
        size: program.size[amount],
      });
      program.constrain(
        -at,
        [
          [beyond, 1],
          [amount, -1],
        ],
        rise > 0 ? Infinity : -at,
      );
      return [[beyond, rise]];
    });

  const peaks = links.peaks.map(({ steps, hinges, reached }) => {
    const upper = steps.reduce((most, step) => Math.max(most, program.upper[bought[step]]), reached);
    const peak = program.variable({ lower: reached, upper, size: power });
    for (const step of steps)
      program.constrain(
        0,
        [
          [peak, 1],
          [bought[step], -1],
        ],
        Infinity,
      );
    charge(peak, hinges);
    return peak;
  });
  const surcharges = links.tierSpans.map((span, i) => {
    const terms = charge(
      totalOf(
        metered(span, () => 1),
        span.start,
        power,
      ),
      links.spanHinges[i],
    );
    const paidBefore = hingedCost(links.spanHinges[i], span.start);
    if (paidBefore !== 0) program.variable({ lower: 1, upper: 1, cost: -paidBefore });
    return terms;
  });
  links.trueUps.forEach((year, i) => {
    const { lostCredit, surplus } = links.yearHinges[i];
    const tiers = spansOfYear(links, i).flatMap((span) =>
      surcharges[span].map(([each, rise]): Terms[number] => [each, -rise]),
    );
    charge(totalOf([...metered(year, (step) => -home.importPrice[step]), ...tiers], 0, money), [lostCredit]);
    charge(
      totalOf(
        metered(year, () => -1),
        0,
        power,
      ),
      [surplus],
    );
  });
  return { ...model, peaks, firstLinkRow, firstLinkColumn };
}

/**
 * The Lagrangian at a solution's multipliers: the home with the links priced into each step, and a constant.
 * That home's least cost plus the constant bounds the linked problem from below.
 */
export function pricedAtDuals(
  home: HomeProblem,
  model: LinkedProgram,
  { rowDuals, values = new Float64Array() }: Solution,
): { home: HomeProblem; constant: number } {
  const { program, firstLinkRow, firstLinkColumn } = model;
  const cost = program.cost.slice(0, firstLinkColumn);
  let constant = program.cost
    .slice(firstLinkColumn)
    .reduce((sum, each, i) => sum + each * values[firstLinkColumn + i], 0);
  for (let row = firstLinkRow; row < program.rowLower.length; row++) {
    for (let at = program.starts[row]; at < program.starts[row + 1]; at++) {
      const column = program.columns[at];
      if (column >= firstLinkColumn) continue;
      cost[column] -= rowDuals[row] * program.coefficients[at];
      constant += rowDuals[row] * program.coefficients[at] * values[column];
    }
  }
  const importPrice = Float64Array.from(model.bought, (column) => cost[column] / home.stepHours);
  const exportPrice = Float64Array.from(model.sold, (column) => -cost[column] / home.stepHours);
  return { home: { ...home, importPrice, exportPrice }, constant };
}
