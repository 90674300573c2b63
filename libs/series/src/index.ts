export { openSeriesFile, readSeries, type SeriesFile } from './read/read-series';
export { FILE_LIMITS } from './read/limits';
export { counted, within } from './refusals';
export { resample, type Resampled } from './resample';
export * from './time/grid';
export * from './time/local-time';
export * from './time/zone';
export * from './units';
export * from './write-csv';
