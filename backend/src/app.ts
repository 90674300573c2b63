import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { ExamplesModule } from './examples/examples.module';
import { FleetsModule } from './fleets/fleets.module';
import { ForecastsModule } from './forecasts/forecasts.module';
import { HealthController } from './health/health.controller';
import { serveDashboard } from './http/dashboard';
import { readJsonBodies } from './http/json-body';
import { ProblemFilter } from './http/problem.filter';
import { serveOpenApi } from './openapi/document';
import { openStore } from './store/open-store';
import { storeModule } from './store/store.module';
import { StudiesModule } from './studies/studies.module';
import { TariffsModule } from './tariffs/tariffs.module';

export interface Folders {
  data: string;
  dashboard: string;
  examples: string;
}

@Module({
  imports: [ForecastsModule, TariffsModule, FleetsModule, StudiesModule],
  controllers: [HealthController],
})
class AppModule {}

/** The whole server on a migrated store, not yet listening. */
export async function createApp(folders: Folders): Promise<NestExpressApplication> {
  const store = await openStore(folders.data);
  const app = await NestFactory.create<NestExpressApplication>(
    { module: AppModule, imports: [storeModule(store), ExamplesModule.from(folders.examples)] },
    { logger: ['fatal', 'error', 'warn'], bodyParser: false, abortOnError: false },
  );
  app.disable('x-powered-by');
  app.setGlobalPrefix('api/v1');
  app.useGlobalFilters(new ProblemFilter());
  readJsonBodies(app);
  serveOpenApi(app);
  serveDashboard(app, folders.dashboard);
  return app.init();
}
