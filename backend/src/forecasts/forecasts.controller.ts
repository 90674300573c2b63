import {
  type ForecastPreview,
  type ForecastSummary,
  forecastChangeSchema,
  newColumnsSchema,
  newForecastSchema,
  newForecastsSchema,
  Refusal,
  type StoredColumns,
  type StoredForecast,
  validate,
} from '@gridhull/contracts';
import { seriesCsv } from '@gridhull/series';
import {
  Body,
  Controller,
  Delete,
  Get,
  Param,
  Patch,
  Post,
  Res,
  UploadedFile,
  UseInterceptors,
} from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { sendCsv } from '../http/csv-download';
import { Departure } from '../http/departure';
import { HttpRefusal } from '../http/problem.filter';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { RequestThreads } from '../threads/request-threads';
import { ForecastStore } from './forecast-store';
import { ForecastsService } from './forecasts.service';
import { bytesOf, fieldsOf, type Form, oneFile, type Upload } from './form-fields';

@ApiTags('Forecasts')
@Controller('forecasts')
export class ForecastsController {
  constructor(
    private readonly forecasts: ForecastsService,
    private readonly store: ForecastStore,
    private readonly threads: RequestThreads,
  ) {}

  @Get()
  @Operation('List the stored forecasts, newest first', { answer: ['ForecastSummary'] })
  list(): Promise<ForecastSummary[]> {
    return this.forecasts.list();
  }

  @Post()
  @UseInterceptors(oneFile)
  @Operation('Read a file and store its series', {
    form: 'ForecastUpload',
    answer: 'NewForecast',
    status: 201,
  })
  add(@UploadedFile() file: Upload, @Body() form: Form): Promise<ForecastSummary> {
    return this.forecasts.add(bytesOf(file), validate(newForecastSchema, fieldsOf(form)));
  }

  @Post('batch')
  @UseInterceptors(oneFile)
  @Operation('Read a file and store several of its series, all or none', {
    form: 'ForecastsUpload',
    answer: ['NewForecast'],
    status: 201,
  })
  addAll(@UploadedFile() file: Upload, @Body() form: Form): Promise<ForecastSummary[]> {
    return this.forecasts.addAll(bytesOf(file), validate(newForecastsSchema, fieldsOf(form)));
  }

  @Post('columns')
  @UseInterceptors(oneFile)
  @Operation('Store every column of a wide file that can be read, and report the others', {
    form: 'ColumnsUpload',
    answer: 'StoredColumns',
  })
  addColumns(
    @UploadedFile() file: Upload,
    @Body() form: Form,
    @Departure() departure: AbortSignal,
  ): Promise<StoredColumns> {
    return this.forecasts.addColumns(bytesOf(file), validate(newColumnsSchema, fieldsOf(form)), departure);
  }

  @Post('preview')
  @UseInterceptors(oneFile)
  @Operation('Show how a file is understood or what it leaves open, and store nothing', {
    form: 'PreviewUpload',
    answer: 'ForecastPreview',
  })
  async preview(
    @UploadedFile() file: Upload,
    @Body() form: Form,
    @Departure() departure: AbortSignal,
  ): Promise<ForecastPreview> {
    const bytes = bytesOf(file);
    try {
      const { name, kind, ...options } = validate(newForecastSchema.partial(), fieldsOf(form));
      return { reading: await this.threads.file('preview', { bytes, options }, departure), faults: [] };
    } catch (error) {
      if (error instanceof Refusal && !(error instanceof HttpRefusal)) return { faults: error.faults };
      throw error;
    }
  }

  @Get(':id')
  @Operation('Get a forecast with its values', { answer: 'Forecast' })
  get(@Param('id') id: string): Promise<StoredForecast> {
    return this.store.get(id);
  }

  @Get(':id/csv')
  @Operation('Download a forecast', { answer: 'text/csv' })
  async download(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const forecast = await this.store.get(id);
    sendCsv(response, forecast.name, seriesCsv(forecast, forecast.name, forecast.timeZone ?? 'UTC'));
  }

  @Patch(':id')
  @Operation('Rename a forecast or change its kind', { body: 'ForecastChange', answer: 'ForecastSummary' })
  change(@Param('id') id: string, @JsonBody() body: unknown): Promise<ForecastSummary> {
    return this.forecasts.change(id, validate(forecastChangeSchema, body));
  }

  @Delete(':id')
  @Operation('Delete a forecast that no stored tariff uses')
  remove(@Param('id') id: string): Promise<void> {
    return this.forecasts.remove(id);
  }
}
