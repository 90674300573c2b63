export { convertBattery, convertFleet } from './convert';
export { readFleet } from './read-fleet';
export { fleetCsv } from './write-csv';
