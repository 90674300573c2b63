import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { NotFoundException } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';

/** Serves the built dashboard. Its pages are routed in the browser, so each of their paths gets index.html. */
export function serveDashboard(app: NestExpressApplication, folder: string): void {
  // The names of these files hold a hash of their content.
  app.useStaticAssets(join(folder, 'assets'), { prefix: '/assets', immutable: true, maxAge: '1y' });
  app.useStaticAssets(folder, { index: false });
  app.use(({ method, path }: Request, response: Response, next: NextFunction) => {
    if (path.startsWith('/api/v1/')) return next();
    const isPage = ['GET', 'HEAD'].includes(method) && !/^\/api(\/|$)/.test(path) && !extname(path);
    if (!isPage) throw new NotFoundException(`Cannot ${method} ${path}`);
    if (!existsSync(join(folder, 'index.html')))
      throw new NotFoundException('The dashboard is not built; run npm run build');
    response.sendFile('index.html', { root: folder });
  });
}
