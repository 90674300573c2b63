const utility = 'Made-up Power';
const isSummer = (month: number): boolean => month >= 6 && month <= 9;
const isEvening = (hour: number): boolean => hour >= 16 && hour < 21;

const schedule = (period: (month: number, hour: number) => number): number[][] =>
  Array.from({ length: 12 }, (_, month) => Array.from({ length: 24 }, (_, hour) => period(month + 1, hour)));

const dailyTiers = (max: number): object[] => [
  { max, rate: 0.14, unit: 'kWh daily' },
  { rate: 0.22, unit: 'kWh daily' },
];

/** Made-up rates in the layout of OpenEI's Utility Rate Database. */
export const RATES: Record<string, object> = {
  'urdb/time-of-use.json': {
    items: [
      {
        utility,
        name: 'Time of use (example)',
        energyratestructure: [
          [{ rate: 0.1, adj: 0.02, sell: 0.04, unit: 'kWh' }],
          [{ rate: 0.19, adj: 0.02, sell: 0.04, unit: 'kWh' }],
          [{ rate: 0.34, adj: 0.02, sell: 0.09, unit: 'kWh' }],
        ],
        energyweekdayschedule: schedule((month, hour) => (isEvening(hour) ? 1 + Number(isSummer(month)) : 0)),
        energyweekendschedule: schedule(() => 0),
        dgrules: 'Net Billing Instantaneous',
        fixedchargefirstmeter: 11,
        fixedchargeunits: '$/month',
      },
    ],
  },
  'urdb/daily-tiers.json': {
    utility,
    name: 'Daily tiers (example)',
    energyratestructure: [dailyTiers(8), dailyTiers(11)],
    energyweekdayschedule: schedule((month) => Number(isSummer(month))),
    energyweekendschedule: schedule((month) => Number(isSummer(month))),
    dgrules: 'Net Metering',
    mincharge: 0.35,
    minchargeunits: '$/day',
  },
  'urdb/demand.json': {
    utility,
    name: 'Demand (example)',
    energyratestructure: [[{ rate: 0.08, unit: 'kWh' }]],
    energyweekdayschedule: schedule(() => 0),
    energyweekendschedule: schedule(() => 0),
    flatdemandstructure: [[{ rate: 4 }]],
    flatdemandmonths: new Array<number>(12).fill(0),
    demandratestructure: [[{ rate: 0 }], [{ max: 5, rate: 7 }, { rate: 10 }]],
    demandweekdayschedule: schedule((_, hour) => Number(isEvening(hour))),
    demandweekendschedule: schedule(() => 0),
    demandreactivepowercharge: 0.4,
    fixedmonthlycharge: 20,
  },
};
