export { billOf } from './bill';
export { billingCalendar, type StepSpan } from './billing-calendar';
export { periodShare, periodsInForce, priceCalendar } from './calendar';
export * from './charges';
export * from './consistency';
export * from './day-prices';
export * from './metering';
export type { Weekday } from './period-runs';
export { readUrdb } from './urdb';
