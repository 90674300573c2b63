import { expectClose, forRandom, skipUnless } from '../../sweep/test/random';
import { checkedCost, homeOf, randomHome, solveHome, wildHome } from '../test/homes';
import { marginalCostsOf, nonConvexity } from './convexity';
import { chooseDirections } from './directions';
import { homeShortfall } from './feasibility';
import { planHome, planWithoutBattery } from './plan';

const battery = { capacity: 4, maxCharge: 5, maxDischarge: 5 };

test('a lossy battery buys what the peak needs, and a stored kWh is worth what it cost', () => {
  const home = homeOf({
    load: [1, 2],
    importPrice: [0.1, 0.4],
    battery: { ...battery, chargeEfficiency: 0.8 },
  });
  const plan = planHome(home);
  expectClose(plan.import, [3.5, 0], 1e-12);
  expectClose(plan.storedValue, [0.125, 0.125], 1e-12);
  expectClose([plan.cost, plan.peakImport, planWithoutBattery(home).cost], [0.35, 3.5, 0.9], 1e-12);
});

test('the level term evens out the marginal prices', () => {
  const plan = planHome(homeOf({ load: [0, 4], importPrice: [5, 7], levelSlope: 1, battery }));
  expectClose(plan.import, [3, 1], 1e-10);
});

test('a huge number typed for "no power limit" costs no precision', () => {
  const home = homeOf({
    load: [0.1, 0.7],
    importPrice: [0.1, 0.4],
    battery: { ...battery, maxCharge: 1e15, maxDischarge: 1e15 },
  });
  expectClose(planHome(home).import, [0.8, 0], 1e-12);
});

test('PV is exported rather than curtailed where both are worth nothing', () => {
  const plan = planHome(homeOf({ load: [1], pv: [6], importPrice: 0.2, maxExport: 3, battery }));
  expectClose([plan.export[0], plan.curtailed[0], plan.charge[0]], [3, 2, 0], 0);
});

test.each([
  [
    { load: [1, 9], maxImport: 3, battery: { ...battery, maxDischarge: 2 } },
    /grid.maxImport: at step 2 the load is 4 kW more.*maxDischarge/,
  ],
  [{ load: [2, 5], maxImport: 3, battery }, /at step 2 the load is 1 kW more.*run empty/],
  [
    { load: [0, 0], pv: [4, 4], maxExport: 1, curtailment: false, battery },
    /grid.maxExport: at step 2 the surplus is 2 kW.*full/,
  ],
  [{ load: [1], battery: { ...battery, maxCharge: 1, finalEnergy: 4 } }, /finalEnergy: .* 3 kWh short/],
])('names the limit that fails, when and by how much (%#)', (fields, message) => {
  expect(() => planHome(homeOf({ importPrice: 0.2, ...fields }))).toThrow(message);
});

test('at a negative price a lossy battery does not charge and discharge at once', () => {
  const lossy = { ...battery, initialEnergy: 4, chargeEfficiency: 0.5 };
  const plan = planHome(homeOf({ load: [0, 0], importPrice: -1, exportPrice: -1, battery: lossy }));
  expectClose([...plan.discharge, ...plan.charge, plan.cost], [2.5, 0, 0, 5, -2.5], 1e-12);
});

test('on prices of either sign, homes cost what a HiGHS MILP finds, and are refused where it finds nothing', () =>
  forRandom(90, async (random) => {
    const home = wildHome(random, random.whole(1, 7));
    const reference = await solveHome(home, { oneWay: true });
    expect(Boolean(homeShortfall(home))).toBe(reference.status === 'infeasible');
    if (!reference.values) return;
    const plan = planHome(home);
    expectClose([plan.cost, checkedCost(home, plan)], [reference.objective, reference.objective], 1e-7);
  }));

test('over two days, the plan is as cheap as the bound that its directions were chosen by', () =>
  forRandom(60, (random) => {
    const home = wildHome(random, 48);
    skipUnless(!homeShortfall(home));
    const plan = planHome(home);
    expectClose(checkedCost(home, plan), chooseDirections(home, marginalCostsOf(home)).bound, 1e-7);
  }));

test('the value of a stored kWh lies between the gain from more and the loss from less', () =>
  forRandom(200, (random) => {
    const home = randomHome(random);
    const withEnergy = (more) => ({
      ...home,
      battery: { ...home.battery, initialEnergy: home.battery.initialEnergy + more },
    });
    const { initialEnergy, minEnergy, capacity } = home.battery;
    skipUnless(!nonConvexity(home) && minEnergy + 0.01 < initialEnergy && initialEnergy < capacity - 0.01);
    skipUnless([-0.01, 0.01].every((more) => !homeShortfall(withEnergy(more))));
    const { cost, storedValue } = planHome(home);
    expect(storedValue[0]).toBeGreaterThanOrEqual((cost - planHome(withEnergy(0.01)).cost) / 0.01 - 1e-8);
    expect(storedValue[0]).toBeLessThanOrEqual((planHome(withEnergy(-0.01)).cost - cost) / 0.01 + 1e-8);
  }));
