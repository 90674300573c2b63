import { batterySchema } from '@gridhull/contracts';
import { solveBanded } from '@gridhull/highs';
import { expectClose, forRandom, skipUnless } from '../../../sweep/test/random';
import { bandOf, gridOf, randomGrid } from '../../test/grids';
import { dispatch } from '../dispatch';
import { Grid } from '../grid';
import { gridProgram } from '../grid-program';
import { demandOf, expectedForecast, narrowed } from '../problem';
import { referencePlan } from '../reference-hull';
import { RampedPlanner } from './ramped-plan';

const slowAndQuick = (rampLimit) => [{ linearCost: 1, rampLimit }, { linearCost: 5 }];

test('a ramp limit breaks the corner rule, and the result says that its bands are not exact', async () => {
  const load = bandOf(Array(8).fill(2), Array(8).fill(10));
  const explain = { quantity: 'generator', generator: 1, edge: 'upper', step: 4 };
  const { hull, warnings, reserve, explanation } = await dispatch(
    gridOf({ load, generators: slowAndQuick(3) }),
    { explain },
  );
  // With every step low, or every step high, the quick unit stays off. A jump between the two needs it.
  expect(hull.generators[1].upper[4]).toBeCloseTo(5, 6);
  expect(explanation.value).toBeCloseTo(5, 6);
  expect(hull.exact).toBe(false);
  expect(warnings[0]).toMatch(/ramp limit of "unit 1" can bind.*may fall outside/);
  expect(reserve.generators[0].steepestRamp.rate).toBe(8);
});

test('where the bands prove that no ramp limit binds, the hull stays exact', async () => {
  const { hull, warnings } = await dispatch(
    gridOf({ load: bandOf([2, 2], [10, 10]), generators: slowAndQuick(8) }),
  );
  expect([hull.exact, warnings]).toEqual([true, []]);
});

test('a ramp never makes the battery charge and discharge at once', async () => {
  const battery = batterySchema.parse({
    capacity: 1,
    maxCharge: 2,
    maxDischarge: 2,
    chargeEfficiency: 0.5,
    dischargeEfficiency: 0.5,
  });
  const { schedule } = await dispatch(
    gridOf({ load: bandOf([10, 2]), generators: slowAndQuick(3), battery }),
  );
  expectClose([...schedule.batteryPower, ...schedule.generators[0].output], [0, 0, 5, 2], 1e-6);
});

test('a band that the ramps cannot follow is refused with the share that they can', async () => {
  const problem = gridOf({
    load: bandOf([2, 2], [10, 10]),
    unit: 'MW',
    generators: [{ linearCost: 1, rampLimit: 2 }],
  });
  const { faults } = await dispatch(problem).catch((refusal) => refusal);
  expect(faults[0].message).toMatch(/ramp limits leave the output at step \d 6 MW/);
  expect(faults[1].choices).toEqual(['0.25']);
  await expect(dispatch(narrowed(problem, 0.25))).resolves.toBeDefined();
});

test('the interior-point method finds the cost that HiGHS does', async () => {
  const methods = [];
  await forRandom(60, async (random) => {
    const problem = randomGrid(random, random.whole(2, 16), false, () =>
      random.pick(Infinity, random.between(1, 6, 1)),
    );
    const forecast = expectedForecast(problem);
    const reference = await referencePlan(problem, forecast);
    skipUnless(reference !== undefined);
    const { program, fixedCost } = gridProgram(problem, demandOf(problem, forecast));
    const { objective, method } = await solveBanded(program);
    expectClose(objective + fixedCost, reference.cost, 1e-6);
    methods.push(method);
  });
  expect(
    methods.filter((method) => method === 'interior point').length / methods.length,
  ).toBeGreaterThanOrEqual(0.9);
});

test('where few steps are uncertain, a ramp-limited hull is exact, and holds every inner plan', async () => {
  let madeExact = 0;
  await forRandom(25, async (random) => {
    const drawn = randomGrid(random, 6, true, () => random.between(1, 4));
    const narrow = ({ lower, upper }) =>
      bandOf(
        lower,
        lower.map((low, step) => (step >= 2 && step <= 4 ? upper[step] : low)),
      );
    const problem = { ...drawn, load: narrow(drawn.load), pv: narrow(drawn.pv) };
    const outcome = await dispatch(problem).catch((error) =>
      error.name === 'Refusal' ? undefined : Promise.reject(error),
    );
    skipUnless(outcome?.hull.exact === true);
    const { hull, reserve } = outcome;
    madeExact += Number(
      reserve.generators.some(({ steepestRamp }, i) => steepestRamp.rate > problem.generators[i].rampLimit),
    );
    const planner = new RampedPlanner(new Grid(problem));
    const draw = ({ lower, upper }) =>
      lower.map((low, step) => random.pick(low, upper[step], random.between(low, upper[step])));
    const [lower, upper] = ['lower', 'upper'].map((edge) =>
      [hull.stored, hull.batteryPower, ...hull.generators].flatMap((band) => band[edge]),
    );
    for (let sample = 0; sample < 25; sample++) {
      const plan = await planner.planQuickly({ load: draw(problem.load), pv: draw(problem.pv) });
      const found = [plan.stored, plan.batteryPower, ...plan.outputs].flat();
      expectClose(
        found,
        found.map((value, i) => Math.min(upper[i], Math.max(lower[i], value))),
        1e-3,
      );
    }
  });
  expect(madeExact).toBeGreaterThan(3);
});
