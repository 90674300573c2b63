import { createBrowserRouter, type RouteObject } from 'react-router';
import { LoadingState } from '../states';
import { CrashPage, NotFoundPage } from './ErrorPages';
import { type PageEntry, PAGES } from './pages';
import { Shell } from './Shell';

const route = ({ path, load }: Pick<PageEntry, 'path' | 'load'>): RouteObject => ({
  path,
  lazy: async () => ({ Component: (await load()).default }),
});

export const router = createBrowserRouter([
  {
    Component: Shell,
    ErrorBoundary: CrashPage,
    hydrateFallbackElement: <LoadingState label="Opening Gridhull" />,
    children: [
      {
        ErrorBoundary: CrashPage,
        children: [
          route({ path: '/', load: () => import('../start/StartPage') }),
          ...PAGES.map(route),
          route({ path: '/studies/:id', load: () => import('../studies/SavedStudyPage') }),
          { path: '*', Component: NotFoundPage },
        ],
      },
    ],
  },
]);
