import {
  type Icon,
  IconBookmarks,
  IconBuildingFactory2,
  IconChartAreaLine,
  IconBuildingCommunity,
  IconEngine,
  IconFlask,
  IconHomeBolt,
  IconMathFunction,
  IconReceipt2,
  IconScale,
  IconTable,
} from '@tabler/icons-react';
import type { ComponentType } from 'react';

export interface PageEntry {
  path: string;
  title: string;
  group: 'Studies' | 'Library';
  icon: Icon;
  load: () => Promise<{ default: ComponentType }>;
}

/** The pages of the navigation, in its order. Each is a bundle of its own. */
export const PAGES: PageEntry[] = [
  {
    path: '/home-schedule',
    title: 'Home schedule',
    group: 'Studies',
    icon: IconHomeBolt,
    load: () => import('../home/HomeSchedulePage'),
  },
  {
    path: '/cost-curves',
    title: 'Cost curves',
    group: 'Studies',
    icon: IconMathFunction,
    load: () => import('../cost-curves/CostCurvesPage'),
  },
  {
    path: '/compare-tariffs',
    title: 'Compare tariffs',
    group: 'Studies',
    icon: IconScale,
    load: () => import('../compare/CompareTariffsPage'),
  },
  {
    path: '/portfolio',
    title: 'Portfolio',
    group: 'Studies',
    icon: IconBuildingCommunity,
    load: () => import('../portfolio/PortfolioPage'),
  },
  {
    path: '/grid-dispatch',
    title: 'Grid dispatch',
    group: 'Studies',
    icon: IconBuildingFactory2,
    load: () => import('../dispatch/GridDispatchPage'),
  },
  {
    path: '/dispatch-table',
    title: 'Dispatch table',
    group: 'Studies',
    icon: IconTable,
    load: () => import('../dispatch-table/DispatchTablePage'),
  },
  {
    path: '/parametric-lab',
    title: 'Parametric lab',
    group: 'Studies',
    icon: IconFlask,
    load: () => import('../lab/LabPage'),
  },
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
