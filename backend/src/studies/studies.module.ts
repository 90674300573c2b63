import { Module } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ForecastsModule } from '../forecasts/forecasts.module';
import { RetryAfter } from './queue-full';
import { RunController } from './run.controller';
import { SavedStudyEntity } from './saved-study.entity';
import { Settings } from '../settings';
import { StudiesController } from './studies.controller';
import { StudiesService } from './studies.service';
import { StudyRunner } from './study-runner';

@Module({
  imports: [TypeOrmModule.forFeature([SavedStudyEntity]), ForecastsModule],
  controllers: [RunController, StudiesController],
  providers: [Settings, StudyRunner, StudiesService, { provide: APP_INTERCEPTOR, useClass: RetryAfter }],
  exports: [Settings, StudyRunner, StudiesService],
})
export class StudiesModule {}
