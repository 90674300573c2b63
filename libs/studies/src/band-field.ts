import type { PowerUnit } from '@gridhull/contracts';
import type { TimeGrid } from '@gridhull/series';
import type { Inputs } from './inputs';

/** Where in a study a band stands, and what it is read onto. */
export interface BandField {
  field: string;
  grid: TimeGrid;
  unit: PowerUnit;
  inputs: Inputs;
}
