import { forbidBoth, type Solution, solve } from '@gridhull/highs';
import { changeAt, powerAt } from '@gridhull/sweep';
import { linkedCost } from '@gridhull/tariffs';
import { homeShortfall } from '../feasibility';
import { flowsOf, stepCost } from '../flows';
import { CHARGING, DISCHARGING, EXPORTING, IMPORTING } from '../meter';
import { planHome } from '../plan';
import type { HomePlan, HomeProblem } from '../problem';
import { type LinkedProgram, linkedProgram, pricedAtDuals } from './linked-program';
import { searchPeak } from './peak-search';
import { atMarginalPrices, type HingedLinks, type Stance, stanceOf } from './stance';

/** Up to a week and a clock change, the search ends only at the optimum or at its time limit. */
const EXACT_HOURS = 7 * 24 + 1;
const EXACT_GAP = 1e-7;
const LONG_GAP = 1e-3;
const PRICE_ROUNDS = 4;
const SECONDS = 90;
const MILP_SECONDS = 10;

/** A quick search treats even a short window like a long one. */
export type Effort = 'full' | 'quick';

/** Finds plans under linking charges, keeps the cheapest, and proves how cheap any plan could be. */
export class Search {
  best: HomePlan;
  /** The best plan's cost with its linking charges. */
  cost = Infinity;
  /** What `EXACT_GAP` is a share of: the money that the load is worth. */
  private readonly scale: number;
  private readonly isShort: boolean;

  constructor(
    private readonly home: HomeProblem,
    private readonly links: HingedLinks,
    first: HomePlan,
    effort: Effort,
  ) {
    this.best = first;
    this.scale = home.load.reduce(
      (sum, load, step) => sum + home.stepHours * Math.abs(load * home.importPrice[step]),
      0,
    );
    this.isShort = effort === 'full' && home.load.length * home.stepHours <= EXACT_HOURS;
    this.offer(first);
  }

  isWithin(bound: number, gap = EXACT_GAP): boolean {
    return this.cost - bound <= gap * Math.abs(this.cost) + EXACT_GAP * this.scale;
  }

  /** Searches with the falling hinges as `stance` has them, and gives a lower bound on that problem's cost. */
  async under(stance: Stance): Promise<number> {
    return (
      (this.links.peaks.length === 0 ? this.byMarginalPrices(stance) : undefined) ?? this.byProgram(stance)
    );
  }

  /** A plan that is true to the stance it was priced at is optimal, as rising hinges were not overpriced. */
  private byMarginalPrices(start: Stance): number | undefined {
    const { home, links } = this;
    let stance = start;
    for (let round = 0; round < PRICE_ROUNDS; round++) {
      const plan = planHome(atMarginalPrices(home, links, stance));
      const cost = this.offer(plan);
      const found = stanceOf(links, home, plan);
      const misjudged = [...found].filter(
        ([hinge, isPast]) => hinge.rise > 0 && stance.get(hinge) !== isPast,
      );
      if (misjudged.length === 0) return cost - (plan.gap ?? Infinity);
      stance = new Map([...stance, ...misjudged]);
    }
    return undefined;
  }

