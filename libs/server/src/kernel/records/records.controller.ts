import type { AnyRecord, ContainerModel, ContainerRights, HistoryEntry, SummaryRow, Values } from '#core';
import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Put, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import { RouteContainer } from '../http/container-routes.js';
import { CONTENT_RANGE, type ListParameters, setContentRange } from '../http/parameters.js';
import { Route } from '../http/route.js';
import { ANY_OBJECT, COUNT, recordSchema } from '../http/schemas.js';
import { Engine } from '../operation/operation.js';
import { sliceOf } from '../query/list-records.js';
import {
  BULK_CHANGE,
  HISTORY_ENTRY,
  PAGE_QUERY,
  SUMMARY_QUERY,
  SUMMARY_ROW,
  VERSION,
} from './records.schemas.js';
import { SessionRepository } from './session-repository.js';

const RECORD = recordSchema();
const mayEdit = ({ level }: ContainerRights): boolean => level === 'EDIT';
const UPDATE = {
  description: 'An omitted field stays, and null clears one.',
  body: recordSchema('_update'),
  answer: RECORD,
  listedWith: mayEdit,
};

/** The routes of one container, in the dialect of `ra-data-simple-rest`. The repository checks all that they pass on. */
@Controller()
export class RecordsController {
  constructor(private readonly engine: Engine) {}

  @Get()
  @Route({ summary: 'List records', query: PAGE_QUERY, answer: z.array(RECORD), headers: CONTENT_RANGE })
  async list(
    @RouteContainer() container: ContainerModel,
    @Query() { count, ...query }: ListParameters & { count?: unknown },
    @Res({ passthrough: true }) response: Response,
  ): Promise<object[]> {
    const repository = this.#repository(container);
    const { offset, limit } = sliceOf(query);
    const page =
      count === 'false'
        ? {
            records: await repository.find({ ...query, range: [offset, offset + limit - 1] }),
            total: undefined,
          }
        : await repository.list(query);
    setContentRange(response, container.name, offset, page);
    return page.records;
  }

  @Get('summary')
  @Route({ summary: 'Count and add up, in groups', query: SUMMARY_QUERY, answer: z.array(SUMMARY_ROW) })
  summary(
    @RouteContainer() container: ContainerModel,
    @Query() query: Parameters<SessionRepository['summary']>[0],
  ): Promise<SummaryRow[]> {
    return this.#repository(container).summary(query);
  }

  @Post('bulk')
  @HttpCode(200)
  @Route({
    summary: 'Change every matching record',
    description: 'All or nothing. Give the filter and one change.',
    body: BULK_CHANGE,
    answer: COUNT,
  })
  async bulk(
    @RouteContainer() container: ContainerModel,
    @Body() { filter, update, action, input = {} }: z.output<typeof BULK_CHANGE>,
  ): Promise<{ count: number }> {
    const repository = this.#repository(container);
    if (update) return { count: await repository.updateMany(filter, update) };
    if (action !== undefined) return { count: await repository.runMany(filter, action, input) };
    return { count: await repository.deleteMany(filter) };
  }

  @Get(':id')
  @Route({ summary: 'Read a record', answer: RECORD })
  get(@RouteContainer() container: ContainerModel, @Param('id') id: string): Promise<AnyRecord> {
    return this.#repository(container).get(id);
  }

  @Post()
  @Route({
    summary: 'Create a record',
    body: recordSchema('_create'),
    answer: RECORD,
    listedWith: ({ actions }) => actions.create === 'EDIT',
  })
  create(@RouteContainer() container: ContainerModel, @Body() body: Values): Promise<AnyRecord> {
    return this.#repository(container).create(body);
  }

  @Put(':id')
  @Route({ ...UPDATE, summary: 'The same as PATCH' })
  put(
    @RouteContainer() container: ContainerModel,
    @Param('id') id: string,
    @Body() body: Values,
  ): Promise<AnyRecord> {
    return this.update(container, id, body);
  }

  @Patch(':id')
  @Route({ ...UPDATE, summary: 'Change a record' })
  update(
    @RouteContainer() container: ContainerModel,
    @Param('id') id: string,
    @Body() body: Values,
  ): Promise<AnyRecord> {
    return this.#repository(container).update(id, body);
  }

  @Delete(':id')
  @Route({
    summary: 'Delete a record',
    answer: RECORD,
    listedWith: ({ actions }) => actions.delete === 'EDIT',
  })
  delete(@RouteContainer() container: ContainerModel, @Param('id') id: string): Promise<AnyRecord> {
    return this.#repository(container).delete(id);
  }

  @Post(':id/actions/:name')
  @HttpCode(200)
  @Route({ summary: 'Run an action', body: ANY_OBJECT.default({}), answer: RECORD })
  run(
    @RouteContainer() container: ContainerModel,
    @Param('id') id: string,
    @Param('name') name: string,
    @Body() body: Values,
  ): Promise<AnyRecord> {
    return this.#repository(container).run(id, name, body);
  }

  @Get(':id/history')
  @Route({
    summary: 'Read its history, newest first',
    answer: z.array(HISTORY_ENTRY),
    listedWith: ({ tabs }, { definition }) => definition.system !== 'log' && tabs.history !== 'HIDE',
  })
  history(@RouteContainer() container: ContainerModel, @Param('id') id: string): Promise<HistoryEntry[]> {
    return this.#repository(container).history(id);
  }

  @Post(':id/restore')
  @HttpCode(200)
  @Route({
    summary: 'Bring back a version, or a deleted record',
    body: VERSION,
    answer: RECORD,
    listedWith: (rights, { owner }) => mayEdit(rights) && !owner,
  })
  restore(
    @RouteContainer() container: ContainerModel,
    @Param('id') id: string,
    @Body('version') version: number,
  ): Promise<AnyRecord> {
    return this.#repository(container).restore(id, version);
  }

  #repository(container: ContainerModel): SessionRepository {
    return new SessionRepository(this.engine, container);
  }
}
