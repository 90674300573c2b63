import { type DynamicModule, Module } from '@nestjs/common';
import { FleetsModule } from '../fleets/fleets.module';
import { ForecastsModule } from '../forecasts/forecasts.module';
import { StudiesModule } from '../studies/studies.module';
import { TariffsModule } from '../tariffs/tariffs.module';
import { ExamplesController } from './examples.controller';
import { EXAMPLES_FOLDER, ExamplesService } from './examples.service';

@Module({
  imports: [ForecastsModule, TariffsModule, FleetsModule, StudiesModule],
  controllers: [ExamplesController],
  providers: [ExamplesService],
})
export class ExamplesModule {
  static from(folder: string): DynamicModule {
    return { module: ExamplesModule, providers: [{ provide: EXAMPLES_FOLDER, useValue: folder }] };
  }
}
