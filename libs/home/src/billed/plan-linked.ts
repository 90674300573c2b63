import { hasLinks, type Links } from '@gridhull/tariffs';
import { stepCost } from '../flows';
import { planHome } from '../plan';
import type { HomePlan, HomeProblem } from '../problem';
import { type Effort, Search } from './search';
import { hinged, type Stance, stanceOf } from './stance';

/** Up to this many falling hinges, every stance on them is searched. */
const MOST_FALLING = 3;
const STANCE_ROUNDS = 3;

export interface LinkedPlan extends HomePlan {
  /** Why the plan is not known to be the cheapest. */
  doubt?: string;
}

const CUT_SHORT = 'the search for the cheapest plan was stopped';

/** The cheapest plan under charges that tie steps together. Its `cost` is still that of the steps' own prices and wear. */
export async function planLinked(
  problem: HomeProblem,
  charges: Links,
  effort: Effort = 'full',
): Promise<LinkedPlan> {
  const first = planHome(problem);
  if (!hasLinks(charges)) return first.exact ? first : { ...first, doubt: CUT_SHORT };
  const home = problem.exportPrice === 'import' ? { ...problem, exportPrice: problem.importPrice } : problem;
  const links = hinged(charges);
  const search = new Search(home, links, first, effort);
  const current = (): Stance => stanceOf(links, home, search.best);

  let bound = Infinity;
  let doubt: string | undefined;
  if (links.falling.length <= MOST_FALLING) {
    for (let bits = 0; bits < 2 ** links.falling.length; bits++) {
      const chosen = links.falling.map((hinge, i) => [hinge, Boolean((bits >> i) & 1)] as const);
      bound = Math.min(bound, await search.under(new Map([...current(), ...chosen])));
    }
  } else {
    doubt =
      'prices that fall with use were planned for the tiers that the plan ends in, and other tiers were not tried';
    for (let round = 0; round < STANCE_ROUNDS; round++) {
      const stance = current();
      await search.under(stance);
      const reached = current();
      if (links.falling.every((hinge) => reached.get(hinge) === stance.get(hinge))) break;
    }
  }
  if (links.tierSpans.some(({ ladders }) => ladders.length > 1)) {
    doubt = 'periods that share a running total have different tiers, so the plan was made for their mean';
  }

  const plan = { ...search.best, cost: stepCost(home, search.best) };
  if (doubt || bound === -Infinity) return { ...plan, exact: false, gap: null, doubt: doubt ?? CUT_SHORT };
  return search.isWithin(bound)
    ? { ...plan, exact: true, gap: 0 }
    : { ...plan, exact: false, gap: search.cost - bound, doubt: CUT_SHORT };
}
