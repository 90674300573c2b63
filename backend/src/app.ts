import 'reflect-metadata';
import { Refusal } from '@gridhull/contracts';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { DataSource } from 'typeorm';
import { Gate } from './access/gate';
import { refuseForeignPages } from './access/origins';
import { limitRate } from './access/rate-limit';
import { logRequests } from './access/request-log';
import { SessionController } from './access/session.controller';
import { Tokens } from './access/tokens';
import { ExamplesModule } from './examples/examples.module';
import { FleetsModule } from './fleets/fleets.module';
import { ForecastsModule } from './forecasts/forecasts.module';
import { HealthController } from './health/health.controller';
import { serveDashboard } from './http/dashboard';
import { readJsonBodies } from './http/json-body';
import { ProblemFilter } from './http/problem.filter';
import { securityHeaders } from './http/security-headers';
import { JobsModule } from './jobs/jobs.module';
import { nestLog } from './log';
import { serveOpenApi } from './openapi/document';
import { Settings } from './settings';
import { openStore } from './store/open-store';
import type { StorePlace } from './store/place';
import { storeModule } from './store/store.module';
import { StudiesModule } from './studies/studies.module';
import { TariffsModule } from './tariffs/tariffs.module';
import { ThreadsModule } from './threads/request-threads';

export interface AppOptions {
  store: StorePlace;
  needsToken: boolean;
  dashboardFolder: string;
  examplesFolder: string;
}

@Module({
  imports: [ThreadsModule, ForecastsModule, TariffsModule, FleetsModule, StudiesModule, JobsModule],
  controllers: [HealthController, SessionController],
})
class AppModule {}

async function assemble(store: DataSource, options: AppOptions): Promise<NestExpressApplication> {
  const { requestsPerMinute } = new Settings();
  const tokens = new Tokens(store);
  if (options.needsToken && (await tokens.list()).length === 0)
    throw new Refusal({
      message:
        'a server that other machines can reach needs a token; make one with: gridhull token create NAME',
    });
  const gate = new Gate(tokens, options.needsToken);
  const app = await NestFactory.create<NestExpressApplication>(
    {
      module: AppModule,
      imports: [storeModule(store), ExamplesModule.from(options.examplesFolder)],
      providers: [{ provide: Gate, useValue: gate }],
    },
    { logger: nestLog, bodyParser: false, abortOnError: false },
  );
  app.setGlobalPrefix('api/v1');
  app.useGlobalFilters(new ProblemFilter());
  app.use(logRequests, securityHeaders, refuseForeignPages(options.needsToken));
  app.use('/api/v1', gate.identify, limitRate(requestsPerMinute), gate.authorize);
  readJsonBodies(app);
  serveOpenApi(app);
  serveDashboard(app, options.dashboardFolder);
  return app.init();
}

/** The whole server on a migrated store, not yet listening. */
export async function createApp(options: AppOptions): Promise<NestExpressApplication> {
  const store = await openStore(options.store);
  return assemble(store, options).catch(async (error: unknown) => {
    await store.destroy();
    throw error;
  });
}
