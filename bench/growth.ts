import { runStudy } from '@gridhull/studies';
import { madeUpGrid, madeUpHome } from './made-up';
import { type Benchmark, duration, time } from './measure';
import { allocatedMegabytes } from './memory';

/** How time and memory grow from `size` to ten times that. */
export function tenfold<Input>(
  what: string,
  size: number,
  inputOf: (seed: number, size: number) => Input,
  work: (input: Input) => Promise<unknown>,
): Benchmark[] {
  return [
    {
      name: `Ten times ${what}, time`,
      target: { atMost: 15, of: 'times as long' },
      async run() {
        const one = await time((seed) => inputOf(seed, size), work, { runs: 21, warmUps: 20 });
        const ten = await time((seed) => inputOf(seed, 10 * size), work, { runs: 9, warmUps: 2 });
        return {
          ratio: ten.milliseconds / one.milliseconds,
          detail: `${duration(ten)} against ${duration(one)}`,
        };
      },
    },
    {
      name: `Ten times ${what}, memory`,
      target: { atMost: 12, of: 'times as much' },
      async run() {
        const [small, large] = [inputOf(0, size), inputOf(0, 10 * size)];
        const [one, ten] = [
          await allocatedMegabytes(() => work(small)),
          await allocatedMegabytes(() => work(large)),
        ];
        return { ratio: ten / one, detail: `${ten.toFixed(1)} MB against ${one.toFixed(1)} MB allocated` };
      },
    },
  ];
}

export const growthBenchmarks: Benchmark[] = [
  ...tenfold('the 35,040 steps of a schedule', 35_040, madeUpHome, runStudy),
  ...tenfold('the 480 steps of a hull', 480, (seed, steps) => madeUpGrid(seed, steps).study, runStudy),
];
