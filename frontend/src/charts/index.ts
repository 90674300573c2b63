export { COLORS, SERIES_COLORS } from './colors';
export { TimeCharts } from './TimeCharts';
export { type ChartSpec, stacked, type StepRange, type Trace } from './traces';
