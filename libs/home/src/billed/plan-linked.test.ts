import { linkedCost } from '@gridhull/tariffs';
import { expectClose, forRandom, skipUnless } from '../../../sweep/test/random';
import { checkedCost, homeOf, randomHome, solveHome, wildHome } from '../../test/homes';
import { homeShortfall } from '../feasibility';
import { planLinked } from './plan-linked';

const noLinks = { tierSpans: [], peaks: [], nets: false, trueUps: [] };
const battery = { capacity: 10, maxCharge: 5, maxDischarge: 5 };

test('a demand charge flattens the import', async () => {
  const peaks = [{ steps: [0, 1, 2], hinges: [{ at: 0, rise: 2 }], reached: 0 }];
  const plan = await planLinked(homeOf({ load: [1, 1, 7], importPrice: 0.2, battery }), {
    ...noLinks,
    peaks,
  });
  expectClose(plan.import, [3, 3, 3], 1e-8);
  expect(plan.exact).toBe(true);
});

function randomLinks({ between, chance, pick }, steps) {
  const hinge = (most, rise) => ({ at: between(0.5, most, 1), rise });
  const nets = chance(0.4);
  const ladders = [{ hinges: [hinge(6, pick(0.2, -0.04))], share: new Float64Array(steps).fill(1) }];
  return {
    nets,
    peaks: chance(0.5)
      ? [
          {
            steps: [...Array(steps).keys()].slice(pick(0, 1)),
            hinges: [{ at: 0, rise: 0.5 }, hinge(3, pick(0.3, -0.2))],
            reached: pick(0, 1),
          },
        ]
      : [],
    tierSpans: chance(0.6) ? [{ from: 0, to: steps, start: pick(0, 2), ladders }] : [],
    trueUps: nets ? [{ from: 0, to: steps, surplusPrice: pick(0, 0.03) }] : [],
  };
}

/** Every hinge with a binary of its own, whatever its sign. */
const withLinks = (home, links) => (program, meters) => {
  const BIG = 400;
  const beyond = (terms, constant, cost) => {
    const excess = program.variable({ upper: BIG, cost, size: 1 });
    const isPast = program.variable({ upper: 1, integer: true });
    program.constrain(-Infinity, [...terms, [excess, -1]], -constant);
    program.constrain(-constant - BIG, [...terms, [excess, -1], [isPast, -BIG]], Infinity);
    program.constrain(
      -Infinity,
      [
        [excess, 1],
        [isPast, -BIG],
      ],
      0,
    );
    return excess;
  };
  const energy = (weight) =>
    meters.flatMap(({ bought, sold }, t) => [
      [bought, weight(t) * home.stepHours],
      [sold, links.nets ? -weight(t) * home.stepHours : 0],
    ]);
  for (const { steps, hinges, reached } of links.peaks) {
    const peak = program.variable({ lower: reached, upper: 16 });
    for (const t of steps)
      program.constrain(
        0,
        [
          [peak, 1],
          [meters[t].bought, -1],
        ],
        Infinity,
      );
    for (const { at, rise } of hinges) beyond([[peak, 1]], -at, rise);
  }
  const tiers = links.tierSpans.map(
    ({
      start,
      ladders: [
        {
          hinges: [{ at, rise }],
        },
      ],
    }) => {
      const paid = rise * Math.max(0, start - at);
      program.variable({ lower: 1, upper: 1, cost: -paid });
      return {
        term: [
          beyond(
            energy(() => 1),
            start - at,
            rise,
          ),
          -rise,
        ],
        paid,
      };
    },
  );
  for (const { surplusPrice } of links.trueUps) {
    beyond(
      [...energy((t) => -home.importPrice[t]), ...tiers.map(({ term }) => term)],
      tiers[0]?.paid ?? 0,
      1,
    );
    beyond(
      energy(() => -1),
      0,
      -surplusPrice,
    );
  }
};

test('under tiers, demand charges and net metering, the plan costs what one big MILP finds', () =>
  forRandom(50, async (random) => {
    const steps = random.whole(2, 5);
    const links = randomLinks(random, steps);
    const drawn = links.nets ? randomHome(random, { steps, leastPrice: 0.1 }) : wildHome(random, steps);
    // A year's true-up always starts from a total of zero.
    if (links.nets) for (const span of links.tierSpans) span.start = 0;
    const home = {
      ...drawn,
      exportPrice: links.nets || drawn.exportPrice === 'import' ? drawn.importPrice : drawn.exportPrice,
    };
    skipUnless(!homeShortfall(home));
    const plan = await planLinked(home, links);
    const reference = await solveHome(home, { oneWay: true, extend: withLinks(home, links) });
    expectClose(checkedCost(home, plan, 1e-7) + linkedCost(links, home, plan), reference.objective, 2e-6);
    expect(plan.exact).toBe(true);
  }));
