import { Program, solve } from '@gridhull/highs';
import { expectClose, forRandom, skipUnless } from '../test/random';
import { MarginalCosts, storageHull, sweep } from './index';

/** Each step is a price to sell at and one to buy at, for up to `down` and `up` units. */
function costsOf(steps) {
  const costs = new MarginalCosts(steps.length);
  for (const { down, up, sell, buy } of steps) {
    costs.beginStep(-down);
    costs.extend(0, sell, sell);
    costs.extend(up, buy, buy);
  }
  return costs;
}
const atPrice = (price) => ({ down: 2, up: 2, sell: price, buy: price });
const store = { least: 0, most: 3, initial: 0, finalLeast: 0, finalMost: 3 };

test('buys at the lowest prices until the store is full, and sells at the highest', () => {
  const plan = sweep(costsOf([2, 1, 5, 4].map(atPrice)), store);
  expectClose(plan.change, [1, 2, -2, -1], 0);
  expectClose(plan.value, [2, 2, 4, 4], 0);
});

test('spreads a tie evenly', () => {
  expectClose(sweep(costsOf([1, 1, 1, 5, 5].map(atPrice)), store).change, [1, 1, 1, -1.5, -1.5], 1e-15);
});

test('leaves the store alone where energy is free and the end is open', () => {
  expectClose(sweep(costsOf([0, 0].map(atPrice)), { ...store, initial: 2 }).change, [0, 0], 0);
});

function randomSteps({ whole, between }, count) {
  return Array.from({ length: count }, () => {
    const sell = whole(-1, 2);
    return { down: between(0, 3, 1), up: between(0, 3, 1), sell, buy: sell + whole(0, 1) };
  });
}

function randomStore({ between, pick }) {
  const most = between(1, 6, 1);
  const finalLeast = between(0, most, 1);
  return { least: 0, most, initial: between(0, most, 1), finalLeast, finalMost: pick(finalLeast, most) };
}

test('gives the cheapest plan, and among those the least sum of squares, as HiGHS does in two stages', () =>
  forRandom(120, async (random) => {
    const steps = randomSteps(random, random.whole(1, 10));
    const limits = randomStore(random);
    const stage = (mostCost) => {
      const program = new Program();
      const costs = [];
      const changes = [];
      steps.forEach(({ down, up, sell, buy }, step) => {
        const weight = Number(mostCost === undefined);
        const sold = program.variable({ upper: down, cost: -sell * weight });
        const bought = program.variable({ upper: up, cost: buy * weight });
        const change = program.variable({ lower: -down, upper: up, quadraticCost: 1 - weight });
        program.equate(
          [
            [bought, 1],
            [sold, -1],
            [change, -1],
          ],
          0,
        );
        costs.push([sold, -sell], [bought, buy]);
        changes.push([change, 1]);
        const [least, most] =
          step === steps.length - 1 ? [limits.finalLeast, limits.finalMost] : [0, limits.most];
        program.constrain(least - limits.initial, changes, most - limits.initial);
      });
      if (mostCost !== undefined) program.constrain(-Infinity, costs, mostCost);
      return solve(program, { gap: 1e-12 });
    };
    const cheapest = await stage();
    skipUnless(cheapest.status === 'optimal');
    const gentlest = await stage(cheapest.objective + 1e-10);
    const { change } = sweep(costsOf(steps), limits);
    expectClose(
      change.reduce((sum, u, t) => sum + u * (u > 0 ? steps[t].buy : steps[t].sell), 0),
      cheapest.objective,
      1e-9,
    );
    expectClose(
      change.reduce((sum, u) => sum + u * u, 0),
      gentlest.objective,
      1e-6,
    );
  }));

test('four sweeps give the extremes over every corner of the box, ties and an open end included', () =>
  forRandom(150, (random) => {
    const low = randomSteps(random, random.whole(1, 6));
    const high = low.map((step) => {
      const rise = random.whole(0, 1);
      return { ...step, sell: step.sell + rise, buy: step.buy + rise };
    });
    const limits = randomStore(random);
    const reach = (side) => low.reduce((sum, step) => sum + step[side], 0);
    skipUnless(
      limits.initial + reach('up') >= limits.finalLeast && limits.initial - reach('down') <= limits.finalMost,
    );
    const corners = Array.from({ length: 2 ** low.length }, (_, bits) =>
      sweep(costsOf(low.map((step, t) => ((bits >> t) & 1 ? high[t] : step))), limits),
    );
    const hull = storageHull(costsOf(low), costsOf(high), limits);
    for (const quantity of ['change', 'stored']) {
      const edge = (extreme) => low.map((_, t) => extreme(...corners.map((plan) => plan[quantity][t])));
      expectClose(hull[quantity].lower, edge(Math.min), 1e-10);
      expectClose(hull[quantity].upper, edge(Math.max), 1e-10);
    }
  }));
