import { type Job, newJobSchema, validate } from '@gridhull/contracts';
import { Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { JsonBody } from '../http/json-body';
import { Operation } from '../openapi/operation';
import { Departure } from '../http/departure';
import { JobsService } from './jobs.service';

@ApiTags('Jobs')
@Controller('jobs')
export class JobsController {
  constructor(private readonly jobs: JobsService) {}

  @Get()
  @Operation('List the jobs, newest first', { answer: ['Job'] })
  list(): Promise<Job[]> {
    return this.jobs.list();
  }

  @Post()
  @Operation('Run a study in the background, and save it when it is done', {
    body: 'NewJob',
    answer: 'Job',
    status: 202,
  })
  add(@JsonBody() body: unknown, @Departure() departure: AbortSignal): Promise<Job> {
    const { name, study } = validate(newJobSchema, body);
    return this.jobs.add(name, study, departure);
  }

  @Get(':id')
  @Operation("Get a job's state and progress", { answer: 'Job' })
  get(@Param('id') id: string): Promise<Job> {
    return this.jobs.get(id);
  }

  @Post(':id/cancel')
  @Operation('Cancel a job that has not ended', { answer: 'Job' })
  cancel(@Param('id') id: string): Promise<Job> {
    return this.jobs.cancel(id);
  }

  @Delete(':id')
  @Operation('Delete a job, cancelling it if need be; its saved study stays')
  remove(@Param('id') id: string): Promise<void> {
    return this.jobs.remove(id);
  }
}
