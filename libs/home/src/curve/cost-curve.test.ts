import { Refusal } from '@gridhull/contracts';
import { expectClose, forRandom, skipUnless } from '../../../sweep/test/random';
import { checkedCost, homeOf, randomHome } from '../../test/homes';
import { planHome } from '../plan';
import { bestSize, crossings, staysBelowFrom } from './answers';
import { costCurve } from './cost-curve';
import { costAt, planAt } from './evaluate';
import { familyOf, homeAt } from './family';
import { area } from './polygon';

const twoHours = {
  load: [0, 4],
  importPrice: [5, 7],
  battery: { capacity: 4, maxCharge: 5, maxDischarge: 5 },
};
const secondHour = (from, to) => ({
  parameter: 'price',
  from,
  to,
  share: Float64Array.of(0, 1),
  otherPrice: Float64Array.of(5, 0),
});

test('two hours by hand: all is bought early up to k = 1/2, and then 2 + 1/k', () => {
  const { regions } = costCurve(homeOf(twoHours), [{ parameter: 'levelSlope', from: 0, to: 3 }]);
  expect(regions.map(({ vertices }) => vertices)).toEqual([
    [[0], [0.5]],
    [[0.5], [3]],
  ]);
  expect(regions.map(({ cost }) => cost.map(({ coefficient, powers }) => [coefficient, ...powers]))).toEqual([
    [
      [20, 0],
      [8, 1],
    ],
    [
      [24, 0],
      [4, 1],
      [-1, -1],
    ],
  ]);
});

test('a range that is partly not convex is refused with the part that works', () => {
  const home = homeOf({ ...twoHours, exportPrice: 3 });
  expect(() => costCurve(home, [secondHour(1, 9)])).toThrow(
    /vary.0.from: .*export pays more.*Vary price from 3 to 9/,
  );
});

function randomVariation(parameter, home, random) {
  const { pick, series } = random;
  const share = series(home.load.length, () => pick(0, 0, 0, 1, 1, 0.5));
  const { initialEnergy, finalEnergy } = home.battery;
  const ranges = {
    levelSlope: { from: pick(0, 0.001), to: pick(0.1, 2) },
    price: {
      from: pick(0.1, 0.05, -0.1),
      to: 0.6,
      share,
      otherPrice: home.importPrice.map((price, t) => price * (1 - share[t])),
    },
    capacity: { from: Math.max(initialEnergy, finalEnergy), to: 25 },
    loadScale: { from: pick(0, 0.5), to: 2 },
    trend: { from: 0, to: 10, loadScale: pick(0.1, -0.05), priceRise: share.map((part) => 0.03 * part) },
  };
  return { parameter, ...ranges[parameter] };
}

function curveIfWorking(home, vary) {
  try {
    return {
      ...costCurve(home, vary),
      vary,
      stepMinutes: 60 * home.stepHours,
      home: { ...home, load: Array.from(home.load) },
    };
  } catch (error) {
    if (error instanceof Refusal) skipUnless(false);
    throw error;
  }
}

const CURVES = ['levelSlope', 'price', 'capacity', 'loadScale', 'trend'];

test.each(
  [...CURVES.map((name) => [name]), ['levelSlope', 'price'], ['price', 'levelSlope']].map((names) => [names]),
)(
  'over %j the regions tile the range, and the formulas give the cost and the plan of a direct solve',
  (parameters) =>
    forRandom(50, (random) => {
      const home = randomHome(random);
      const vary = parameters.map((parameter) => randomVariation(parameter, home, random));
      const family = familyOf(home, vary);
      const result = curveIfWorking(home, vary);

      const sizeOf = ({ vertices }) => (vary.length === 2 ? area(vertices) : vertices[1][0] - vertices[0][0]);
      const total = (shapes) => shapes.reduce((sum, shape) => sum + sizeOf(shape), 0) / area(family.range);
      expectClose([total(result.regions), total(result.regions.flatMap(({ plan }) => plan))], [1, 1], 1e-9);
      for (const { at, cost } of result.directSolves) expectClose(costAt(result, at), cost, 1e-8);
      for (let probe = 0; probe < 12; probe++) {
        const point = vary.map(({ from, to }) => from + (to - from) * random.between(0.03, 1) ** 2);
        const member = homeAt(family, [point[0], point[1] ?? 0]);
        const direct = planHome(member);
        const plan = planAt(result, point);
        expectClose(
          [costAt(result, point), checkedCost(member, plan, 1e-7)],
          [direct.cost, direct.cost],
          1e-8,
        );
        expectClose(plan.stored, direct.stored, 1e-6);
      }
    }),
);

test('the break-even and the least k that holds a peak come from the formulas', () => {
  const { regions, peakImport } = costCurve(homeOf(twoHours), [{ parameter: 'levelSlope', from: 0, to: 3 }]);
  expect(crossings(regions, 27)).toEqual({ at: [1], startsCheaper: true });
  expect(crossings(regions, 19)).toEqual({ at: [], startsCheaper: false, nearerEnd: 'from' });
  expect([4, 2.5, 2].map((limit) => staysBelowFrom(peakImport, limit))).toEqual([0, 2, null]);
});

test.each(CURVES)(
  'a long window, cut into blocks, has the cost, plan and peak of a direct solve over %s',
  (parameter) =>
    forRandom(3, (random) => {
      const home = randomHome(random, { steps: 220, leastPrice: 0.1 });
      const vary = [randomVariation(parameter, home, random)];
      const family = familyOf(home, vary);
      const result = curveIfWorking(home, vary);
      for (let probe = 0; probe < 20; probe++) {
        const point = [random.between(vary[0].from + 0.001, vary[0].to)];
        const direct = planHome(homeAt(family, [point[0], 0]));
        const peak = costAt(
          { regions: result.peakImport.pieces.map((piece) => ({ ...piece, cost: piece.peak })) },
          point,
        );
        expectClose(
          [costAt(result, point), peak, ...planAt(result, point).stored],
          [direct.cost, direct.peakImport, ...direct.stored],
          1e-7,
        );
      }
    }),
);

test('the best size is where a further kWh no longer earns its price', () => {
  // With k = 1, moving x kWh to the first hour costs 36 − 6x + x².
  const { regions, breakpoints } = costCurve(homeOf({ ...twoHours, levelSlope: 1 }), [
    { parameter: 'capacity', from: 0, to: 6 },
  ]);
  expectClose(Object.values(breakpoints[0]), [3, 0, 0], 1e-12);
  const sizeAt = (pricePerKwh) =>
    bestSize(
      regions,
      { pricePerKwh, fixedPrice: 100, lifetimeYears: 10 },
      { costWithoutBattery: 36, windowsPerYear: 10 },
    );
  expect(sizeAt(200)).toMatchObject({
    capacity: 2,
    yearlySaving: 80,
    price: 500,
    gain: 300,
    paybackYears: 6.25,
  });
  expect(sizeAt(700)).toMatchObject({ capacity: 0, gain: 0, paybackYears: null });
});

test('a load that outgrows the grid is refused with the range that works', () => {
  const home = homeOf({ ...twoHours, maxImport: 4 });
  expect(() => costCurve(home, [{ parameter: 'loadScale', from: 1, to: 5 }])).toThrow(
    /vary.0.to: .*no plan. Vary loadScale from 1 to 2$/,
  );
});
