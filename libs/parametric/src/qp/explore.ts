import { seededRandom } from '@gridhull/series';
import { dot, identity, norm, solveLp, zeros } from '../dense';
import { type Basis, toggled } from './basis';
import { coincide, type Facet, FacetFinder } from './facets';
import { illConditioned, pivotTo } from './pivoting';
import { type Form, polyhedronOf } from './problem';
import type { ScaledProblem } from './scaling';

/** A part of a facet that holds no ball of this radius leads nowhere new. */
const SPECK = 1e-7;
/** How far beyond a facet to look, in turn. */
const STRIDES = [0, 1e-8, 1e-7, 1e-6];
const ON_FACET = 1e-10;

/** The region of one working set. Cells tile the parameters that have an optimum. */
export interface Cell {
  working: number[];
  /** The working rows, and those whose slack is zero throughout. */
  active: number[];
  /** A copy of the basis's. */
  solution: number[];
  facets: Facet[];
  /** For each facet, the working sets that lie beyond it, or undefined where they must be searched for. */
  leads: (number[][] | undefined)[];
  /** For each facet, cells on its far side. Missing until the walk has got there. */
  beyond?: Cell[][];
}

const negated = (form: Form): Form => form.map((entry) => -entry);

/** Whether two rows that could give way to the one at `facet` reach zero together all over it. */
function haveTie({ guards, rates, width }: Basis, first: number, second: number, { form }: Facet): boolean {
  const gap = form.map(
    (_, k) => guards[first * width + k] / rates[first] - guards[second * width + k] / rates[second],
  );
  const share = dot(gap, form) / dot(form, form);
  let size = 0;
  let rest = 0;
  for (let k = 0; k < form.length; k++) {
    size += Math.abs(guards[first * width + k] / rates[first]) + Math.abs(gap[k]);
    rest += Math.abs(gap[k] - share * form[k]);
  }
  return rest <= 1e-7 * size;
}

/** Where nothing ties, a facet leads to its row's entering or leaving, alone or in exchange for one other. */
function leadsOf(basis: Basis, facet: Facet, isDegenerate: boolean): number[][] | undefined {
  if (facet.row < 0) return [];
  const next = toggled(basis.working, facet.row);
  const isPlain = !isDegenerate && !facet.isShared;
  if (basis.findRates(facet.row)) return isPlain ? [next] : undefined;
  const partners: number[] = [];
  for (let row = 0; row < basis.rates.length; row++) if (basis.rates[row] > 0) partners.push(row);
  if (partners.length > 0 && !isPlain) return undefined;
  for (let i = 0; i < partners.length; i++) {
    for (let j = 0; j < i; j++) if (haveTie(basis, partners[i], partners[j], facet)) return undefined;
  }
  return partners.map((partner) => toggled(next, partner));
}

/** Walks from cell to cell. It does not assume that a facet has only one neighbour. */
export class Explorer {
  readonly cells: Cell[] = [];
  /** The cells of each optimal active set. */
  readonly groups = new Map<string, Cell[]>();
  /** Parts of facets beyond which rounding hid the neighbour. */
  unresolvedFacets = 0;
  private readonly seen = new Map<string, Cell | 'empty' | 'thin'>();
  private readonly finder: FacetFinder;
  private readonly random = seededRandom(3);

  constructor(
    private readonly problem: ScaledProblem,
    private readonly basis: Basis,
  ) {
    this.finder = new FacetFinder(problem);
    if (typeof this.visit(basis.working) === 'string') throw illConditioned();
  }

  /** Finds all the cells that touch the facets of one. */
  expand(cell: Cell): void {
    cell.beyond = cell.leads.map((leads, i) => {
      if (!leads) return this.cover(cell, cell.facets[i]);
      const found: Cell[] = [];
      for (const lead of leads) {
        const next = this.visit(lead);
        if (next === 'thin') return this.cover(cell, cell.facets[i]);
        if (next !== 'empty') found.push(next);
      }
      return found.length === 0 && leads.length > 0 ? this.cover(cell, cell.facets[i]) : found;
    });
  }

  private visit(working: number[]): Cell | 'empty' | 'thin' {
    const key = String.fromCharCode(...working);
    let found = this.seen.get(key);
    if (!found) this.seen.set(key, (found = this.build(working)));
    return found;
  }

