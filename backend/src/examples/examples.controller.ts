import type { LoadedExamples } from '@gridhull/contracts';
import { Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../openapi/operation';
import { ExamplesService } from './examples.service';

@ApiTags('Examples')
@Controller('examples')
export class ExamplesController {
  constructor(private readonly examples: ExamplesService) {}

  @Post()
  @Operation('Store each made-up example that is not stored yet, and list them all', { answer: 'Examples' })
  load(): Promise<LoadedExamples> {
    return this.examples.load();
  }
}
