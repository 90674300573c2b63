import type { BatteryInput, ForecastSummary, HomeScheduleStudy, TariffInput } from '@gridhull/contracts';
import { largest, roundUp } from '../format';
import type { DraftSource } from '../studies/DraftPage';
import { type HomeDraft, homeDrafts } from '../studies/drafts';
import { STARTER_TARIFF } from '../tariffs/starter-tariff';

export const STARTER_BATTERY: BatteryInput = {
  capacity: 10,
  maxCharge: 5,
  maxDischarge: 5,
  chargeEfficiency: 0.95,
  dischargeEfficiency: 0.95,
};

/** Buying and selling at a market's prices. Export has its own copy, so that a fee on import does not reach it. */
export const spotTariff = ({ id, unit }: ForecastSummary): TariffInput => ({
  currency: unit.split('/')[0].trim() || undefined,
  price: { forecast: id },
  exportPrice: { forecast: id },
});

export const HOME_SOURCE: DraftSource<HomeDraft> = {
  store: homeDrafts,
  size: 'home',
  starter: ({ peakLoad, ...site }) => ({
    ...site,
    battery: STARTER_BATTERY,
    tariff: STARTER_TARIFF,
  }),
};

export const scheduleStudy = ({
  vary,
  comparison,
  breakEven,
  peakLimit,
  investment,
  ...home
}: HomeDraft): HomeScheduleStudy & { tariff: TariffInput } => ({
  kind: 'home-schedule',
  ...home,
});

/** A k that is large for this tariff: from there, a draw of 4 kW about doubles its highest price. */
export function usualSlope({ price, periods = [] }: TariffInput): number {
  const base = typeof price === 'number' ? [price] : Array.isArray(price) ? price : [];
  return roundUp((largest([...base, ...periods.map((period) => period.price)]) || 0.4) / 2);
}
