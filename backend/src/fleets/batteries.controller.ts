import { type NewBattery, type StoredBattery } from '@gridhull/contracts';
import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { BatteriesService } from './batteries.service';

@ApiTags('Batteries')
@Controller('batteries')
export class BatteriesController {
  constructor(private readonly batteries: BatteriesService) {}

  @Get()
  @Operation('List the stored batteries, newest first', { answer: ['StoredBattery'] })
  list(): Promise<StoredBattery[]> {
    return this.batteries.list();
  }

  @Post()
  @Operation('Store a battery', { body: 'NewBattery', answer: 'StoredBattery', status: 201 })
  add(@JsonBody() body: NewBattery): Promise<StoredBattery> {
    return this.batteries.add(body);
  }

  @Get(':id')
  @Operation('Get a battery', { answer: 'StoredBattery' })
  get(@Param('id') id: string): Promise<StoredBattery> {
    return this.batteries.get(id);
  }

  @Patch(':id')
  @Operation('Rename, convert or replace a battery', { body: 'BatteryChange', answer: 'StoredBattery' })
  change(@Param('id') id: string, @JsonBody() body: Partial<NewBattery>): Promise<StoredBattery> {
    return this.batteries.change(id, body);
  }

  @Delete(':id')
  @Operation('Delete a battery')
  remove(@Param('id') id: string): Promise<void> {
    return this.batteries.remove(id);
  }
}
