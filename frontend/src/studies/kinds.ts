import type { StudyKind } from '@gridhull/contracts';

/** For each kind of study: what it is called, and the page that edits it. */
export const STUDY_KINDS: Record<StudyKind, { title: string; path: string; purpose: string }> = {
  'home-schedule': {
    title: 'Home schedule',
    path: '/home-schedule',
    purpose: 'When a home battery should charge and discharge, and what that saves.',
  },
  'cost-curve': {
    title: 'Cost curves',
    path: '/cost-curves',
    purpose: "The home's least cost as an exact formula of the tariff's parameters.",
  },
  'tariff-comparison': {
    title: 'Compare tariffs',
    path: '/compare-tariffs',
    purpose: 'Which tariff is cheapest for a home, why, and what a battery earns under each.',
  },
  dispatch: {
    title: 'Grid dispatch',
    path: '/grid-dispatch',
    purpose: 'The cheapest schedule for a fleet and a battery, and the capacity to hold ready.',
  },
};
