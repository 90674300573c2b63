import type { StudyResult } from '@gridhull/contracts';
import { Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { StudyRunner } from './study-runner';

@ApiTags('Studies')
@Controller('run')
export class RunController {
  constructor(private readonly runner: StudyRunner) {}

  @Post()
  @Operation('Run a study, and store nothing', { body: 'Study', answer: 'Result' })
  run(@JsonBody() study: unknown): Promise<StudyResult> {
    return this.runner.run(study);
  }
}
