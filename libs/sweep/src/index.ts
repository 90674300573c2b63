export { BatteryBus, changeAt, powerAt, storeOf, wearAt, withUsablePower } from './battery-bus';
export { MarginalCosts } from './marginal-costs';
export { batteryLimitText, type BusRange, findShortfall, type Shortfall } from './shortfall';
export { type StorageHull, storageHull } from './storage-hull';
export type { Store } from './stored-curve';
export { type StoragePlan, sweep } from './sweep';
export { chooseOptions, costPieces } from './non-convex/choose';
export type { Piece, Pieces } from './non-convex/pieces';
export { lowerEnvelope } from './non-convex/envelope';
