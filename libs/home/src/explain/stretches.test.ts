import { forRandom, skipUnless } from '../../../sweep/test/random';
import { homeOf, randomHome, wildHome } from '../../test/homes';
import { homeShortfall } from '../feasibility';
import { flowsOf, idlePlan } from '../flows';
import { planHome } from '../plan';
import { batteryStretches } from './stretches';

const explained = (home) => batteryStretches(home, planHome(home), { exact: true });
const outline = (stretches) => stretches.map(({ from, action, reason }) => `${from} ${action}: ${reason}`);
const battery = { capacity: 2, maxCharge: 2, maxDischarge: 2, chargeEfficiency: 1, dischargeEfficiency: 0.8 };

test('a day small enough to check by hand', () => {
  const importPrice = [0.2, 0.1, 0.15, 0.5, 0.3];
  const stretches = explained(
    homeOf({ load: [2, 2, 2, 2, 2], importPrice, battery: { ...battery, wearCost: 0.025 } }),
  );
  expect(outline(stretches)).toEqual([
    '0 waits-empty: cheaper-later',
    '1 charges-from-grid: worth-more-later',
    '2 waits-full: kept-for-later',
    '3 supplies-home: stored-for-less',
    '4 waits-empty: no-later-use',
  ]);
  expect(stretches[1]).toMatchObject({ energy: 2, at: 3, there: { lower: 0.5 }, limit: 'power' });
  expect(stretches[1].roundTrip.upper).toBeCloseTo(0.1 / 0.8 + 0.025, 12);
});

test('a plan that is not the cheapest is given no reason for its mistake', () => {
  const home = homeOf({ load: [2, 2], importPrice: [0.1, 0.5], battery });
  expect(outline(batteryStretches(home, idlePlan(home), { exact: false }))).toEqual([
    '0 waits-empty: unexplained',
    '1 waits-empty: no-later-use',
  ]);
});

test('under charges that tie steps together no price is given as the reason', () => {
  const home = homeOf({ load: [2, 2], importPrice: [0.1, 0.5], battery });
  const stretches = batteryStretches(home, planHome(home), { exact: true, linked: true });
  expect(stretches.map(({ reason }) => reason)).toEqual(['linked-charges', 'linked-charges']);
});

/** What nudging the battery's power in one step does to the cost, per kWh, from the model alone. */
function nudged(home, plan, t, sign) {
  const nudge = 1e-5;
  const costAt = (power) => {
    const uncurtailed = home.load[t] - home.pv[t] + power;
    const [was, most] = [plan.curtailed[t], home.curtailment ? Math.max(0, home.pv[t]) : 0];
    const mostImport = Math.min(
      home.maxImport,
      home.chargeFromGrid === false && home.pv[t] > home.load[t] ? home.load[t] : Infinity,
    );
    const costs = [was, was - sign * nudge]
      .filter((curtailed) => curtailed >= -1e-9 && curtailed <= most + 1e-9)
      .map((curtailed) => uncurtailed + curtailed)
      .filter((net) => net <= mostImport + 1e-9 && -net <= home.maxExport + 1e-9)
      .map((net) =>
        net > 0 || home.exportPrice === 'import'
          ? net * (home.importPrice[t] + (home.levelSlope * net) / 2)
          : net * home.exportPrice[t],
      );
    return Math.min(...costs);
  };
  const net = plan.import[t] - plan.export[t];
  const price =
    net > 0 || home.exportPrice === 'import'
      ? home.importPrice[t] + (home.levelSlope * net) / 2
      : home.exportPrice[t];
  return (sign * (costAt(plan.charge[t] - plan.discharge[t] + sign * nudge) - net * price)) / nudge;
}

