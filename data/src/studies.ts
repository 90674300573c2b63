import type { FileSource, Study } from '@gridhull/contracts';
import { EXAMPLE_ZONE, STREET } from './index';
import { TARIFFS, TIME_AND_LEVEL_OF_USE } from './tariffs';

const from = (file: string, column: string): FileSource => ({ file: `../forecasts/${file}.csv`, column });

const day = { start: '2026-04-21', end: '2026-04-22', stepMinutes: 15, timeZone: EXAMPLE_ZONE };
const battery = {
  capacity: 10,
  minEnergy: 1,
  initialEnergy: 2,
  maxCharge: 4,
  maxDischarge: 4,
  chargeEfficiency: 0.95,
  dischargeEfficiency: 0.95,
  wearCost: 0.02,
};
const homeOfTheYear = { load: from('home-year', 'Load (kWh)'), pv: from('home-year', 'PV (kWh)'), battery };
const winterDay = {
  window: { ...day, start: '2026-02-10', end: '2026-02-11', stepMinutes: 60 },
  ...homeOfTheYear,
  tariff: TIME_AND_LEVEL_OF_USE,
};
const levelSlope = { parameter: 'levelSlope', from: 0.005, to: 0.3 } as const;

export const STUDIES: Record<string, Study> = {
  'studies/home-schedule.json': {
    kind: 'home-schedule',
    window: day,
    load: from('home-week', 'Load (kW)'),
    pv: from('home-week', 'PV forecast (kW)'),
    battery,
    tariff: TIME_AND_LEVEL_OF_USE,
  },
  'studies/home-spot-week.json': {
    kind: 'home-schedule',
    window: { ...day, start: '2026-01-12', end: '2026-01-19', stepMinutes: 60 },
    ...homeOfTheYear,
    tariff: TARIFFS['tariffs/spot.json'],
  },
  'studies/tariff-comparison.json': {
    kind: 'tariff-comparison',
    window: { ...day, start: '2026-01-01', end: '2027-01-01', stepMinutes: 60 },
    ...homeOfTheYear,
    tariffs: [
      TARIFFS['tariffs/flat.json'],
      {
        ...TIME_AND_LEVEL_OF_USE,
        name: 'Time of use (example)',
        levelSlope: 0,
        fixedCharge: { amount: 6, per: 'month' },
      },
      TARIFFS['tariffs/seasonal-peak.json'],
    ],
    breakEven: { tariff: 1, rival: 0, parameter: 'allPrices' },
    bestSize: { tariff: 1, pricePerKwh: 400, lifetimeYears: 15 },
    includePlans: true,
  },
  'studies/portfolio.json': {
    kind: 'portfolio',
    window: { ...day, start: '2026-01-12', end: '2026-01-19', stepMinutes: 60 },
    homes: { file: `../${STREET.file}` },
    battery: { ...battery, capacity: 5, minEnergy: 0, initialEnergy: 0, maxCharge: 3, maxDischarge: 3 },
    tariffs: [
      TARIFFS['tariffs/flat.json'],
      {
        name: 'Cheap late evening (example)',
        currency: 'EUR',
        price: 0.29,
        periods: [
          { name: 'peak', from: '17:00', to: '21:00', price: 0.42 },
          { name: 'late', from: '21:00', to: '23:00', price: 0.15 },
        ],
      },
      TIME_AND_LEVEL_OF_USE,
    ],
  },
  'studies/cost-curve.json': { kind: 'cost-curve', ...winterDay, vary: [levelSlope] },
  'studies/cost-map.json': {
    kind: 'cost-curve',
    ...winterDay,
    vary: [levelSlope, { parameter: 'price', period: 'peak', from: 0.15, to: 0.6 }],
  },
  'studies/battery-size.json': {
    kind: 'cost-curve',
    window: { ...day, start: '2026-04-20', end: '2026-04-27', stepMinutes: 60 },
    ...homeOfTheYear,
    battery: { ...battery, minEnergy: 0, initialEnergy: 0 },
    tariff: TARIFFS['tariffs/seasonal-peak.json'],
    vary: [{ parameter: 'capacity', from: 0, to: 20 }],
    investment: { pricePerKwh: 350, fixedPrice: 800, lifetimeYears: 15 },
  },
  'studies/dispatch.json': {
    kind: 'dispatch',
    window: day,
    unit: 'MW',
    currency: 'EUR',
    load: from('grid-week', 'Load forecast (MW)'),
    pv: from('grid-week', 'PV forecast (MW)'),
    baseload: 150,
    generators: [
      { name: 'Combined cycle', linearCost: 52, quadraticCost: 0.035, min: 80, max: 480 },
      { name: 'Imports', linearCost: 68, quadraticCost: 0.11, max: 300 },
      { name: 'Gas turbines', linearCost: 98, quadraticCost: 0.2, max: 220 },
    ],
    battery: {
      capacity: 480,
      minEnergy: 40,
      initialEnergy: 200,
      maxCharge: 120,
      maxDischarge: 120,
      chargeEfficiency: 0.94,
      dischargeEfficiency: 0.94,
      wearCost: 4,
    },
  },
};
