import { Controller, Get } from '@nestjs/common';
import { Public } from '../auth/decorators.js';
import { Database } from '../database/database.js';
import { raw } from '../database/sql.js';

@Controller('api/health')
export class HealthController {
  constructor(private readonly database: Database) {}

  @Public()
  @Get()
  async health(): Promise<{ status: 'ok' }> {
    await this.database.query(raw('SELECT 1'));
    return { status: 'ok' };
  }
}
