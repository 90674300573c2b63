import type { HomeScheduleStudy, Study } from '@gridhull/contracts';
import { boxOf, matrixOf } from './lab-studies';
import { bell, rounded } from './profiles';

// The batteries, tariff and generators are the papers'. The load and PV curves are made up.

const curve = (steps: number, atHour: (hour: number) => number): number[] =>
  Array.from({ length: steps }, (_, step) => rounded(atHour(((step + 0.5) * 24) / steps), 2));

const daylight = (hour: number): number => Math.max(0, Math.sin((Math.PI * (hour - 5)) / 14)) ** 2;

const load = curve(
  24,
  (hour) => 1.3 + 1.7 * bell(hour, 8, 1.4) + 1.2 * bell(hour, 13, 2.6) + 5.6 * bell(hour, 19.5, 1.7),
);
const pv = curve(24, (hour) => 2.2 * daylight(hour));

const home: Omit<HomeScheduleStudy, 'kind'> = {
  window: { start: '2026-06-18', end: '2026-06-19', stepMinutes: 60, timeZone: 'UTC' },
  load,
  pv,
  curtailment: false,
  battery: { capacity: 30, minEnergy: 6, maxCharge: 5, maxDischarge: 5 },
  tariff: {
    name: 'Tariff of Wei et al.',
    currency: 'cents',
    price: 5,
    periods: [{ name: 'peak', from: '10:00', to: '22:00', price: 10 }],
    levelSlope: 2,
    exportPrice: 'import',
  },
};
const levelSlope = { parameter: 'levelSlope', from: 0.1, to: 4 } as const;

/** Eq. (29) of Wei et al. as matrices: x is each hour's import, σ is k, and θ is the peak price. */
function homeAsMatrices(): Study {
  const { capacity, minEnergy = 0, maxCharge, maxDischarge } = home.battery;
  const net = load.map((power, hour) => power - pv[hour]);
  const drawn = net.map((_, hour) => net.slice(0, hour + 1).reduce((a, b) => a + b));
  const isPeak = (hour: number): boolean => hour >= 10 && hour < 22;
  const each = (sign: number): number[][] => matrixOf(24, 24, (row, hour) => (hour === row ? sign : 0));
  const soFar = (sign: number): number[][] => matrixOf(24, 24, (row, hour) => (hour <= row ? sign : 0));
  return {
    kind: 'parametric-qp',
    sigma: { from: levelSlope.from, to: levelSlope.to },
    parameterSet: boxOf([8, 12]),
    Q: each(1),
    c: net.map((_, hour) => (isPeak(hour) ? 0 : 5)),
    C: net.map((_, hour) => [Number(isPeak(hour))]),
    A: [...each(1), ...each(-1), ...soFar(1), ...soFar(-1)],
    // The battery starts at its least energy.
    b: [
      ...net.map((power) => maxCharge + power),
      ...net.map((power) => maxDischarge - power),
      ...drawn.map((energy) => capacity - minEnergy + energy),
      ...drawn.map((energy) => -energy),
    ].map((limit) => rounded(limit, 2)),
  };
}

export const PAPER_STUDIES: Record<string, Study> = {
  'studies/paper-parametric-qp.json': homeAsMatrices(),
  'studies/paper-home-schedule.json': { kind: 'home-schedule', ...home },
  'studies/paper-cost-curve.json': { kind: 'cost-curve', ...home, vary: [levelSlope] },
  'studies/paper-cost-map.json': {
    kind: 'cost-curve',
    ...home,
    vary: [levelSlope, { parameter: 'price', period: 'peak', from: 8, to: 12 }],
  },
  'studies/paper-dispatch.json': {
    kind: 'dispatch',
    window: { start: '2026-06-18', end: '2026-06-19', stepMinutes: 30, timeZone: 'Asia/Tokyo' },
    unit: 'GW',
    currency: 'JPY',
    load: curve(
      48,
      (hour) => 27 + 13 * bell(hour, 10.5, 2.4) + 13 * bell(hour, 15, 2.7) + 11 * bell(hour, 20, 2.6),
    ),
    pv: {
      lower: curve(48, (hour) => 12 * daylight(hour)),
      upper: curve(48, (hour) => 20.3 * daylight(hour)),
    },
    baseload: 15,
    generators: [
      { name: 'Type 1', linearCost: 2_000_000, quadraticCost: 200_000 },
      { name: 'Type 2', linearCost: 900_000, quadraticCost: 730_000 },
      { name: 'Type 3', linearCost: 2_200_000, quadraticCost: 2_500_000 },
    ],
    battery: {
      capacity: 100,
      initialEnergy: 50,
      maxCharge: 10,
      maxDischarge: 10,
      chargeEfficiency: 0.9,
      dischargeEfficiency: 0.9,
      wearCost: 2_300_000,
      wearCostQuadratic: 29_000,
    },
  },
};
