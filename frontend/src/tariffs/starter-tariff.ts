import type { StoredTariff, TariffInput } from '@gridhull/contracts';

/** Made-up prices that a new tariff starts from. */
export const STARTER_TARIFF: TariffInput = {
  currency: 'EUR',
  price: 0.24,
  periods: [
    { name: 'Peak', from: '17:00', to: '22:00', price: 0.4 },
    { name: 'Night', from: '23:00', to: '06:00', price: 0.14 },
  ],
  levelSlope: 0.02,
  exportPrice: 0.05,
};

/** That of the newest stored tariff, so that a new one can be compared with it. */
export const usualCurrency = (stored: StoredTariff[]): string | undefined =>
  stored.find(({ tariff }) => tariff.currency)?.tariff.currency ?? STARTER_TARIFF.currency;
