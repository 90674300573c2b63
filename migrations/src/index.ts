import { CreateStore1797724800000 } from './1797724800000-create-store';
import { AddFleets1797750000000 } from './1797750000000-add-fleets';
import { AddJobs1797760000000 } from './1797760000000-add-jobs';
import { AddTokens1797770000000 } from './1797770000000-add-tokens';
import { AddTariffWarnings1797780000000 } from './1797780000000-add-tariff-warnings';

/** Oldest first. A released migration is never edited: a change of schema is a new one. */
export const MIGRATIONS = [
  CreateStore1797724800000,
  AddFleets1797750000000,
  AddJobs1797760000000,
  AddTokens1797770000000,
  AddTariffWarnings1797780000000,
];
