import {
  newStudySchema,
  renameSchema,
  type SavedStudy,
  type SavedStudySummary,
  validate,
} from '@gridhull/contracts';
import { resultCsv } from '@gridhull/studies/portable';
import { Controller, Delete, Get, Param, Patch, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { sendCsv } from '../http/csv-download';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { Departure } from '../http/departure';
import { StudiesService } from './studies.service';

@ApiTags('Studies')
@Controller('studies')
export class StudiesController {
  constructor(private readonly studies: StudiesService) {}

  @Get()
  @Operation('List the saved studies, newest first', { answer: ['SavedStudySummary'] })
  list(): Promise<SavedStudySummary[]> {
    return this.studies.list();
  }

  @Post()
  @Operation('Run a study and save it with its inputs and result', {
    body: 'NewStudy',
    answer: 'SavedStudy',
    status: 201,
  })
  add(@JsonBody() body: unknown, @Departure() departure: AbortSignal): Promise<SavedStudy> {
    const { name, study } = validate(newStudySchema, body);
    return this.studies.add(name, study, { signal: departure });
  }

  @Get(':id')
  @Operation('Get a saved study with its result', { answer: 'SavedStudy' })
  get(@Param('id') id: string): Promise<SavedStudy> {
    return this.studies.get(id);
  }

  @Get(':id/csv')
  @Operation("Download the table of a saved study's result", { answer: 'text/csv' })
  async download(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const { name, result } = await this.studies.get(id);
    sendCsv(response, name, resultCsv(result));
  }

  @Patch(':id')
  @Operation('Rename a saved study', { body: 'Rename', answer: 'SavedStudySummary' })
  rename(@Param('id') id: string, @JsonBody() body: unknown): Promise<SavedStudySummary> {
    return this.studies.rename(id, validate(renameSchema, body).name);
  }

  @Delete(':id')
  @Operation('Delete a saved study')
  remove(@Param('id') id: string): Promise<void> {
    return this.studies.remove(id);
  }
}