  private build(working: number[]): Cell | 'empty' | 'thin' {
    const { basis } = this;
    if (!basis.load(working)) return 'thin';
    const facets = this.finder.facetsOf(basis);
    if (typeof facets === 'string') return facets;
    const active: number[] = [];
    let isDegenerate = false;
    for (let row = 0; row < basis.places.length; row++) {
      isDegenerate ||= basis.vanishes(row);
      if (basis.places[row] >= 0 || basis.vanishes(row)) active.push(row);
    }
    const solution: number[] = [];
    for (let at = 0; at < basis.solution.length; at++) solution.push(basis.solution[at]);
    const cell = {
      working,
      active,
      solution,
      facets,
      leads: facets.map((facet) => leadsOf(basis, facet, isDegenerate)),
    };
    const key = String.fromCharCode(...active);
    this.groups.set(key, [...(this.groups.get(key) ?? []), cell]);
    this.cells.push(cell);
    return cell;
  }

  /** Solves just beyond a point of the facet, takes away what the cell found there covers, and repeats on the rest. */
  private cover(cell: Cell, facet: Facet): Cell[] {
    const found: Cell[] = [];
    const outwards = negated(facet.form.slice(0, -1));
    const headings = [outwards, ...identity(outwards.length)];
    const gaps = [
      { sides: cell.facets.filter((other) => other !== facet).map(({ form }) => form), removed: [cell] },
    ];
    for (let gap = gaps.pop(); gap; gap = gaps.pop()) {
      const point = this.pointOn(facet.form, gap.sides);
      if (!point) continue;
      const next = this.cellBeyond(cell, point, headings, gap.removed);
      // The parameters with an optimum are convex: if they end at one inner point of a facet, they end at all.
      if (next === 'none') break;
      if (next === 'unresolved') {
        this.unresolvedFacets++;
        continue;
      }
      found.push(next);
      const sides = [...gap.sides];
      for (const { form } of next.facets) {
        if (coincide(negated(form), facet.form) || sides.some((side) => coincide(form, side))) continue;
        gaps.push({ sides: [...sides, negated(form)], removed: [...gap.removed, next] });
        sides.push(form);
      }
    }
    return found;
  }

  /** The first cell met from a point along `headings[0]`, stepping over slivers. */
  private cellBeyond(
    cell: Cell,
    from: number[],
    headings: number[][],
    passed: Cell[],
  ): Cell | 'none' | 'unresolved' {
    for (const stride of STRIDES) {
      const length = stride * (1 + norm(from));
      const point = from.map((entry, k) => entry + length * headings[0][k]);
      if (this.problem.limits.some((limit) => dot(point, limit) + limit[point.length] < -length / 2 - SPECK))
        return 'none';
      const near = stride > 0 ? 0 : ON_FACET * (1 + norm(from));
      const outcome = pivotTo(this.basis, cell.working, { point, headings, near });
      if (outcome === 'lost') continue;
      if (outcome !== 'optimal') return 'none';
      const next = this.visit(this.basis.working);
      if (typeof next !== 'string' && !passed.includes(next)) return next;
    }
    return 'unresolved';
  }

  /** A random point of a hyperplane, well within `sides`; undefined where they leave only a speck of it. */
  private pointOn(plane: Form, sides: Form[]): number[] | undefined {
    const normal = plane.slice(0, -1);
    const size = normal.length;
    const flattened = (v: number[]): number[] => {
      const share = dot(normal, v);
      return v.map((entry, k) => entry - share * normal[k]);
    };
    const { A, b } = polyhedronOf(sides);
    const { status, x } = solveLp({
      c: [...zeros(size), -1],
      A: [...A.map((row) => [...row, norm(flattened(row))]), [...zeros(size), 1]],
      b: [...b, 1 + Math.abs(plane[size])],
      Aeq: [[...normal, 0]],
      beq: [-plane[size]],
    });
    if (status !== 'optimal' || x[size] < SPECK * (1 + Math.abs(plane[size]))) return undefined;
    return flattened(normal.map(() => (this.random() - 0.5) / size)).map(
      (shift, k) => x[k] + shift * x[size],
    );
  }
}
