import type { DispatchTableStudy, Matrix, ParametricQpStudy, Polyhedron, Study } from '@gridhull/contracts';

/** The rows that keep each coordinate within its `[least, most]`. */
export const boxOf = (...ranges: number[][]): Polyhedron => ({
  A: ranges.flatMap((_, axis) =>
    [1, -1].map((sign) => ranges.map((_, other) => (other === axis ? sign : 0))),
  ),
  b: ranges.flatMap(([least, most]) => [most, 0 - least]),
});

export const matrixOf = (
  rows: number,
  columns: number,
  entry: (row: number, column: number) => number,
): Matrix =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => entry(row, column)),
  );

/** Made up: two bounded, coupled inputs, whose cost a state θ tilts. */
export const FIRST_PROBLEM: ParametricQpStudy = {
  kind: 'parametric-qp',
  Q: [
    [2, 0.5],
    [0.5, 1],
  ],
  c: [0, 0],
  C: [
    [1, 0.4],
    [-0.3, 1],
  ],
  ...boxOf([-1, 1], [-1, 1]),
  parameterSet: boxOf([-4, 4], [-3, 3]),
};

/** Made up. */
export const DISPATCH_TABLE: DispatchTableStudy = {
  kind: 'dispatch-table',
  unit: 'MW',
  currency: 'EUR',
  maxError: 0.5,
  generators: [
    { name: 'Combined cycle', fuelCost: '1800 + 48*v + 0.00007*v^3', min: 80, max: 480 },
    { name: 'Steam unit', fuelCost: '30*v + 4000*exp(v/170)', min: 40, max: 300 },
    { name: 'Gas turbines', fuelCost: '78*v + 0.004*v^2.5', max: 220 },
  ],
};

/** Eq. (1) of Narciso and Pistikopoulos. */
const motivating = {
  kind: 'parametric-nlp' as const,
  objective: 'x1^4/2 + x1^3/6 + 2*x1^2 - 6.5*x1 + x2^4/4 + x2^3/3 + x2^2 - 4*x2',
  A: [
    [1, 1 / 3],
    [1, 3],
  ],
  b: [1, 1],
  F: [
    [-1, -0.1],
    [0.1, -1],
  ],
  parameterSet: boxOf([-1, 2], [-4, 2]),
};

export const LAB_STUDIES: Record<string, Study> = {
  'studies/parametric-qp.json': FIRST_PROBLEM,
  // Made up: three generators meet a demand θ₁, the first at a fuel price θ₂ and the second with a capacity θ₃.
  'studies/parametric-qp-slice.json': {
    kind: 'parametric-qp',
    Q: [
      [1, 0, 0],
      [0, 2, 0],
      [0, 0, 3],
    ],
    c: [0, 2, 5],
    C: [
      [0, 1, 0],
      [0, 0, 0],
      [0, 0, 0],
    ],
    ...boxOf([0, 4], [0, 0], [0, 5]),
    F: matrixOf(6, 3, (row, column) => Number(row === 2 && column === 2)),
    Aeq: [[1, 1, 1]],
    beq: [0],
    Feq: [[1, 0, 0]],
    parameterSet: boxOf([0, 10], [0, 10], [1, 4]),
  },
  'studies/paper-nlp-motivating.json': {
    ...motivating,
    method: 'refined',
    edgeTolerance: 0.01,
    partitionTolerance: 0.01,
  },
  // Eq. (19), whose A is its first four printed rows.
  'studies/paper-nlp-benchmark.json': {
    kind: 'parametric-nlp',
    objective: 'x1^3 + 2*x1^2 - 5*x1 + x2^2 - 3*x2 - 6',
    A: [
      [2, 1],
      [0.5, 1],
      [-1, 0],
      [0, -1],
    ],
    b: [2.5, 1.5, 0, 0],
    F: [
      [1, 0],
      [0, 1],
      [0, 0],
      [0, 0],
    ],
    parameterSet: boxOf([0, 1], [0, 1]),
    method: 'refined',
    margin: 0.05,
    edgeTolerance: 1e-5,
    partitionTolerance: 1e-6,
  },
  'studies/nlp-max-error.json': { ...motivating, maxError: 0.02 },
  // Made up: a cheap unit that ramps by at most 1, and a dear one, meet a demand d in two steps.
  'studies/interval-qp.json': {
    kind: 'interval-qp',
    Q: matrixOf(4, 4, (row, column) => (row === column ? [1, 1, 4, 4][row] : 0)),
    c: [1, 1, 2, 2],
    A: [
      [1, -1, 0, 0],
      [-1, 1, 0, 0],
      [0, 0, -1, 0],
      [0, 0, 0, -1],
    ],
    b: [1, 1, 0, 0],
    Aeq: [
      [1, 0, 1, 0],
      [0, 1, 0, 1],
    ],
    beq: [0, 0],
    Feq: [
      [1, 0],
      [0, 1],
    ],
    box: { lower: [2, 3], upper: [5, 8] },
  },
  'studies/dispatch-table.json': DISPATCH_TABLE,
};
