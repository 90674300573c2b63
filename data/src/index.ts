import type { ForecastKind, ReadOptions } from '@gridhull/contracts';

export { DISPATCH_TABLE, FIRST_PROBLEM } from './lab-studies';

/** `file` is relative to the data folder. */
export interface Example {
  name: string;
  file: string;
}

export interface ExampleForecast extends Example {
  kind: ForecastKind;
  options: ReadOptions;
}

export const EXAMPLE_ZONE = 'Europe/Amsterdam';

const forecast = (name: string, kind: ForecastKind, file: string, column: string): ExampleForecast => ({
  name,
  kind,
  file: `forecasts/${file}.csv`,
  options: { column, timeZone: EXAMPLE_ZONE },
});

/** A wide file, with a home in each column. The example portfolio reads it. */
export const STREET = {
  file: 'forecasts/street-week.csv',
  homes: Array.from({ length: 40 }, (_, index) => `Home ${index + 1}`),
};

/** What the Parametric lab offers. They hold their own numbers. */
export const LAB_PROBLEMS: Example[] = [
  { name: 'A small mpQP, made up', file: 'studies/parametric-qp.json' },
  { name: 'An mpQP in three parameters, made up', file: 'studies/parametric-qp-slice.json' },
  { name: 'Wei et al., eq. (29) on a made-up day', file: 'studies/paper-parametric-qp.json' },
  { name: 'Hadigheh et al., Table 1', file: 'studies/paper-perturbation-table.json' },
  { name: 'Hadigheh et al., the DSL model', file: 'studies/paper-perturbation-dsl.json' },
  { name: 'Narciso and Pistikopoulos, eq. (1)', file: 'studies/paper-nlp-motivating.json' },
  { name: 'Narciso and Pistikopoulos, eq. (19)', file: 'studies/paper-nlp-benchmark.json' },
  { name: 'An mp-NLP within a given error', file: 'studies/nlp-max-error.json' },
  { name: 'An interval QP with a ramp, made up', file: 'studies/interval-qp.json' },
];

/** Made up, but for what a name credits to a paper. */
export const EXAMPLES: { forecasts: ExampleForecast[] } & Record<
  'tariffs' | 'fleets' | 'batteries' | 'studies',
  Example[]
> = {
  forecasts: [
    forecast('Home load, a year (example)', 'load', 'home-year', 'Load (kWh)'),
    forecast('Home PV, a year (example)', 'pv', 'home-year', 'PV (kWh)'),
    forecast('Home load, a week (example)', 'load', 'home-week', 'Load (kW)'),
    forecast('Home PV with a band, a week (example)', 'pv', 'home-week', 'PV forecast (kW)'),
    forecast('Spot prices, a year (example)', 'price', 'spot-prices', 'Spot price (EUR/MWh)'),
    forecast('Grid load with a band (example)', 'load', 'grid-week', 'Load forecast (MW)'),
    forecast('Grid PV with a band (example)', 'pv', 'grid-week', 'PV forecast (MW)'),
  ],
  tariffs: [
    { name: 'Time and level of use (example)', file: 'tariffs/time-and-level-of-use.json' },
    { name: 'Weekday peak, dearer in winter (example)', file: 'tariffs/seasonal-peak.json' },
    { name: 'Flat rate (example)', file: 'tariffs/flat.json' },
    { name: 'Monthly tiers with net metering (example)', file: 'tariffs/tiered.json' },
    { name: 'Demand charge (example)', file: 'tariffs/demand-charge.json' },
    { name: 'Spot price with tax and a fee (example)', file: 'tariffs/spot.json' },
  ],
  fleets: [{ name: 'Regional fleet (example)', file: 'fleets/regional.csv' }],
  batteries: [
    { name: 'Home battery, 10 kWh (example)', file: 'batteries/home.json' },
    { name: 'Grid battery, 4 hours (example)', file: 'batteries/grid.json' },
  ],
  studies: [
    { name: 'A home battery on a spring day (example)', file: 'studies/home-schedule.json' },
    { name: 'A week on spot prices (example)', file: 'studies/home-spot-week.json' },
    { name: 'Three tariffs over a year (example)', file: 'studies/tariff-comparison.json' },
    { name: 'Forty homes in a winter week (example)', file: 'studies/portfolio.json' },
    { name: 'Cost over the level slope (example)', file: 'studies/cost-curve.json' },
    { name: 'Cost over the level slope and the peak price (example)', file: 'studies/cost-map.json' },
    { name: 'A regional grid with load and PV bands (example)', file: 'studies/dispatch.json' },
    {
      name: 'Schedule with the parameters of Wei et al. (example)',
      file: 'studies/paper-home-schedule.json',
    },
    { name: 'Cost curve with the parameters of Wei et al. (example)', file: 'studies/paper-cost-curve.json' },
    { name: 'Cost map with the parameters of Wei et al. (example)', file: 'studies/paper-cost-map.json' },
    {
      name: "Dispatch with the interval QP paper's parameters (example)",
      file: 'studies/paper-dispatch.json',
    },
    { name: 'The best battery size, from a spring week (example)', file: 'studies/battery-size.json' },
    { name: 'A dispatch table from three fuel curves (example)', file: 'studies/dispatch-table.json' },
    // Every stored example is solved as it loads, so the lab's others stay in its own list.
    { name: 'Eq. (29) of Wei et al. as matrices (example)', file: 'studies/paper-parametric-qp.json' },
    { name: 'Table 1 of Hadigheh et al. (example)', file: 'studies/paper-perturbation-table.json' },
  ],
};
