import type { StudyKind } from '@gridhull/contracts';
import { type Icon, IconBookmarks, IconChartAreaLine, IconEngine, IconReceipt2 } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import { STUDY_KINDS } from '../studies/kinds';

export interface PageEntry {
  path: string;
  title: string;
  group: 'Studies' | 'Library';
  icon: Icon;
  load: () => Promise<{ default: ComponentType }>;
}

const studyPage = (kind: StudyKind, load: PageEntry['load']): PageEntry => ({
  ...STUDY_KINDS[kind],
  group: 'Studies',
  load,
});

/** The pages of the navigation, in its order. Each is a bundle of its own. */
export const PAGES: PageEntry[] = [
  studyPage('home-schedule', () => import('../home/HomeSchedulePage')),
  studyPage('cost-curve', () => import('../cost-curves/CostCurvesPage')),
  studyPage('tariff-comparison', () => import('../compare/CompareTariffsPage')),
  studyPage('portfolio', () => import('../portfolio/PortfolioPage')),
  studyPage('dispatch', () => import('../dispatch/GridDispatchPage')),
  studyPage('dispatch-table', () => import('../dispatch-table/DispatchTablePage')),
  studyPage('parametric-qp', () => import('../lab/LabPage')),
  {
    path: '/forecasts',
    title: 'Forecasts',
    group: 'Library',
    icon: IconChartAreaLine,
    load: () => import('../forecasts/ForecastsPage'),
  },
  {
    path: '/tariffs',
    title: 'Tariffs',
    group: 'Library',
    icon: IconReceipt2,
    load: () => import('../tariffs/TariffsPage'),
  },
  {
    path: '/fleets',
    title: 'Fleets',
    group: 'Library',
    icon: IconEngine,
    load: () => import('../fleets/FleetsPage'),
  },
  {
    path: '/studies',
    title: 'Saved studies',
    group: 'Library',
    icon: IconBookmarks,
    load: () => import('../saved/SavedStudiesPage'),
  },
];
