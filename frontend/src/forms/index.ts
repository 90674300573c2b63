export * from './fields';
export * from './Form';
export * from './layout';
export * from './SeriesField';
export * from './FillField';
export * from './SliderField';
