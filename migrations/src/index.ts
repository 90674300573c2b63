import { CreateStore1797724800000 } from './1797724800000-create-store';
import { AddFleets1797750000000 } from './1797750000000-add-fleets';

/** Oldest first. A released migration is never edited: a change of schema is a new one. */
export const MIGRATIONS = [CreateStore1797724800000, AddFleets1797750000000];
