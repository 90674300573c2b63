import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ForecastsModule } from '../forecasts/forecasts.module';
import { RunController } from './run.controller';
import { SavedStudyEntity } from './saved-study.entity';
import { StudiesController } from './studies.controller';
import { StudiesService } from './studies.service';
import { StudyRunner } from './study-runner';

@Module({
  imports: [TypeOrmModule.forFeature([SavedStudyEntity]), ForecastsModule],
  controllers: [RunController, StudiesController],
  providers: [StudyRunner, StudiesService],
  exports: [StudyRunner, StudiesService],
})
export class StudiesModule {}
