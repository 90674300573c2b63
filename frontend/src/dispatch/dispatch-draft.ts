import type { DispatchStudy, PowerUnit } from '@gridhull/contracts';
import { significant } from '../format';
import type { DraftSource } from '../studies/DraftPage';
import { dispatchDrafts } from '../studies/drafts';
import type { Site } from '../studies/stored-forecasts';

/** A made-up fleet: the share of the peak load that each gives, and its marginal cost per MWh when idle and at full output. */
const FLEET = [
  { name: 'Base', share: 0.5, idle: 20, full: 75 },
  { name: 'Mid-merit', share: 0.45, idle: 55, full: 130 },
  { name: 'Peaker', share: 0.45, idle: 90, full: 260 },
];

/** A fleet sized to the load. No battery: one that was overlooked would make the reserve too small. */
function starter({ peakLoad, ...site }: Site): DispatchStudy {
  const [unit, inKilowatts]: [PowerUnit, number] = peakLoad >= 10_000 ? ['MW', 1000] : ['kW', 1];
  const ofPeak = (share: number): number => significant((share * (peakLoad || 1)) / inKilowatts, 2);
  const perUnit = inKilowatts / 1000;
  return {
    kind: 'dispatch',
    ...site,
    unit,
    currency: 'EUR',
    generators: FLEET.map(({ name, share, idle, full }) => ({
      name,
      linearCost: significant(idle * perUnit, 2),
      quadraticCost: significant(((full - idle) * perUnit) / (2 * ofPeak(share)), 2),
      max: ofPeak(share),
    })),
  };
}

export const STARTER_FLEET = 'This fleet is made up, and sized to the load.';

/** Whether the generators still have the names and costs that they started with, per MWh or per kWh. */
export const hasStarterFleet = ({ generators }: DispatchStudy): boolean =>
  Array.isArray(generators) &&
  generators.length === FLEET.length &&
  FLEET.every(
    ({ name, idle }, index) =>
      generators[index].name === name && [idle, idle / 1000].includes(generators[index].linearCost ?? 0),
  );

/** Four hours of storage at `power`, half full. */
export const starterBattery = (power: number): DispatchStudy['battery'] => ({
  capacity: 4 * power,
  initialEnergy: 2 * power,
  maxCharge: power,
  maxDischarge: power,
  chargeEfficiency: 0.95,
  dischargeEfficiency: 0.95,
});

export const DISPATCH_SOURCE: DraftSource<DispatchStudy> = { store: dispatchDrafts, size: 'grid', starter };

/** Changes the study on the page. A saved study has none. */
export type Amend = (change: Partial<DispatchStudy>) => void;
