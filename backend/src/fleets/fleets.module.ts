import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BatteriesController } from './batteries.controller';
import { BatteriesService } from './batteries.service';
import { BatteryEntity } from './battery.entity';
import { FleetEntity } from './fleet.entity';
import { FleetsController } from './fleets.controller';
import { FleetsService } from './fleets.service';

@Module({
  imports: [TypeOrmModule.forFeature([FleetEntity, BatteryEntity])],
  controllers: [FleetsController, BatteriesController],
  providers: [FleetsService, BatteriesService],
  exports: [FleetsService, BatteriesService],
})
export class FleetsModule {}
