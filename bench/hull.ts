import { referenceHull } from '@gridhull/dispatch';
import { loadHighs } from '@gridhull/highs';
import { runStudy } from '@gridhull/studies';
import { madeUpGrid } from './made-up';
import { type Benchmark, duration, requireAgreement, time } from './measure';

export const hullBenchmarks: Benchmark[] = [
  {
    name: 'Hull of 48 steps and 3 generators',
    target: { atLeast: 2000, of: "times faster than the paper's 194 HiGHS solves" },
    async run() {
      await loadHighs();
      const gridOf = (seed: number): ReturnType<typeof madeUpGrid> => madeUpGrid(seed, 48);
      const sweeps = await time(gridOf, ({ study }) => runStudy(study), { runs: 301, warmUps: 300 });
      const solves = await time(gridOf, ({ problem }) => referenceHull(problem), { runs: 3 });
      solves.outputs.forEach((reference, seed) => {
        const { hull } = sweeps.outputs[seed];
        for (const edge of ['lower', 'upper'] as const) {
          requireAgreement('battery power', hull.batteryPower[edge], reference.batteryPower[edge], 1e-3);
          requireAgreement('stored energy', hull.stored[edge], reference.stored[edge], 1e-3);
          hull.generators.forEach((band, i) =>
            requireAgreement(band.name, band[edge], reference.generators[i][edge], 1e-3),
          );
        }
      });
      return {
        ratio: solves.milliseconds / sweeps.milliseconds,
        detail: `${duration(sweeps)} against ${duration(solves)}`,
      };
    },
  },
];
