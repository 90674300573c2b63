import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { version } from '../../../package.json';
import { Operation } from '../openapi/operation';

@ApiTags('Server')
@Controller('health')
export class HealthController {
  constructor(private readonly store: DataSource) {}

  @Get()
  @Operation('Check that the server and its store are ready', { answer: 'Health' })
  async check(): Promise<{ status: 'ok'; version: string }> {
    await this.store.query('SELECT 1');
    return { status: 'ok', version };
  }
}
