import type { TariffInput } from '@gridhull/contracts';
import { STARTER_BATTERY } from '../home/home-draft';
import type { DraftSource } from '../studies/DraftPage';
import { type ComparisonDraft, comparisonDrafts } from '../studies/drafts';
import { STARTER_TARIFF } from '../tariffs/starter-tariff';

const { currency, price, exportPrice, periods } = STARTER_TARIFF;

export const FLAT_TARIFF: TariffInput = { currency, price, exportPrice };

export const STARTER_TARIFFS: TariffInput[] = [
  { name: 'Made-up flat', ...FLAT_TARIFF },
  { name: 'Made-up time of use', ...FLAT_TARIFF, periods },
];

export const COMPARISON_SOURCE: DraftSource<ComparisonDraft> = {
  store: comparisonDrafts,
  size: 'home',
  span: 'year',
  starter: ({ peakLoad, ...site }) => ({
    ...site,
    battery: STARTER_BATTERY,
    tariffs: STARTER_TARIFFS,
  }),
};
