import {
  batterySchema,
  type DispatchStudy,
  type HomeScheduleStudy,
  type StudyWindow,
} from '@gridhull/contracts';
import { type DispatchProblem, type ForecastBand, stretchesOf } from '@gridhull/dispatch';
import { seededRandom } from '@gridhull/series';

/** Studies arrive as JSON, and that sets how their lists lie in memory. */
const asJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export function windowOf(steps: number, stepMinutes: number, timeZone = 'UTC'): StudyWindow {
  const end = new Date(Date.UTC(2025, 0, 1) + steps * stepMinutes * 60_000).toISOString().slice(0, 16);
  return { start: '2025-01-01', end, stepMinutes, timeZone };
}

export const bump = (hour: number, centre: number, width: number): number =>
  Math.exp(-(((hour - centre) / width) ** 2));
export const daylight = (hour: number): number => Math.max(0, Math.sin((Math.PI * (hour - 6)) / 12));

/** The paper's three generators and its battery without wear, in GW, on a made-up day of half hours. */
export function madeUpGrid(seed: number, steps: number): { study: DispatchStudy; problem: DispatchProblem } {
  const random = seededRandom(seed);
  const hours = Array.from({ length: steps }, (_, step) => (step / 2) % 24);
  const load = hours.map((hour) => 15 + 9 * bump(hour, 11, 4) + 11 * bump(hour, 18, 3) + random());
  const sun = hours.map((hour) => daylight(hour) * (0.9 + 0.2 * random()));
  const pv = { lower: sun.map((share) => 4 * share), upper: sun.map((share) => 12 * share) };
  const generators = [
    { name: 'type 1', linearCost: 2, quadraticCost: 0.2, min: 0 },
    { name: 'type 2', linearCost: 0.9, quadraticCost: 0.73, min: 0 },
    { name: 'type 3', linearCost: 2.2, quadraticCost: 2.5, min: 0 },
  ];
  const battery = batterySchema.parse({
    capacity: 100,
    initialEnergy: 50,
    maxCharge: 10,
    maxDischarge: 10,
    chargeEfficiency: 0.9,
    dischargeEfficiency: 0.9,
  });
  const band = (lower: number[], upper: number[]): ForecastBand => ({
    lower: Float64Array.from(lower),
    upper: Float64Array.from(upper),
    expected: Float64Array.from(lower, (low, step) => (low + upper[step]) / 2),
  });
  return {
    study: { kind: 'dispatch', window: windowOf(steps, 30), unit: 'GW', load, pv, generators, battery },
    problem: {
      stepHours: 0.5,
      load: band(load, load),
      pv: band(pv.lower, pv.upper),
      baseload: new Float64Array(steps),
      generators: generators.map((generator) => ({
        name: generator.name,
        stretches: stretchesOf(generator),
        fixedCost: 0,
        min: new Float64Array(steps),
        max: new Float64Array(steps).fill(Infinity),
        rampLimit: Infinity,
      })),
      battery,
      curtailment: true,
    },
  };
}

export const HOME_BATTERY = batterySchema.parse({
  capacity: 10,
  minEnergy: 1,
  initialEnergy: 4,
  maxCharge: 3.6,
  maxDischarge: 3,
  chargeEfficiency: 0.95,
  dischargeEfficiency: 0.93,
  wearCost: 0.01,
});

export const TIME_OF_USE = {
  price: 0.22,
  exportPrice: 0.07,
  periods: [
    { name: 'peak', from: '17:00', to: '21:00', price: 0.38 },
    { name: 'night', from: '23:00', to: '06:00', price: 0.12 },
  ],
};

/** Quarter hours of a home with PV. Under `spot`, sunny noons have negative prices, and import pays a small fee. */
export function madeUpHome(
  seed: number,
  steps: number,
  prices: 'time of use' | 'spot' = 'time of use',
): HomeScheduleStudy {
  const random = seededRandom(seed);
  const clearness = Array.from({ length: Math.ceil(steps / 96) }, () => 0.15 + 0.85 * random());
  const series = (valueAt: (hour: number, sun: number) => number): number[] =>
    Array.from({ length: steps }, (_, step) => {
      const hour = (step / 4) % 24;
      return valueAt(hour, daylight(hour) * clearness[Math.floor(step / 96)]);
    });
  const spot = series((hour, sun) => 0.08 + 0.08 * bump(hour, 19, 2) - 0.3 * sun + 0.02 * random());
  return asJson({
    kind: 'home-schedule',
    window: windowOf(steps, 15, 'Europe/Amsterdam'),
    load: series((hour) => 0.2 + 0.8 * bump(hour, 7.5, 1.5) + 1.6 * bump(hour, 19, 2.5) + 0.4 * random()),
    pv: series((_, sun) => 3 * sun * (0.8 + 0.2 * random())),
    battery: HOME_BATTERY,
    tariff: prices === 'spot' ? { price: spot.map((price) => price + 0.02), exportPrice: spot } : TIME_OF_USE,
  });
}

export const PORTFOLIO_TARIFFS = [
  { name: 'flat', price: 0.3, exportPrice: 0.07 },
  { name: 'time of use', ...TIME_OF_USE },
  { name: 'no export', ...TIME_OF_USE, exportPrice: 0 },
  { name: 'level of use', ...TIME_OF_USE, levelSlope: 0.02 },
  { name: 'steep level of use', ...TIME_OF_USE, levelSlope: 0.1 },
];

export const hourly = (seed: number, hours: number, part: 'load' | 'pv'): number[] =>
  (madeUpHome(seed, 4 * hours)[part] as number[]).filter((_, step) => step % 4 === 0);

export const meterCsv = (seed: number, hours: number): string =>
  [
    'Time,Load (kW)',
    ...hourly(seed, hours, 'load').map(
      (load, hour) => `${new Date(Date.UTC(2025, 0, 1, hour)).toISOString()},${load.toFixed(3)}`,
    ),
  ].join('\n');
