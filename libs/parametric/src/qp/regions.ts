import type { AffineLaw, Polyhedron, QpRegion } from '@gridhull/contracts';
import { zeros } from '../dense';
import type { Cell } from './explore';
import { coincide } from './facets';
import { exchangeEnds, type Form, type FormProblem } from './problem';
import type { ScaledProblem } from './scaling';

const lawOf = (forms: Form[]): AffineLaw => ({
  gain: forms.map((form) => form.slice(0, -1)),
  offset: forms.map((form) => form[form.length - 1]),
});

/** σ times the optimal value is `y'(Qy/2 + c + Cθ)`, with y = σx. */
function valueOf({ Q, cost, parameters }: FormProblem, law: Form[]): QpRegion['value'] {
  const width = parameters + 1;
  const twice = zeros(width).map(() => zeros(width));
  for (let i = 0; i < Q.length; i++) {
    for (let k = 0; k < width; k++) {
      let price = cost[i][k];
      for (let j = 0; j < Q.length; j++) price += (Q[i][j] * law[j][k]) / 2;
      for (let l = 0; l < width; l++) {
        twice[k][l] += price * law[i][l];
        twice[l][k] += price * law[i][l];
      }
    }
  }
  const { gain, offset } = lawOf(twice.slice(0, -1));
  return { quadratic: gain, linear: offset, constant: twice[parameters][parameters] / 2 };
}

/** The cells of one active set share a primal law, and their union is convex: its facets are those that lead out of it. */
function outline(cells: Cell[]): Form[] {
  if (cells.length === 1) return cells[0].facets.map(({ form }) => form);
  const outer = cells.flatMap(({ facets, beyond }) =>
    facets.filter((_, i) => !beyond?.[i].some((next) => cells.includes(next))),
  );
  return outer
    .map(({ form }) => form)
    .filter((form, i, all) => all.findIndex((other) => coincide(form, other)) === i);
}

/** Gives the function that writes cells of one active set as a region, in the caller's units and parameters. */
export function regionWriter(
  original: FormProblem,
  { restore, units, parameters }: ScaledProblem,
  {
    hasSigma,
    keptEqualities,
    equalityCount,
  }: { hasSigma: boolean; keptEqualities: number[]; equalityCount: number },
): (cells: Cell[]) => QpRegion {
  const restored = (form: Form, unit: number): Form =>
    hasSigma ? exchangeEnds(restore(form, unit)) : restore(form, unit);
  const solved = ({ solution }: Cell, place: number, unit: number): Form =>
    restored(solution.slice(place * (parameters + 2), (place + 1) * (parameters + 2)), unit);
  const multiplier = (cell: Cell, first: number, at: number, unit: number): Form =>
    at < 0 ? zeros(parameters + 1) : solved(cell, first + at, unit);
  const variables = original.Q.length;
  const duals = (cell: Cell): Pick<QpRegion, 'dual' | 'equalityDual'> => ({
    dual: lawOf(
      cell.active.map((row) =>
        multiplier(cell, variables + equalityCount, cell.working.indexOf(row), units.multipliers[row]),
      ),
    ),
    equalityDual: lawOf(
      units.equalities.map((unit, row) => multiplier(cell, variables, keptEqualities.indexOf(row), unit)),
    ),
  });

  function halfspaces(cells: Cell[]): Polyhedron {
    const polyhedron: Polyhedron = { A: [], b: [] };
    for (const side of outline(cells)) {
      const form = restored(side, 1);
      let square = 0;
      for (let k = 0; k < parameters; k++) square += form[k] * form[k];
      const length = Math.sqrt(square);
      const row: number[] = [];
      for (let k = 0; k < parameters; k++) row.push(0 - form[k] / length);
      polyhedron.A.push(row);
      polyhedron.b.push(form[parameters] / length);
    }
    return polyhedron;
  }

  return (cells) => {
    const [cell] = cells;
    const law = units.variables.map((unit, j) => solved(cell, j, unit));
    const { A, b } = halfspaces(cells);
    const { gain, offset } = lawOf(law);
    const { dual, equalityDual } = duals(cell);
    const region: QpRegion = {
      A,
      b,
      gain,
      offset,
      active: cell.active,
      dual,
      equalityDual,
      value: valueOf(original, law),
    };
    if (cells.length > 1)
      region.dualPieces = cells.map((piece) => ({ ...halfspaces([piece]), ...duals(piece) }));
    return region;
  };
}
