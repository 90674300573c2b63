import { expectClose, forRandom, skipUnless } from '../../../sweep/test/random';
import { checkedCost, homeOf, randomHome } from '../../test/homes';
import { nonConvexity } from '../convexity';
import { homeShortfall } from '../feasibility';
import { planHome } from '../plan';
import { crossings, staysBelowFrom } from './answers';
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

test.each(
  [['levelSlope'], ['price'], ['levelSlope', 'price'], ['price', 'levelSlope']].map((names) => [names]),
)(
  'over %j the regions tile the range, and the formulas give the cost and the plan of a direct solve',
  (parameters) =>
    forRandom(60, (random) => {
      const home = randomHome(random);
      const share = random.series(home.load.length, () => random.pick(0, 0, 0, 1, 1, 0.5));
      const vary = parameters.map((parameter) =>
        parameter === 'price'
          ? {
              parameter,
              from: random.pick(0.1, 0.05, -0.1),
              to: 0.6,
              share,
              otherPrice: home.importPrice.map((price, t) => price * (1 - share[t])),
            }
          : { parameter, from: random.pick(0, 0.001), to: random.pick(0.1, 2) },
      );
      const family = familyOf(home, vary);
      skipUnless(
        !homeShortfall(home) && family.range.every((corner) => !nonConvexity(homeAt(family, corner))),
      );
      const result = {
        ...costCurve(home, vary),
        vary,
        stepMinutes: 60 * home.stepHours,
        home: { ...home, load: Array.from(home.load) },
      };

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
  expect(crossings(regions, 19)).toEqual({ at: [], startsCheaper: false });
  expect([4, 2.5, 2].map((limit) => staysBelowFrom(peakImport, limit))).toEqual([0, 2, null]);
});

test.each(['levelSlope', 'price'])(
  'a long window, cut into blocks, has the cost, plan and peak of a direct solve over %s',
  (parameter) =>
    forRandom(6, (random) => {
      const home = randomHome(random, { steps: 220, leastPrice: 0.1 });
      const share = home.load.map((_, step) => Number(step % 24 > 18));
      const vary = [
        {
          parameter,
          from: parameter === 'price' ? 0.4 : 0,
          to: 0.7,
          share,
          otherPrice: home.importPrice.map((price, t) => price * (1 - share[t])),
        },
      ];
      const family = familyOf(home, vary);
      skipUnless(
        !homeShortfall(home) && family.range.every((corner) => !nonConvexity(homeAt(family, corner))),
      );
      const result = {
        ...costCurve(home, vary),
        vary,
        stepMinutes: 60 * home.stepHours,
        home: { ...home, load: Array.from(home.load) },
      };
      for (let probe = 0; probe < 20; probe++) {
        const point = [random.between(vary[0].from + 0.001, 0.7)];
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
