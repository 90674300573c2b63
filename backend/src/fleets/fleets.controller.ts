import { type NewFleet, Refusal, type StoredFleet } from '@gridhull/contracts';
import { fleetCsv } from '@gridhull/dispatch';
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
import { type Form, oneFile, type Upload } from '../forecasts/form-fields';
import { sendCsv } from '../http/csv-download';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { FleetsService } from './fleets.service';
import { type FleetPreview, uploadedFleet } from './uploaded-fleet';

@ApiTags('Fleets')
@Controller('fleets')
export class FleetsController {
  constructor(private readonly fleets: FleetsService) {}

  @Get()
  @Operation('List the stored fleets, newest first', { answer: ['StoredFleet'] })
  list(): Promise<StoredFleet[]> {
    return this.fleets.list();
  }

  @Post()
  @Operation('Store a fleet', { body: 'NewFleet', answer: 'StoredFleet', status: 201 })
  add(@JsonBody() body: NewFleet): Promise<StoredFleet> {
    return this.fleets.add(body);
  }

  @Post('file')
  @UseInterceptors(oneFile)
  @Operation('Read a fleet CSV or a MATPOWER case and store it', {
    form: 'FleetUpload',
    answer: 'ImportedFleet',
    status: 201,
  })
  async addFile(
    @UploadedFile() file: Upload,
    @Body() form: Form,
  ): Promise<StoredFleet & { warnings: string[] }> {
    const { warnings, ...fields } = await uploadedFleet(file, form);
    return { ...(await this.fleets.add(fields)), warnings };
  }

  @Post('file/preview')
  @UseInterceptors(oneFile)
  @Operation('Show how a fleet file is understood, and store nothing', {
    form: 'FleetUpload',
    answer: 'FleetPreview',
  })
  async previewFile(@UploadedFile() file: Upload, @Body() form: Form): Promise<FleetPreview> {
    try {
      return { ...(await uploadedFleet(file, form)), faults: [] };
    } catch (error) {
      if (error instanceof Refusal) return { warnings: [], faults: error.faults };
      throw error;
    }
  }

  @Get(':id/csv')
  @Operation('Download a fleet', { answer: 'text/csv' })
  async csv(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const { name, generators, unit } = await this.fleets.get(id);
    sendCsv(response, name, fleetCsv(generators, unit));
  }

  @Get(':id')
  @Operation('Get a fleet', { answer: 'StoredFleet' })
  get(@Param('id') id: string): Promise<StoredFleet> {
    return this.fleets.get(id);
  }

  @Patch(':id')
  @Operation('Rename, convert or replace a fleet', { body: 'FleetChange', answer: 'StoredFleet' })
  change(@Param('id') id: string, @JsonBody() body: Partial<NewFleet>): Promise<StoredFleet> {
    return this.fleets.change(id, body);
  }

  @Delete(':id')
  @Operation('Delete a fleet')
  remove(@Param('id') id: string): Promise<void> {
    return this.fleets.remove(id);
  }
}
