/** One colour for each quantity, after Okabe and Ito's palette for colour-blind readers. */
export const COLORS = {
  load: 'var(--chart-ink)',
  demand: 'var(--chart-ink)',
  pv: '#e69f00',
  grid: 'var(--chart-blue)',
  generation: 'var(--chart-blue)',
  battery: '#009e73',
  stored: 'var(--chart-purple)',
  price: '#d55e00',
  exportPrice: '#56b4e9',
  curtailed: 'var(--chart-brown)',
  threshold: 'var(--chart-purple)',
  cost: '#cc79a7',
  actual: 'var(--chart-blue)',
  cause: 'var(--chart-cause)',
} as const;

/** For things of one kind, such as generators. None is the colour of PV or of the battery. */
export const SERIES_COLORS = [
  'var(--chart-blue)',
  '#56b4e9',
  '#d55e00',
  'var(--chart-purple)',
  '#cc79a7',
  'var(--chart-brown)',
] as const;
