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
} as const;
