export * from './calendar';
export * from './day-prices';
export type { Weekday } from './period-runs';
