import type { TariffInput } from '@gridhull/contracts';

const WORKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri'] as const;
const SPOT = { file: '../forecasts/spot-prices.csv', column: 'Spot price (EUR/MWh)' };

export const TIME_AND_LEVEL_OF_USE: TariffInput = {
  name: 'Time and level of use (example)',
  currency: 'EUR',
  price: 0.24,
  periods: [
    { name: 'peak', from: '17:00', to: '21:00', price: 0.39 },
    { name: 'night', from: '23:00', to: '06:00', price: 0.14 },
  ],
  levelSlope: 0.03,
  exportPrice: 0.05,
};

export const TARIFFS: Record<string, TariffInput> = {
  'tariffs/time-and-level-of-use.json': TIME_AND_LEVEL_OF_USE,
  'tariffs/seasonal-peak.json': {
    name: 'Weekday peak, dearer in winter (example)',
    currency: 'EUR',
    price: 0.19,
    periods: [
      {
        name: 'winter peak',
        from: '16:00',
        to: '21:00',
        price: 0.46,
        exportPrice: 0.12,
        days: [...WORKDAYS],
        months: [11, 12, 1, 2],
      },
      { name: 'day', from: '07:00', to: '23:00', price: 0.29, days: [...WORKDAYS] },
    ],
    exportPrice: 0.06,
  },
  'tariffs/flat.json': { name: 'Flat rate (example)', currency: 'EUR', price: 0.27, exportPrice: 0.07 },
  'tariffs/tiered.json': {
    name: 'Monthly tiers with net metering (example)',
    currency: 'EUR',
    price: 0.21,
    tiers: [
      { above: 150, surcharge: 0.07 },
      { above: 300, surcharge: 0.15 },
    ],
    fixedCharge: { amount: 8, per: 'month' },
    netMetering: { surplusPrice: 0.04 },
  },
  'tariffs/demand-charge.json': {
    name: 'Demand charge (example)',
    currency: 'EUR',
    price: 0.17,
    exportPrice: 0.05,
    demandCharge: 3.5,
    demandPeriods: [{ name: 'evening', price: 6, from: '17:00', to: '21:00', days: [...WORKDAYS] }],
    holidays: ['01-01', '12-25', '12-26'],
    fixedCharge: { amount: 0.2, per: 'day' },
  },
  'tariffs/spot.json': {
    name: 'Spot price with tax and a fee (example)',
    currency: 'EUR',
    price: { ...SPOT, scale: 1.21, add: 0.12 },
    exportPrice: SPOT,
  },
};
