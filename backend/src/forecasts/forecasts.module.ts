import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { TariffEntity } from '../tariffs/tariff.entity';
import { ForecastStore } from './forecast-store';
import { ForecastsController } from './forecasts.controller';
import { ForecastsService } from './forecasts.service';

@Module({
  imports: [TypeOrmModule.forFeature([TariffEntity])],
  controllers: [ForecastsController],
  providers: [ForecastStore, ForecastsService],
  exports: [ForecastStore, ForecastsService],
})
export class ForecastsModule {}
