import { readFileSync } from 'node:fs';
import { Refusal } from '@gridhull/contracts';
import fc from 'fast-check';
import { degenerateProblems, overConditions } from '../../test/perturbation-reference';
import { analysePerturbation } from '.';

const example = (name) => JSON.parse(readFileSync(`data/studies/paper-perturbation-${name}.json`, 'utf8'));
const near = (values) => values.map((value) => (value === null ? null : expect.closeTo(value, 9)));
const partitions = (entries) => entries.map(({ B, N, T }) => [B, N, T].map((set) => set.join('')).join('|'));
const attempt = (problem) => {
  try {
    return analysePerturbation(problem);
  } catch (error) {
    if (error instanceof Refusal && /every λ|no λ/.test(error.message)) return undefined;
    throw error;
  }
};

test('reproduces Table 1', () => {
  const { domain, pieces, transitions, warnings } = analysePerturbation(example('table'));
  expect([domain.from, domain.to]).toEqual(near([-8, null]));
  expect(transitions.map(({ at }) => at)).toEqual(near([-8, -5, 0, 40 / 23, 10 / 3]));
  expect(partitions(transitions)).toEqual(['24|013|', '1|0234|', '01||234', '1234||0', '234|0|1']);
  expect(partitions(pieces)).toEqual(['124|03|', '01|234|', '01234||', '1234|0|', '234|01|']);
  expect(pieces.map(({ value }) => value)).toEqual(
    [
      [0, 68, 8.5],
      [-50, 35.5, 4],
      [-50, 35.5, -6.90625],
      [-40, 24, -3.6],
      [0, 0, 0],
    ].map(near),
  );
  expect(pieces.map(({ shape }) => shape)).toEqual(['convex', 'convex', 'concave', 'concave', 'linear']);
  expect(
    transitions
      .slice(0, 3)
      .map((t) => [t.value, t.leftSlope, t.rightSlope, t.leftCurvature, t.rightCurvature]),
  ).toEqual(
    [
      [0, null, -68, null, 17],
      [-127.5, -17, -4.5, 17, 8],
      [-50, 35.5, 35.5, 8, -13.8125],
    ].map(near),
  );
  expect(warnings).toEqual([]);
});

describe('special domains', () => {
  test('one point', () => {
    const result = analysePerturbation({
      c: [1, 1, 2],
      A: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      b: [-3, 3, 1],
      db: [1, -1, 0],
    });
    expect(result.pieces).toEqual([]);
    expect([result.domain.from, result.domain.to, result.transitions[0].value]).toEqual(near([3, 3, 2]));
    expect(result.transitions).toMatchObject([
      { B: [2], N: [0, 1], T: [], leftSlope: null, rightSlope: null },
    ]);
  });

  test('no transition, no rows and no perturbation', () => {
    expect(analysePerturbation({ Q: [[2]], c: [-2], A: [], b: [] })).toMatchObject({
      domain: { from: null, to: null },
      pieces: [{ value: near([-1, 0, 0]), B: [0] }],
      transitions: [],
    });
  });

  test('far from 0, with an unbounded optimal set at its end', () => {
    const { transitions } = analysePerturbation({ c: [-5e6, 0], dc: [1, 0], A: [[1, -1]], b: [1] });
    expect(transitions).toMatchObject([
      { at: expect.closeTo(5e6, 6), B: [0, 1], leftSlope: null, rightSlope: expect.closeTo(1, 9) },
    ]);
  });

  test('a partition that changes where the formula does not', () => {
    const { pieces } = analysePerturbation({
      c: [1, 1, 0, 0],
      dc: [0, 0, 1, 0],
      A: [
        [1, -1, 0, 0],
        [0, 0, 1, 1],
      ],
      b: [0, 2],
      db: [1, 0],
    });
    expect(pieces.map(({ value }) => value)).toEqual([near([0, 1, 0]), near([0, 1, 0])]);
  });

  test.each([1e-4, 1e-7, 1e-9])('an interval of length %p', (gap) => {
    const linear = {
      c: [1, 1, 1, 1],
      A: [
        [1, -1, 0, 0],
        [0, 0, 1, -1],
      ],
      b: [-1, -1 - gap],
      db: [1, 1],
    };
    const quadratic = {
      Q: [
        [1, 0],
        [0, 1],
      ],
      c: [1, 1 + gap],
      dc: [-1, -1],
      A: [],
      b: [],
    };
    for (const problem of [linear, quadratic])
      expect(analysePerturbation(problem).transitions.map(({ at }) => at)).toEqual([
        expect.closeTo(1, 13),
        expect.closeTo(1 + gap, 13),
      ]);
  });
});

test.each([
  [{ c: [1], A: [[1]], b: [-1] }, /^b: .*infeasible for every λ/],
  [{ c: [-1, 0], A: [[1, -1]], b: [0], db: [1] }, /^c: .*unbounded below/],
  [{ c: [0, -1], dc: [0, -1], A: [[1, 0]], b: [-2], db: [1] }, /only for λ ≥ 2, .*unless λ ≤ -1/],
  [
    {
      Q: [
        [1, 2],
        [2, 1],
      ],
      c: [0, 0],
      A: [[1, 1]],
      b: [1],
    },
    /^Q: .*convex/,
  ],
  [
    {
      Q: [
        [1e9, 0],
        [0, -1e-9],
      ],
      c: [0, 0],
      A: [[1, 1]],
      b: [1],
    },
    /^Q: .*convex/,
  ],
  [{ c: [1, 1], A: [[1]], b: [1] }, /^A/],
  [{ c: [1], dc: [1, 2], A: [[1]], b: [1] }, /^dc/],
  [{ c: [], A: [], b: [] }, /^c/],
  [{ ...example('table'), maxSeconds: -1 }, /^maxSeconds/],
])('refuses %j', (problem, message) => {
  expect(() => analysePerturbation(problem)).toThrow(message);
});

