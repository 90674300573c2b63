import { Controller, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { Departure } from '../http/departure';
import { StudyRunner } from './study-runner';

@ApiTags('Studies')
@Controller('run')
export class RunController {
  constructor(private readonly runner: StudyRunner) {}

  @Post()
  @Operation('Run a study, and store nothing', { body: 'Study', answer: 'Result' })
  async run(
    @JsonBody() study: unknown,
    @Departure() departure: AbortSignal,
    @Res() response: Response,
  ): Promise<void> {
    const result = await this.runner.perform('run', study, departure);
    response.type('json').send(result);
  }
}
