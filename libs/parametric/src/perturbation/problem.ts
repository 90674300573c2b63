import { type PerturbationStudy, Refusal } from '@gridhull/contracts';
import { checkMatrix, checkVector, convexPart, zeros } from '../dense';
import { type Scaled, scaled } from './scaling';

/** `Q`, `dc` and `db` are zero where left out, and there is no time limit without `maxSeconds`. */
export type PerturbationProblem = Omit<PerturbationStudy, 'kind'>;

/** The problem, checked, with a symmetric Q and in units of its own. */
export function prepared({
  c,
  A,
  b,
  Q = c.map(() => zeros(c.length)),
  dc = zeros(c.length),
  db = zeros(A.length),
}: PerturbationProblem): Scaled {
  if (c.length === 0) throw new Refusal({ field: 'c', message: 'is empty; give one cost for each variable' });
  const variables: [number, string] = [c.length, 'entry of c'];
  const rows: [number, string] = [A.length, 'row of A'];
  checkVector('c', c, ...variables);
  checkVector('dc', dc, ...variables);
  checkMatrix('Q', Q, variables, variables);
  checkMatrix('A', A, rows, variables);
  checkVector('b', b, ...rows);
  checkVector('db', db, ...rows);
  return scaled({ Q: convexPart('Q', Q).symmetric, c, dc, A, b, db });
}
