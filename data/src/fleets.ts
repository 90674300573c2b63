import type { GeneratorInput, NewBattery } from '@gridhull/contracts';
import { fleetCsv } from '@gridhull/dispatch';

const REGIONAL: GeneratorInput[] = [
  { name: 'Waste to energy', linearCost: 12, min: 30, max: 45, rampLimit: 10 },
  {
    name: 'Combined cycle',
    linearCost: 52,
    quadraticCost: 0.035,
    fixedCost: 900,
    min: 80,
    max: 480,
    rampLimit: 300,
  },
  {
    name: 'Reservoir hydro',
    marginalCost: [
      { output: 0, cost: 60 },
      { output: 60, cost: 66 },
      { output: 60, cost: 85 },
      { output: 90, cost: 95 },
    ],
    max: 90,
  },
  { name: 'Imports', linearCost: 68, quadraticCost: 0.11, max: 300 },
  { name: 'Gas turbines', linearCost: 98, quadraticCost: 0.2, max: 220 },
];

export const FLEET_FILES: Record<string, string> = { 'fleets/regional.csv': fleetCsv(REGIONAL, 'MW') };

export const BATTERIES: Record<string, NewBattery> = {
  'batteries/home.json': {
    name: 'Home battery, 10 kWh (example)',
    unit: 'kW',
    battery: {
      capacity: 10,
      minEnergy: 1,
      maxCharge: 5,
      maxDischarge: 5,
      chargeEfficiency: 0.95,
      dischargeEfficiency: 0.95,
      wearCost: 0.02,
    },
  },
  'batteries/grid.json': {
    name: 'Grid battery, 4 hours (example)',
    unit: 'MW',
    battery: {
      capacity: 800,
      minEnergy: 80,
      initialEnergy: 400,
      maxCharge: 200,
      maxDischarge: 200,
      chargeEfficiency: 0.93,
      dischargeEfficiency: 0.93,
      wearCost: 5,
    },
  },
};
