export { COLORS } from './colors';
export { TimeCharts } from './TimeCharts';
export type { ChartSpec, Trace } from './traces';