/** The conditions hold with this partition, every index of B and N can be positive, and none of T can. */
async function expectOptimal(problem, lambda, { B, N, T }, value) {
  const found = await overConditions(problem, lambda, { B, N });
  expect([found.status, found.value]).toEqual(['optimal', expect.closeTo(value, 5)]);
  for (const [name, own, sets] of [
    ['x', B, { B: [...B, ...T], N }],
    ['s', N, { B, N: [...N, ...T] }],
  ])
    for (const j of [...own, ...T]) {
      const { least } = await overConditions(problem, lambda, sets, {
        [name]: problem.c.map((_, k) => -Number(k === j)),
      });
      expect([name, j, -least > 1e-7]).toEqual([name, j, own.includes(j)]);
    }
}

async function expectAgreement(problem) {
  const result = attempt(problem);
  const all = problem.c.map((_, j) => j);
  const { from, to } = result?.domain ?? {};
  for (const lambda of result
    ? [from === null ? [] : from - 1e-3, to === null ? [] : to + 1e-3].flat()
    : [-7, -1, 0, 1, 7])
    expect((await overConditions(problem, lambda, { B: all, N: all })).status).toBe('infeasible');
  for (const piece of result?.pieces ?? []) {
    const low = piece.from ?? (piece.to ?? 5) - 10;
    const lambda = low + 0.3 * ((piece.to ?? low + 10) - low);
    await expectOptimal(
      problem,
      lambda,
      piece,
      piece.value[0] + lambda * (piece.value[1] + lambda * piece.value[2]),
    );
  }
  for (const transition of result?.transitions ?? []) {
    await expectOptimal(problem, transition.at, transition, transition.value);
    for (const [side, slope] of [
      [-1, transition.leftSlope],
      [1, transition.rightSlope],
    ]) {
      const weights = {
        x: problem.dc.map((entry) => side * entry),
        y: problem.db.map((entry) => -side * entry),
      };
      const [primal, dual] = [
        await overConditions(problem, transition.at, transition, { x: weights.x }),
        await overConditions(problem, transition.at, transition, { y: weights.y }),
      ];
      const expected = side * (primal.least - dual.least);
      expect(slope).toEqual(Number.isFinite(expected) ? expect.closeTo(expected, 5) : null);
    }
  }
}

test('the DSL example agrees with HiGHS', () => expectAgreement(example('dsl')));

test(
  'degenerate problems agree with HiGHS on values, slopes and partitions',
  () =>
    fc.assert(fc.asyncProperty(degenerateProblems, expectAgreement), {
      seed: 2007,
      numRuns: 60,
      endOnFailure: true,
    }),
  30_000,
);

test('units from 1e-6 to 1e6 change no partition', () => {
  const powers = fc.array(fc.integer({ min: -6, max: 6 }), { minLength: 14, maxLength: 14 });
  const property = fc.property(degenerateProblems, powers, (problem, exponents) => {
    const [value, lambda, ...units] = exponents.map((exponent) => 10 ** exponent);
    const row = units.slice(8);
    const plain = attempt(problem);
    const skewed = attempt({
      Q: problem.Q.map((entries, i) => entries.map((entry, j) => entry * value * (units[i] * units[j]))),
      c: problem.c.map((entry, j) => entry * value * units[j]),
      dc: problem.dc.map((entry, j) => entry * value * units[j] * lambda),
      A: problem.A.map((entries, i) => entries.map((entry, j) => entry * row[i] * units[j])),
      b: problem.b.map((entry, i) => entry * row[i]),
      db: problem.db.map((entry, i) => entry * row[i] * lambda),
    });
    for (const list of ['pieces', 'transitions'])
      expect(skewed && partitions(skewed[list])).toEqual(plain && partitions(plain[list]));
    expect(skewed?.pieces.map(({ shape }) => shape)).toEqual(plain?.pieces.map(({ shape }) => shape));
    expect(skewed?.transitions.map(({ at }) => at * lambda)).toEqual(
      plain && near(plain.transitions.map(({ at }) => at)),
    );
  });
  fc.assert(property, { seed: 2007, numRuns: 200, endOnFailure: true });
});

test('one huge limit splits no tie', () => {
  const { A, ...table } = example('table');
  const { transitions } = analysePerturbation({
    Q: [...table.Q.map((row) => [...row, 0]), [0, 0, 0, 0, 0, 0]],
    c: [...table.c, 0],
    dc: [...table.dc, 0],
    A: [...A.map((row) => [...row, 0]), [1, 3, 0, 0, 0, 1]],
    b: [...table.b, 1e8],
    db: [...table.db, 1],
  });
  expect(transitions.map(({ at }) => at)).toEqual(near([-8, -5, 0, 40 / 23, 10 / 3]));
});
