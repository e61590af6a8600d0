import { Controller, Get, Query } from '@nestjs/common';
import { Roles, Route } from 'kontor/server';
import { z } from 'zod';
import { Activity, type Count } from './activity.js';

const QUERY = z.object({ limit: z.coerce.number().int().min(1).max(100).default(10) });

@Controller('api/activity')
export class ActivityController {
  constructor(private readonly activity: Activity) {}

  @Get()
  @Roles('ADMIN')
  @Route({ summary: 'The containers that are written most', query: QUERY })
  list(@Query() { limit }: z.output<typeof QUERY>): Promise<Count[]> {
    return this.activity.busiest(limit);
  }
}
