import { createBrowserRouter, type RouteObject } from 'react-router';
import { LoadingState } from '../states';
import { CrashPage, NotFoundPage, UnfetchedPage } from './ErrorPages';
import { type PageEntry, PAGES } from './pages';
import { Shell } from './Shell';

const route = ({ path, load }: Pick<PageEntry, 'path' | 'load'>): RouteObject => ({
  path,
  lazy: () =>
    load().then(
      (page) => ({ Component: page.default }),
      (error: unknown) => ({ element: <UnfetchedPage error={error} /> }),
    ),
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
