import type { CostCurveStudy, HomeScheduleStudy } from '@gridhull/contracts';
import { loadHighs, type Program, solve } from '@gridhull/highs';
import { homeProgram } from '@gridhull/home';
import { costAt, runStudy } from '@gridhull/studies';
import { HOME_BATTERY, madeUpHome, TIME_OF_USE } from './made-up';
import { type Benchmark, duration, median, requireAgreement, time, type Timing } from './measure';

const DAY = 96;
const YEAR = 365 * DAY;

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
async function timeHighs(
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

const costOf = async (study: HomeScheduleStudy): Promise<number> => (await runStudy(study)).cost;
const versus = (ours: Timing<unknown>, theirs: Timing<unknown>): string =>
  `${duration(ours)} against ${duration(theirs)}`;

function againstLp(
  name: string,
  steps: number,
  atLeast: number,
  runs: { ours: number; highs: number },
): Benchmark {
  return {
    name,
    target: { atLeast, of: 'times faster than the HiGHS LP' },
    async run() {
      const studyOf = (seed: number): HomeScheduleStudy => madeUpHome(seed, steps);
      const ours = await time(studyOf, costOf, { runs: runs.ours, warmUps: runs.ours });
      const theirs = await timeHighs(studyOf, runs.highs, steps < YEAR ? runs.highs : 0);
      requireAgreement('cost', ours.outputs, theirs.outputs, 1e-5);
      return { ratio: theirs.milliseconds / ours.milliseconds, detail: versus(ours, theirs) };
    },
  };
}

const mapOf = (seed: number): CostCurveStudy => ({
  ...madeUpHome(seed, DAY),
  kind: 'cost-curve',
  vary: [
    { parameter: 'levelSlope', from: 0, to: 0.2 },
    { parameter: 'price', period: 'peak', from: 0.25, to: 0.6 },
  ],
});

export const homeBenchmarks: Benchmark[] = [
  againstLp('Home day of 96 steps, with losses', DAY, 50, { ours: 5001, highs: 101 }),
  againstLp('Home year of 35,040 steps', YEAR, 100, { ours: 15, highs: 3 }),
  {
    name: 'The (k, peak price) map of a 96-step day',
    target: { atMost: 5, of: 'HiGHS LP solves of that day' },
    async run() {
      const ours = await time(mapOf, (study) => runStudy(study), { runs: 51, warmUps: 50 });
      const theirs = await timeHighs((seed) => madeUpHome(seed, DAY), 101, 101);
      requireAgreement(
        'cost',
        ours.outputs.map((map) => costAt(map, [0, TIME_OF_USE.periods[0].price])),
        theirs.outputs,
        1e-7,
      );
      const regions = median(ours.outputs.map((map) => map.regions.length));
      return {
        ratio: ours.milliseconds / theirs.milliseconds,
        detail: `${versus(ours, theirs)}, for about ${regions} regions`,
      };
    },
  },
  {
    name: 'A year of spot prices with negative hours',
    target: { atMost: 1, of: 'times the HiGHS LP of its relaxation' },
    async run() {
      const studyOf = (seed: number): HomeScheduleStudy => madeUpHome(seed, YEAR, 'spot');
      const ours = await time(studyOf, (study) => runStudy(study), { runs: 3, warmUps: 1 });
      const theirs = await timeHighs(studyOf, 3);
      // The relaxation may burn energy in losses, so it only bounds the cost from below.
      const excess = ours.outputs.map(({ cost, exact }, seed) => (exact ? cost - theirs.outputs[seed] : NaN));
      requireAgreement(
        'the bound',
        excess,
        excess.map((each) => Math.max(0, each)),
        1e-6,
      );
      return {
        ratio: ours.milliseconds / theirs.milliseconds,
        detail: `${versus(ours, theirs)}; exact, and ${median(excess).toFixed(2)} above the relaxation`,
      };
    },
  },
];
