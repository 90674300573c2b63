import type { HomeScheduleStudy } from '@gridhull/contracts';
import { loadHighs, type Program, solve } from '@gridhull/highs';
import { homeProgram } from '@gridhull/home';
import { runStudy } from '@gridhull/studies';
import { HOME_BATTERY, madeUpHome } from './made-up';
import { type Benchmark, duration, requireAgreement, time, type Timing } from './measure';

const YEAR = 35_040;

/** The study as a sparse LP, with its directions relaxed. */
async function programOf(study: HomeScheduleStudy): Promise<Program> {
  const { series } = await runStudy(study);
  const [load, pv, importPrice, exportPrice] = [
    series.load,
    series.pv,
    series.importPrice,
    series.exportPrice,
  ].map((list) => Float64Array.from(list));
  const limits = { maxImport: Infinity, maxExport: Infinity, curtailment: true };
  return homeProgram({
    stepHours: 0.25,
    load,
    pv,
    importPrice,
    exportPrice,
    levelSlope: 0,
    battery: HOME_BATTERY,
    ...limits,
  }).program;
}

/** Only the solve is timed, not the building of the model. */
export async function timeHighs(
  studyOf: (seed: number) => HomeScheduleStudy,
  runs: number,
  warmUps = 0,
): Promise<Timing<number>> {
  await loadHighs();
  const programs: Program[] = [];
  for (let seed = 0; seed < runs + warmUps; seed++) programs.push(await programOf(studyOf(seed)));
  return time(
    (seed) => programs[seed],
    async (program) => (await solve(program, { seconds: 600 })).objective,
    { runs, warmUps },
  );
}

export const homeBenchmarks: Benchmark[] = [
  {
    name: 'Home year of 35,040 steps',
    target: { atLeast: 30, of: 'times faster than the HiGHS LP' },
    async run() {
      const studyOf = (seed: number): HomeScheduleStudy => madeUpHome(seed, YEAR);
      const ours = await time(studyOf, async (study) => (await runStudy(study)).cost, {
        runs: 15,
        warmUps: 5,
      });
      const theirs = await timeHighs(studyOf, 3);
      requireAgreement('cost', ours.outputs, theirs.outputs, 1e-5);
      return {
        ratio: theirs.milliseconds / ours.milliseconds,
        detail: `${duration(ours)} against ${duration(theirs)}`,
      };
    },
  },
];
