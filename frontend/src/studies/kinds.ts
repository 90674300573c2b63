import type { Study, StudyKind, StudyResult } from '@gridhull/contracts';
import {
  type Icon,
  IconBuildingCommunity,
  IconBuildingFactory2,
  IconFlask,
  IconHomeBolt,
  IconMathFunction,
  IconScale,
  IconTable,
} from '@tabler/icons-react';

const LAB_KINDS = ['parametric-qp', 'perturbation', 'parametric-nlp', 'interval-qp'] as const;
type OfLab = { kind: (typeof LAB_KINDS)[number] };
export type LabStudy = Extract<Study, OfLab>;

const isOfLab = ({ kind }: { kind: StudyKind }): boolean => LAB_KINDS.some((each) => each === kind);
export const isLabStudy = (study: Study): study is LabStudy => isOfLab(study);
export const isLabResult = (result: StudyResult): result is Extract<StudyResult, OfLab> => isOfLab(result);

const LAB = {
  title: 'Parametric lab',
  path: '/parametric-lab',
  icon: IconFlask,
  purpose: 'The solution of a convex problem as an explicit law of its parameters.',
};

/** For each kind of study: what it is called, and the page that edits it. */
export const STUDY_KINDS: Record<StudyKind, { title: string; path: string; icon: Icon; purpose: string }> = {
  'home-schedule': {
    title: 'Home schedule',
    path: '/home-schedule',
    icon: IconHomeBolt,
    purpose: 'When a home battery should charge and discharge, and what that saves.',
  },
  'cost-curve': {
    title: 'Cost curves',
    path: '/cost-curves',
    icon: IconMathFunction,
    purpose: "The home's least cost as an exact formula of its tariff, battery size or load.",
  },
  'tariff-comparison': {
    title: 'Compare tariffs',
    path: '/compare-tariffs',
    icon: IconScale,
    purpose: 'Which tariff is cheapest for a home, why, and what a battery earns under each.',
  },
  portfolio: {
    title: 'Portfolio',
    path: '/portfolio',
    icon: IconBuildingCommunity,
    purpose: 'What tariffs do to many homes: who gains, who loses, the revenue and the summed peak.',
  },
  dispatch: {
    title: 'Grid dispatch',
    path: '/grid-dispatch',
    icon: IconBuildingFactory2,
    purpose: 'The cheapest schedule for a fleet and a battery, and the capacity to hold ready.',
  },
  'dispatch-table': {
    title: 'Dispatch table',
    path: '/dispatch-table',
    icon: IconTable,
    purpose: "Each generator's cheapest output at every demand, from its fuel curve.",
  },
  'parametric-qp': LAB,
  perturbation: LAB,
  'parametric-nlp': LAB,
  'interval-qp': LAB,
};
