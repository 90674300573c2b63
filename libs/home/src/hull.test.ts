import { expectClose, forRandom, skipUnless } from '../../sweep/test/random';
import { homeOf, randomHome } from '../test/homes';
import { homeHull } from './hull';
import { planHome } from './plan';

test("every edge of a home's hull is the extreme over all corners, and no inner forecast leaves it", () =>
  forRandom(200, (random) => {
    const steps = random.whole(1, 5);
    const home = randomHome(random, { steps });
    const widened = (lower) => ({
      lower,
      upper: lower.map((value) => value + random.pick(0, random.between(0, 3, 0.5))),
    });
    const [load, pv] = [widened(home.load), widened(home.pv.map(Math.abs))];
    const { hull } = homeHull(home, load, pv);
    skipUnless(hull !== undefined);
    const flatten = (plan) => [
      ...plan.stored,
      ...plan.charge.map((power, t) => power - plan.discharge[t]),
      ...plan.import.map((power, t) => power - plan.export[t]),
    ];
    const [lower, upper] = ['lower', 'upper'].map((edge) =>
      [hull.stored, hull.batteryPower, hull.netImport].flatMap((band) => band[edge]),
    );
    const corners = Array.from({ length: 2 ** steps }, (_, bits) => {
      const pick = (low, high) => low.map((value, t) => ((bits >> t) & 1 ? high[t] : value));
      return flatten(planHome({ ...home, load: pick(load.lower, load.upper), pv: pick(pv.upper, pv.lower) }));
    });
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
      band.lower.map((low, t) => random.pick(low, band.upper[t], random.between(low, band.upper[t])));
    for (let sample = 0; sample < 12; sample++) {
      const plan = planHome({ ...home, load: draw(load), pv: draw(pv) });
      expectClose(
        flatten(plan),
        flatten(plan).map((value, i) => Math.min(upper[i], Math.max(lower[i], value))),
        1e-8,
      );
      if (hull.exact)
        expectClose(plan.cost, Math.min(hull.cost.upper, Math.max(hull.cost.lower, plan.cost)), 1e-8);
    }
  }));

test('a home that is not convex gets no bands, and is told why', () => {
  const home = homeOf({
    load: [1],
    importPrice: 0.1,
    exportPrice: 0.2,
    battery: { capacity: 4, maxCharge: 2, maxDischarge: 2 },
  });
  const band = { lower: Float64Array.of(0), upper: Float64Array.of(1) };
  expect(homeHull(home, band, band)).toEqual({
    warning: expect.stringMatching(/no bands.*export pays more/),
  });
});
