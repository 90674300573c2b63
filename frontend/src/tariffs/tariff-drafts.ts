import type { NewTariff } from '../api';
import { DraftStore } from '../studies/drafts';

const stores = new Map<string, DraftStore<NewTariff>>();

/** The edits to one tariff that are not saved yet. */
export function tariffDrafts(key: string): DraftStore<NewTariff> {
  const store = stores.get(key) ?? new DraftStore<NewTariff>(`gridhull.draft.tariff.${key}`);
  stores.set(key, store);
  return store;
}
