import type { BillParts } from '@gridhull/contracts';
import { COLORS } from '../charts/colors';

export interface BillPart {
  key: Exclude<keyof BillParts, 'total'>;
  label: string;
  color: string;
}

/** The credit is the only part below the axis, which tells its green from the demand charges' red. */
export const BILL_PARTS: BillPart[] = [
  { key: 'fixed', label: 'Fixed charges', color: COLORS.load },
  { key: 'energy', label: 'Energy', color: COLORS.grid },
  { key: 'demand', label: 'Demand charges', color: COLORS.price },
  { key: 'minimum', label: 'Minimum top-up', color: COLORS.exportPrice },
  { key: 'credit', label: 'Export credit', color: COLORS.battery },
];

/** Smaller amounts show as 0.00. */
export const HALF_CENT = 0.005;

/** Energy, and the other kinds of charge that any of the bills has. */
export const partsIn = (bills: BillParts[]): BillPart[] =>
  BILL_PARTS.filter(({ key }) => key === 'energy' || bills.some((bill) => Math.abs(bill[key]) >= HALF_CENT));
