import type { StoredTariff, TariffInput } from '@gridhull/contracts';
import { STARTER_BATTERY } from '../home/home-draft';
import type { DraftSource } from '../studies/DraftPage';
import { type ComparisonDraft, comparisonDrafts } from '../studies/drafts';
import { STARTER_TARIFF, usualCurrency } from '../tariffs/starter-tariff';

const { currency, price, exportPrice, periods } = STARTER_TARIFF;

export const FLAT_TARIFF: TariffInput = { currency, price, exportPrice };

export const STARTER_TARIFFS: TariffInput[] = [
  { name: 'Made-up flat', ...FLAT_TARIFF },
  { name: 'Made-up time of use', ...FLAT_TARIFF, periods },
];

/** More would make a first comparison slow, and its tables long. */
const MOST_SUGGESTED = 8;

/** The newest stored tariffs that can be ranked together on any window: in one currency, and without price series. */
export const comparable = (stored: StoredTariff[]): TariffInput[] =>
  stored
    .filter(({ tariff }) => (tariff.currency ?? usualCurrency(stored)) === usualCurrency(stored))
    .filter(({ tariff }) => typeof tariff.price === 'number' && typeof tariff.exportPrice !== 'object')
    .slice(0, MOST_SUGGESTED)
    .map(({ name, tariff }) => ({ ...tariff, name }))
    .reverse();

/** Adds a tariff. The made-up ones, until they are edited, take its currency. */
export function withTariff(tariffs: TariffInput[], added: TariffInput): TariffInput[] {
  const prices = (tariff: TariffInput): string => JSON.stringify({ ...tariff, currency: undefined });
  const isMadeUp = (tariff: TariffInput): boolean => STARTER_TARIFFS.map(prices).includes(prices(tariff));
  const follow = added.currency && tariffs.every(isMadeUp);
  return [...tariffs.map((tariff) => (follow ? { ...tariff, currency: added.currency } : tariff)), added];
}

export function comparisonSource(stored: StoredTariff[]): DraftSource<ComparisonDraft> {
  const own = comparable(stored);
  const tariffs = own.length > 1 ? own : own.reduce(withTariff, STARTER_TARIFFS);
  return {
    store: comparisonDrafts,
    size: 'home',
    span: 'year',
    starter: ({ peakLoad, ...site }) => ({ ...site, battery: STARTER_BATTERY, tariffs }),
  };
}
