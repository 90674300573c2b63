import type { ValidStudy } from '@gridhull/contracts';
import type { Appraisal } from '@gridhull/home';

/** A year's plan takes a megabyte or two. */
const MOST_KEPT = 64;

/** Gives the plan for the tariff at `place` with one `change` made to it, from `make` unless it is known. */
export type Recall = (place: number, change: unknown[], make: () => Promise<Appraisal>) => Promise<Appraisal>;

/** The latest plans for one home, so that editing a tariff or asking a question does not plan the others again. */
export class PlanMemory {
  private home?: string;
  private plans = new Map<string, Appraisal>();

  for({ tariffs, breakEven, bestSize, includePlans, ...rest }: ValidStudy<'tariff-comparison'>): Recall {
    const home = JSON.stringify(rest);
    if (home !== this.home) [this.home, this.plans] = [home, new Map()];
    const { plans } = this;
    return async (place, change, make) => {
      const key = JSON.stringify([{ ...tariffs[place], name: undefined }, change]);
      const appraisal = plans.get(key) ?? (await make());
      plans.delete(key);
      plans.set(key, appraisal);
      if (plans.size > MOST_KEPT) plans.delete([...plans.keys()][0]);
      return appraisal;
    };
  }
}