/** The claims of a stretch that its plan does not bear out. */
function falseClaims(home, plan, stretch) {
  const { from, to, action, reason, here, there, at, limit, curtailed } = stretch;
  const { battery } = home;
  const near = 1e-5;
  const span = (first, end) => Array.from({ length: end - first }, (_, i) => first + i);
  const [steps, later] = [span(from, to), span(to, home.load.length)];
  const [draw, give] = [1, -1].map((sign) => (t) => nudged(home, plan, t, sign));
  const trip = (price) => price / battery.chargeEfficiency / battery.dischargeEfficiency + battery.wearCost;
  const [charges, discharges] = [plan.charge, plan.discharge].map((flow) => (t) => flow[t] > 1e-7);
  const all = (holds) => steps.every(holds);
  const quoted = (price) => {
    const prices = steps.map(price);
    return Math.abs(Math.min(...prices) - here.lower) + Math.abs(Math.max(...prices) - here.upper) < 2 * near;
  };
  const quotedThere = (price) => price(at) > there.lower - near && price(at) < there.upper + near;
  const idle = (t) => !charges(t) && !discharges(t);
  const isAt = (level) => (t) => Math.abs(plan.stored[t] - level) < near;
  const exportPrice = home.exportPrice === 'import' ? home.importPrice : home.exportPrice;
  const actions = {
    'charges-from-grid': (t) => charges(t) && plan.import[t] > 0 && home.chargeFromGrid,
    'stores-surplus': (t) => charges(t) && plan.charge[t] < home.pv[t] - home.load[t] + near,
    'supplies-home': (t) => discharges(t) && plan.export[t] < near,
    exports: (t) => discharges(t) && plan.export[t] > 0,
    'waits-full': (t) => idle(t) && isAt(battery.capacity)(t),
    'waits-empty': (t) => idle(t) && isAt(battery.minEnergy)(t),
    waits: idle,
  };
  const reasons = {
    'surplus-has-no-outlet': () => all((t) => give(t) === -Infinity),
    'negative-price': () =>
      quoted(give) &&
      all(
        (t) =>
          give(t) < near &&
          Math.min(home.importPrice[t], exportPrice[t]) <= 0 + home.levelSlope * plan.export[t],
      ),
    'free-energy': () => quoted(give) && here.upper < near,
    'worth-more-later': () =>
      quoted(give) &&
      quotedThere(draw) &&
      at >= to &&
      discharges(at) &&
      trip(here.upper) < there.lower + near,
    'needed-later': () => at >= to && discharges(at) && draw(at) === Infinity,
    'final-energy': () => !later.some(discharges) && isAt(battery.finalEnergy)(home.load.length - 1),
    'import-limit': () => all((t) => plan.import[t] > home.maxImport - near),
    'stored-for-less': () =>
      quoted(draw) && quotedThere(give) && at < from && charges(at) && trip(there.upper) < here.lower + near,
    'refilled-for-less': () =>
      quoted(draw) && quotedThere(give) && at >= to && charges(at) && trip(there.upper) < here.lower + near,
    'room-for-surplus': () => at >= to && charges(at) && give(at) === -Infinity,
    'spare-energy': () => quoted(draw) && !later.some(charges) && here.lower > battery.wearCost - near,
    'no-capacity': () => battery.capacity === battery.minEnergy,
    'kept-for-later': () =>
      quoted(give) && quotedThere(draw) && at >= to && discharges(at) && here.upper < there.lower + near,
    'cheaper-later': () =>
      quoted(draw) && quotedThere(give) && at >= to && charges(at) && there.upper < here.lower + near,
    'no-later-use': () =>
      quoted(draw) &&
      all((s) =>
        span(s + 1, home.load.length)
          .filter((t) => battery.maxDischarge > 0 && (home.exportFromBattery || home.load[t] > home.pv[t]))
          .every((t) => give(t) < trip(draw(s)) + near),
      ),
    'not-worth-wear': () => quoted(give) && here.upper < battery.wearCost + near,
    'grid-charging-off': () => !home.chargeFromGrid && all((t) => home.pv[t] < home.load[t] + near),
    'battery-export-off': () => !home.exportFromBattery && all((t) => home.load[t] < home.pv[t] + near),
    'export-limit': () => all((t) => plan.export[t] > home.maxExport - near),
    'no-power': () => battery.maxCharge * battery.maxDischarge === 0,
    unexplained: () => !plan.exact,
  };
  const limits = {
    power: () =>
      all(
        (t) =>
          (charges(t) ? battery.maxCharge - plan.charge[t] : battery.maxDischarge - plan.discharge[t]) < near,
      ),
    'import-limit': reasons['import-limit'],
    'export-limit': reasons['export-limit'],
    'battery-export-off': () => !home.exportFromBattery && all((t) => plan.import[t] < near),
    'level-slope': () => home.levelSlope > 0 && all((t) => Math.abs(give(t) - give(from)) < near),
    full: () => isAt(battery.capacity)(to - 1),
    empty: () => isAt(battery.minEnergy)(to - 1),
  };
  const causes = {
    'export-limit': (t) => plan.export[t] > home.maxExport - near,
    'negative-price': (t) =>
      Math.min(
        home.importPrice[t],
        exportPrice[t] - (home.exportPrice === 'import' ? home.levelSlope * plan.export[t] : 0),
      ) < near,
  };
  const claims = {
    [action]: all(actions[action]),
    [reason]: reasons[reason](),
    [`limit ${limit}`]: !limit || limits[limit](),
    curtailment: all((t) => plan.curtailed[t] < near || curtailed.causes.some((cause) => causes[cause](t))),
  };
  return Object.keys(claims).filter((claim) => !claims[claim]);
}

function expectBorneOut(home, plan, seen = new Set()) {
  const stretches = batteryStretches(home, plan, { exact: plan.exact });
  expect([...stretches.map(({ from }) => from), home.load.length]).toEqual([
    0,
    ...stretches.map(({ to }) => to),
  ]);
  for (const stretch of stretches) {
    seen.add(stretch.reason);
    expect([stretch, falseClaims(home, plan, stretch)]).toEqual([stretch, []]);
  }
}

test('every stretch of a cheapest plan has a reason, and the numbers bear it out', async () => {
  const seen = new Set();
  await forRandom(1500, (random) => {
    const home = random.chance(0.5) ? randomHome(random) : wildHome(random, random.whole(1, 12));
    skipUnless(!homeShortfall(home));
    expectBorneOut(home, planHome(home), seen);
  });
  // All but `linked-charges` and `unexplained`.
  expect(seen.size).toBe(20);
});

test('a plan made for other prices is given no reason that its own do not bear out', async () => {
  const seen = new Set();
  await forRandom(500, (random) => {
    const home = randomHome(random);
    skipUnless(!homeShortfall(home));
    const { stored, storedValue } = planHome({ ...home, importPrice: home.importPrice.toReversed() });
    const change = stored.map((level, t) => level - (t ? stored[t - 1] : home.battery.initialEnergy));
    expectBorneOut(home, { ...flowsOf(home, { change, stored, value: storedValue }), exact: false }, seen);
  });
  expect(seen).toContain('unexplained');
});
