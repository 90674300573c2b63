import type { Bounds } from './series';

export type BatteryAction =
  | 'charges-from-grid'
  | 'stores-surplus'
  | 'supplies-home'
  | 'exports'
  | 'waits-full'
  | 'waits-empty'
  | 'waits';

export type StretchReason =
  | 'surplus-has-no-outlet'
  | 'negative-price'
  | 'free-energy'
  | 'worth-more-later'
  | 'needed-later'
  | 'final-energy'
  | 'import-limit'
  | 'stored-for-less'
  | 'refilled-for-less'
  | 'room-for-surplus'
  | 'spare-energy'
  | 'no-capacity'
  | 'kept-for-later'
  | 'cheaper-later'
  | 'no-later-use'
  | 'not-worth-wear'
  | 'grid-charging-off'
  | 'battery-export-off'
  | 'export-limit'
  | 'no-power'
  | 'linked-charges'
  | 'unexplained';

/** What keeps a charge or a discharge from being larger, or gives it its shape. */
export type StretchLimit =
  'power' | 'import-limit' | 'export-limit' | 'battery-export-off' | 'level-slope' | 'full' | 'empty';

/** A reason with the prices that it compares. They are per kWh at the margin, so they include the level term. */
export interface Grounds {
  reason: StretchReason;
  /** In this stretch. */
  here?: Bounds<number>;
  /** In the steps that it is compared with. */
  there?: Bounds<number>;
  /** The first of those steps. */
  at?: number;
  /** The charging side of the comparison, per kWh given back, after losses and wear. */
  roundTrip?: Bounds<number>;
}

/** Steps `from` up to but excluding `to`, in which the battery does one thing for one reason. */
export interface BatteryStretch extends Grounds {
  from: number;
  to: number;
  action: BatteryAction;
  /** The kWh charged or discharged, on the grid side. */
  energy: number;
  /** The kWh stored at the end. */
  stored: number;
  importPrice: Bounds<number>;
  exportPrice: Bounds<number>;
  limit?: StretchLimit;
  /** The kWh of PV turned down, and why. */
  curtailed?: { energy: number; causes: ('negative-price' | 'export-limit')[] };
}

export interface ExplainedStretch extends BatteryStretch {
  /** The reason in plain words. */
  why: string;
}
