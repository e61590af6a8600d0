import { Controller, Get } from '@nestjs/common';
import { Database } from '../../kernel/database/database.js';
import { Public } from '../../kernel/session/route-access.js';
import { raw } from '../../kernel/sql/sql.js';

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
