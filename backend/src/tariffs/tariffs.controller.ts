import { newTariffSchema, type StoredTariff, tariffChangeSchema, validate } from '@gridhull/contracts';
import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { TariffsService } from './tariffs.service';

@ApiTags('Tariffs')
@Controller('tariffs')
export class TariffsController {
  constructor(private readonly tariffs: TariffsService) {}

  @Get()
  @Operation('List the stored tariffs, newest first', { answer: ['StoredTariff'] })
  list(): Promise<StoredTariff[]> {
    return this.tariffs.list();
  }

  @Post()
  @Operation('Store a tariff', { body: 'NewTariff', answer: 'StoredTariff', status: 201 })
  add(@JsonBody() body: unknown): Promise<StoredTariff> {
    return this.tariffs.add(validate(newTariffSchema, body));
  }

  @Get(':id')
  @Operation('Get a tariff', { answer: 'StoredTariff' })
  get(@Param('id') id: string): Promise<StoredTariff> {
    return this.tariffs.get(id);
  }

  @Patch(':id')
  @Operation('Rename a tariff or replace its prices', { body: 'TariffChange', answer: 'StoredTariff' })
  change(@Param('id') id: string, @JsonBody() body: unknown): Promise<StoredTariff> {
    return this.tariffs.change(id, validate(tariffChangeSchema, body));
  }

  @Delete(':id')
  @Operation('Delete a tariff')
  remove(@Param('id') id: string): Promise<void> {
    return this.tariffs.remove(id);
  }
}
