import type { Planning } from '@gridhull/contracts';

export const PLANNING_WORDS: Record<Planning, { label: string; meaning: string }> = {
  foresight: {
    label: 'With foresight',
    meaning: 'The whole window is known in advance. This flatters the battery.',
  },
  daily: {
    label: 'A day at a time',
    meaning: 'Each day is planned knowing only itself, and taking tomorrow to be like today.',
  },
  'self-consumption': {
    label: 'Self-consumption',
    meaning: 'Stores the PV surplus and covers the load, whatever the price.',
  },
};
