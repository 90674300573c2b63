import { batterySchema, HULL_QUANTITIES, Refusal } from '@gridhull/contracts';
import { expectClose, forRandom, skipUnless } from '../../sweep/test/random';
import { bandOf, gridOf, randomGrid } from '../test/grids';
import { dispatch } from './dispatch';
import { Grid } from './grid';
import { cornerForecast, demandOf, expectedForecast, narrowed } from './problem';
import { referenceHull, referencePlan } from './reference-hull';
import { scheduleOf } from './schedule';

const scheduleFor = (grid, forecast) =>
  scheduleOf(grid.problem, forecast, grid.plan(demandOf(grid.problem, forecast)));

const dispatchIfFeasible = (problem) =>
  dispatch(problem).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    skipUnless(false);
  });

test('an ideal battery flattens two steps, and its bands come from opposite corners', async () => {
  const { schedule, hull, reserve } = await dispatch(
    gridOf({
      load: bandOf([2, 8], [4, 10]),
      generators: [{ linearCost: 1, quadraticCost: 0.5 }],
      battery: batterySchema.parse({ capacity: 10, maxCharge: 10, maxDischarge: 10 }),
    }),
  );
  expectClose([...schedule.generation, ...schedule.marginalPrice], [6, 6, 7, 7], 1e-9);
  expectClose([...hull.generation.lower, ...hull.generation.upper], [5, 5, 7, 7], 1e-9);
  expectClose([...hull.batteryPower.lower, ...hull.batteryPower.upper], [2, -4, 4, -2], 1e-9);
  expectClose([reserve.inverterPower, reserve.storage, ...reserve.generation.up], [4, 4, 1, 1], 1e-9);
});

test('generators of equal constant cost share in proportion to their ranges', async () => {
  const generators = [
    { linearCost: 5, min: 1, max: 4 },
    { linearCost: 5, max: 6 },
  ];
  const { schedule } = await dispatch(gridOf({ load: bandOf([7]), generators }));
  expectClose(
    schedule.generators.map(({ output }) => output[0]),
    [3, 4],
    1e-12,
  );
});

