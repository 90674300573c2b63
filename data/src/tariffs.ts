import type { TariffInput } from '@gridhull/contracts';

const WORKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri'] as const;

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
};
