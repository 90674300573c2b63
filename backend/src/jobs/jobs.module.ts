import { Module } from '@nestjs/common';
import { ForecastsModule } from '../forecasts/forecasts.module';
import { StudiesModule } from '../studies/studies.module';
import { Conductor } from './conductor';
import { JobStore } from './job-store';
import { JobsController } from './jobs.controller';
import { JobsService } from './jobs.service';

@Module({
  imports: [ForecastsModule, StudiesModule],
  controllers: [JobsController],
  providers: [JobStore, Conductor, JobsService],
})
export class JobsModule {}