test.each([
  [bandOf([5, 5], [6, 13]), /top of the band, at step 2 demand is 3 MW above the generators' max/],
  [bandOf([1, 5], [6, 6]), /bottom of the band, at step 1 demand is 1 MW below the generators' min/],
])('names the limit that fails, when and by how much (%#)', async (load, message) => {
  await expect(
    dispatch(gridOf({ load, unit: 'MW', generators: [{ linearCost: 1, min: 2, max: 10 }] })),
  ).rejects.toThrow(message);
});

test("the four sweeps agree with the paper's 4n + 2 solves through HiGHS", () =>
  forRandom(15, async (random) => {
    const problem = randomGrid(random, random.whole(2, 6), true);
    const { hull } = await dispatchIfFeasible(problem);
    const reference = await referenceHull(problem);
    for (const edge of ['lower', 'upper']) {
      expectClose(hull.cost[edge], reference.cost[edge], 1e-7);
      expectClose(hull.batteryPower[edge], reference.batteryPower[edge], 1e-3);
      expectClose(hull.stored[edge], reference.stored[edge], 1e-3);
      hull.generators.forEach((band, i) => expectClose(band[edge], reference.generators[i][edge], 1e-3));
    }
  }));

test('the expected cost is what HiGHS finds, with limits, constant costs and curtailment', () =>
  forRandom(80, async (random) => {
    const problem = randomGrid(random, random.whole(1, 12));
    const { cost, schedule } = await dispatchIfFeasible(problem);
    // The reference may charge and discharge at once, which pays only at a negative price.
    skipUnless(schedule.marginalPrice.every((price) => price >= 0));
    expectClose(cost, (await referencePlan(problem, expectedForecast(problem))).cost, 1e-7);
  }));

test('every edge is the extreme over all corners, and no inner forecast leaves the hull', () =>
  forRandom(150, async (random) => {
    const steps = random.whole(1, 5);
    const problem = randomGrid(random, steps);
    const { hull } = await dispatchIfFeasible(problem);
    const flatten = (plan, edge = (value) => value) =>
      [
        plan.batteryPower,
        plan.stored,
        plan.curtailed,
        plan.generation,
        plan.marginalPrice,
        ...plan.generators.map((each) => each.output ?? each),
      ].flatMap(edge);
    const [lower, upper] = ['lower', 'upper'].map((edge) => flatten(hull, (band) => band[edge]));
    const grid = new Grid(problem);
    const corners = Array.from({ length: 2 ** steps }, (_, bits) =>
      flatten(
        scheduleFor(
          grid,
          cornerForecast(problem, (step) => (bits >> step) & 1),
        ).schedule,
      ),
    );
    expectClose(
      lower,
      lower.map((_, i) => Math.min(...corners.map((corner) => corner[i]))),
      1e-8,
    );
    expectClose(
      upper,
      upper.map((_, i) => Math.max(...corners.map((corner) => corner[i]))),
      1e-8,
    );

    const draw = (band) =>
      band.lower.map((low, step) =>
        random.pick(low, band.upper[step], random.between(low, band.upper[step])),
      );
    for (let sample = 0; sample < 20; sample++) {
      const { cost, schedule } = scheduleFor(grid, { load: draw(problem.load), pv: draw(problem.pv) });
      const found = [cost, ...flatten(schedule)];
      const [least, most] = [
        [hull.cost.lower, ...lower],
        [hull.cost.upper, ...upper],
      ];
      expectClose(
        found,
        found.map((value, i) => Math.min(most[i], Math.max(least[i], value))),
        1e-8,
      );
    }
  }));

test('where must-run output has to be stored, the least demand is the dearest', async () => {
  const { hull } = await dispatch(
    gridOf({
      load: bandOf([1, 9], [3, 9]),
      generators: [{ linearCost: 1, min: 3 }],
      battery: batterySchema.parse({ capacity: 9, maxCharge: 9, maxDischarge: 9, wearCost: 5 }),
    }),
  );
  expectClose([hull.cost.lower, hull.cost.upper], [12, 20], 1e-9);
});

test.each([1e-3, 1e3, 1e9])('the result is the same with power multiplied by %d', (factor) =>
  forRandom(60, async (random) => {
    const problem = randomGrid(random, 12);
    const { cost, hull } = await dispatchIfFeasible(problem);
    const times = (record, powers) =>
      Object.fromEntries(
        Object.entries(record).map(([key, value]) => [
          key,
          powers[key] && value !== undefined ? value * factor ** powers[key] : value,
        ]),
      );
    const band = ({ lower, upper }) =>
      bandOf(...[lower, upper].map((edge) => edge.map((value) => value * factor)));
    const other = await dispatch({
      ...problem,
      load: band(problem.load),
      pv: band(problem.pv),
      generators: problem.generators.map((generator) => ({
        ...generator,
        min: generator.min.map((value) => value * factor),
        max: generator.max.map((value) => value * factor),
        stretches: generator.stretches.map((stretch) =>
          times(stretch, { from: 1, to: 1, price: -1, slope: -2 }),
        ),
      })),
      battery: times(problem.battery, {
        capacity: 1,
        minEnergy: 1,
        initialEnergy: 1,
        finalEnergy: 1,
        maxCharge: 1,
        maxDischarge: 1,
        wearCost: -1,
        wearCostQuadratic: -2,
      }),
    });
    expectClose(other.cost, cost, 1e-8);
    for (const quantity of ['batteryPower', 'stored', 'generation']) {
      expectClose(
        other.hull[quantity].upper.map((value) => value / factor),
        hull[quantity].upper,
        1e-7,
      );
    }
  }),
);

test('a refusal gives the widest share of the band that can be served', async () => {
  const problem = gridOf({ load: bandOf([4], [12]), generators: [{ linearCost: 1, max: 9 }] });
  await expect(dispatch(problem)).rejects.toMatchObject({
    faults: [{ step: 0 }, { field: 'bandShare', choices: ['0.25'] }],
  });
  expect((await dispatch(narrowed(problem, 0.25))).hull.generation.upper).toEqual([9]);
});

test('the forecast given as the cause of an edge lies in the band and reaches that edge', () =>
  forRandom(200, async (random) => {
    const problem = randomGrid(random, 5);
    const edge = {
      quantity: random.pick(...HULL_QUANTITIES),
      edge: random.pick('lower', 'upper'),
      step: random.whole(0, 4),
      generator: 0,
    };
    const { hull } = await dispatchIfFeasible(problem);
    const { explanation } = await dispatch(problem, { explain: edge });
    const band = (edge.quantity === 'generator' ? hull.generators[0] : hull[edge.quantity])[edge.edge];
    expectClose(explanation.value, band[edge.step] ?? band, 1e-8);
    for (const part of ['load', 'pv']) {
      const values = explanation.schedule[part];
      expectClose(
        values,
        values.map((value, t) => Math.min(problem[part].upper[t], Math.max(problem[part].lower[t], value))),
        1e-9,
      );
    }
  }));

test('samples are seeded, stay inside the hull, and reach only part of it', async () => {
  const problem = gridOf({
    load: bandOf(Array(12).fill(2), Array(12).fill(6)),
    generators: [{ linearCost: 1, quadraticCost: 0.5 }],
    battery: batterySchema.parse({ capacity: 40, initialEnergy: 20, maxCharge: 9, maxDischarge: 9 }),
  });
  const options = { sampling: { count: 300, seed: 7 } };
  const { sampling } = await dispatch(problem, options);
  expect((await dispatch(problem, options)).sampling).toEqual(sampling);
  expect(sampling.stored.density[3].reduce((sum, count) => sum + count)).toBe(300);
  expect(sampling.generation.reached).toBeGreaterThan(0.3);
  expect(sampling.generation.reached).toBeLessThan(0.7);
});