  /**
   * The LP is exact unless it gains by running two ways at once. Then its multipliers price the links for the exact
   * one-way planner, which proves a bound and suggests directions for the next LP. A short window ends with the MILP.
   */
  private async byProgram(stance: Stance): Promise<number> {
    const { home, links } = this;
    const wanted = this.isShort ? EXACT_GAP : LONG_GAP;
    let bound = -Infinity;
    let directions: Uint8Array | undefined;
    for (let round = 0; round <= PRICE_ROUNDS; round++) {
      const model = linkedProgram(home, links, stance, directions);
      const solution = await solve(model.program, { seconds: SECONDS, gap: wanted / 4 });
      if (!solution.values) break;
      this.adopt(model, solution);
      if (!directions) bound = solution.bound;
      if (this.isWithin(bound, wanted) || solution.status !== 'optimal') return bound;
      const priced = pricedAtDuals(home, model, solution);
      const plan = planHome(priced.home);
      bound = Math.max(bound, plan.cost - (plan.gap ?? Infinity) + priced.constant);
      if (this.isWithin(bound, wanted)) return bound;
      directions = Uint8Array.from(
        plan.import,
        (_, step) => this.twoWayRisks(step) & this.directionsOf(plan, step),
      );
    }
    if (!this.isShort) return bound;
    if (links.peaks.length === 1 && links.tierSpans.length + links.trueUps.length === 0) {
      bound = Math.max(
        bound,
        searchPeak(home, links.peaks[0], (plan) => this.offer(plan)),
      );
      if (this.isWithin(bound)) return bound;
    }

    const model = linkedProgram(home, links, stance);
    home.load.forEach((_, step) => {
      if (this.twoWayRisks(step) & IMPORTING) forbidBoth(model.program, model.bought[step], model.sold[step]);
      if (this.twoWayRisks(step) & CHARGING)
        forbidBoth(model.program, model.charge[step], model.discharge[step]);
    });
    const solution = await solve(model.program, { seconds: MILP_SECONDS, gap: wanted / 4 });
    this.adopt(model, solution);
    return Math.max(bound, solution.bound);
  }

  private directionsOf(plan: HomePlan, step: number): number {
    const isSunny = this.home.pv[step] > this.home.load[step];
    const exports = plan.export[step] > 0 || (plan.import[step] === 0 && isSunny);
    return (exports ? EXPORTING : IMPORTING) | (plan.discharge[step] > 0 ? DISCHARGING : CHARGING);
  }

  /** The pairs of directions in which a relaxed program could gain by running both ways. */
  private twoWayRisks(step: number): number {
    const { home, links } = this;
    const span = links.tierSpans.findIndex(({ from, to }) => from <= step && step < to);
    const discount = (links.spanHinges[span] ?? []).reduce((sum, { rise }) => sum + Math.min(0, rise), 0);
    const buying = home.importPrice[step] + discount;
    const selling = (home.exportPrice === 'import' ? home.importPrice : home.exportPrice)[step];
    const mustStore = !home.curtailment && home.maxExport < Infinity;
    return (
      (selling > buying && !links.nets ? IMPORTING | EXPORTING : 0) |
      (Math.min(buying, selling) < 0 || mustStore ? CHARGING | DISCHARGING : 0)
    );
  }

  /** Takes a program's course of the store, and the sweep's plan under the same peaks, which has the rule for ties. */
  private adopt(model: LinkedProgram, { values, rowDuals }: Solution): void {
    if (!values) return;
    const { home, links } = this;
    const { battery, stepHours } = home;
    const importCaps = new Float64Array(home.load.length).fill(Infinity);
    links.peaks.forEach(({ steps }, i) => {
      for (const step of steps)
        importCaps[step] = Math.min(importCaps[step], values[model.peaks[i]] * (1 + 1e-11));
    });
    const change = Float64Array.from(
      model.charge,
      (charge, step) =>
        changeAt(values[charge], battery, stepHours) +
        changeAt(-values[model.discharge[step]], battery, stepHours),
    );
    const stored = Float64Array.from(model.stored, (column) => values[column]);
    const direct = flowsOf(
      { ...home, importCaps },
      { change, stored, value: Float64Array.from(model.carry, (row) => -rowDuals[row]) },
    );
    const slack = 1e-8 * Math.abs(powerAt(battery.capacity, battery, stepHours));
    if (direct.export.every((power) => power <= home.maxExport + slack)) this.offer(direct);
    const capped = { ...atMarginalPrices(home, links, stanceOf(links, home, direct)), importCaps };
    if (!homeShortfall(capped)) this.offer(planHome(capped));
  }

  /** Keeps a plan unless it is dearer by more than rounding, and gives its cost. */
  private offer(plan: HomePlan): number {
    const { home } = this;
    const cost = stepCost(home, plan) + linkedCost(this.links, home, plan);
    if (cost <= this.cost + 1e-10 * (this.scale + Math.abs(cost))) [this.best, this.cost] = [plan, cost];
    return cost;
  }
}
