import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { Database } from '../../kernel/database/database.js';
import { Route } from '../../kernel/http/route.js';
import { Public } from '../../kernel/session/route-access.js';
import { raw } from '../../kernel/sql/sql.js';

@Controller('api/health')
export class HealthController {
  constructor(private readonly database: Database) {}

  @Public()
  @Get()
  @Route({
    summary: 'Whether the database answers',
    group: 'auth',
    answer: z.object({ status: z.literal('ok') }),
  })
  async health(): Promise<{ status: 'ok' }> {
    await this.database.query(raw('SELECT 1'));
    return { status: 'ok' };
  }
}
