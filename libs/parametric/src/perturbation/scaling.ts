import type { Matrix } from '@gridhull/contracts';

/** Minimise `(c + λ·dc)'x + x'Qx/2` subject to `Ax = b + λ·db` and `x ≥ 0`. */
export interface Model {
  Q: Matrix;
  c: number[];
  dc: number[];
  A: Matrix;
  b: number[];
  db: number[];
}

/** The caller's λ is `lambdaUnit` times the model's, and the caller's objective `valueUnit` times. */
export interface Scaled {
  model: Model;
  lambdaUnit: number;
  valueUnit: number;
}

const SWEEPS = 300;
/** An entry further than this many binary orders from 1 pulls no harder, so that one speck cannot skew the rest. */
const OUTLIER = 3;

function mapEntries({ Q, c, dc, A, b, db }: Model, map: (entry: number, factors: number[]) => number): Model {
  const row = (i: number): number => c.length + i;
  const [objective, lambda] = [row(b.length), row(b.length) + 1];
  return {
    Q: Q.map((entries, i) => entries.map((entry, j) => map(entry, [objective, i, j]))),
    c: c.map((entry, j) => map(entry, [objective, j])),
    dc: dc.map((entry, j) => map(entry, [objective, j, lambda])),
    A: A.map((entries, i) => entries.map((entry, j) => map(entry, [row(i), j]))),
    b: b.map((entry, i) => map(entry, [row(i)])),
    db: db.map((entry, i) => map(entry, [row(i), lambda])),
  };
}

/**
 * Picks the units of each variable, each row, the objective and λ that bring the entries nearest to 1, by a
 * robust fit of their logarithms. Partitions do not depend on units, and powers of two cost no digits.
 */
export function scaled(model: Model): Scaled {
  const exponents = new Array<number>(model.c.length + model.b.length + 2).fill(0);
  const touched = exponents.map((): { entry: { order: number }; power: number }[] => []);
  mapEntries(model, (value, factors) => {
    if (value === 0) return value;
    const entry = { order: Math.log2(Math.abs(value)) };
    for (const factor of new Set(factors))
      touched[factor].push({ entry, power: factors.filter((other) => other === factor).length });
    return value;
  });
  for (const outlier of [Infinity, OUTLIER]) {
    for (let sweep = 0, moved = 1; sweep < SWEEPS && moved > 1e-3; sweep++) {
      moved = 0;
      touched.forEach((entries, factor) => {
        let [pull, stiffness] = [0, 0];
        for (const { entry, power } of entries) {
          const weight = Math.min(1, outlier / Math.abs(entry.order));
          pull -= weight * power * entry.order;
          stiffness += weight * power * power;
        }
        const step = stiffness && pull / stiffness;
        for (const { entry, power } of entries) entry.order += power * step;
        exponents[factor] += step;
        moved = Math.max(moved, Math.abs(step));
      });
    }
  }
  const units = exponents.map((exponent) => 2 ** Math.round(exponent));
  const [objective, lambdaUnit] = units.slice(-2);
  return {
    model: mapEntries(model, (entry, factors) => factors.reduce((product, k) => product * units[k], entry)),
    lambdaUnit,
    valueUnit: 1 / objective,
  };
}
