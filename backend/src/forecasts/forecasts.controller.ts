import {
  type ForecastSummary,
  forecastChangeSchema,
  newForecastSchema,
  type Reading,
  Refusal,
  type StoredForecast,
  validate,
} from '@gridhull/contracts';
import { readSeries, seriesCsv } from '@gridhull/series';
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
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { sendCsv } from '../http/csv-download';
import { JsonBody, MOST_BYTES } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { ForecastsService } from './forecasts.service';

type Upload = { buffer: Buffer } | undefined;
type Form = Record<string, unknown> | undefined;

const oneFile = FileInterceptor('file', { defParamCharset: 'utf8', limits: { fileSize: MOST_BYTES } });

function bytesOf(upload: Upload): Buffer {
  if (upload) return upload.buffer;
  throw new Refusal({
    field: 'file',
    message: 'is required: attach a file to a multipart/form-data request',
  });
}

/** A form sends a field that was left blank as empty text. */
const filledIn = (form: Form): Form =>
  Object.fromEntries(Object.entries(form ?? {}).filter(([, value]) => value !== ''));

@ApiTags('Forecasts')
@Controller('forecasts')
export class ForecastsController {
  constructor(private readonly forecasts: ForecastsService) {}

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
    return this.forecasts.add(bytesOf(file), validate(newForecastSchema, filledIn(form)));
  }

  @Post('preview')
  @UseInterceptors(oneFile)
  @Operation('Show how a file is understood, and store nothing', {
    form: 'ForecastPreview',
    answer: 'Reading',
  })
  preview(@UploadedFile() file: Upload, @Body() form: Form): Promise<Reading> {
    const bytes = bytesOf(file);
    const { name, kind, ...options } = validate(newForecastSchema.partial(), filledIn(form));
    return readSeries(bytes, options);
  }

  @Get(':id')
  @Operation('Get a forecast with its values', { answer: 'Forecast' })
  get(@Param('id') id: string): Promise<StoredForecast> {
    return this.forecasts.get(id);
  }

  @Get(':id/csv')
  @Operation('Download a forecast', { answer: 'text/csv' })
  async download(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const forecast = await this.forecasts.get(id);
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
