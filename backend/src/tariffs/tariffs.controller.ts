import {
  newTariffSchema,
  Refusal,
  type StoredTariff,
  tariffChangeSchema,
  validate,
} from '@gridhull/contracts';
import {
  Body,
  Controller,
  Delete,
  Get,
  Param,
  Patch,
  Post,
  UploadedFile,
  UseInterceptors,
} from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Form, oneFile, type Upload } from '../forecasts/form-fields';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { TariffsService } from './tariffs.service';
import { type RatePreview, uploadedRate } from './uploaded-rate';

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

  @Post('urdb')
  @UseInterceptors(oneFile)
  @Operation('Read a URDB rate and store it as a tariff', {
    form: 'RateUpload',
    answer: 'StoredTariff',
    status: 201,
  })
  addRate(@UploadedFile() file: Upload, @Body() form: Form): Promise<StoredTariff> {
    return this.tariffs.add(uploadedRate(file, form));
  }

  @Post('urdb/preview')
  @UseInterceptors(oneFile)
  @Operation('Show how a URDB rate is understood, and store nothing', {
    form: 'RateUpload',
    answer: 'RatePreview',
  })
  previewRate(@UploadedFile() file: Upload, @Body() form: Form): RatePreview {
    try {
      return { ...uploadedRate(file, form), faults: [] };
    } catch (error) {
      if (error instanceof Refusal) return { warnings: [], faults: error.faults };
      throw error;
    }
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
