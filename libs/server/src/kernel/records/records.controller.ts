import {
  type AnyRecord,
  type ContainerModel,
  type HistoryEntry,
  isObject,
  malformed,
  type SummaryRow,
} from '#core';
import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Put, Query, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { recordMessages } from '../errors/refusals.js';
import { RouteContainer } from '../http/container-routes.js';
import { jsonParameter, listQuery, objectBody, setContentRange } from '../http/parameters.js';
import { Engine } from '../operation/operation.js';
import { sliceOf } from '../query/list-records.js';
import { SessionRepository } from './session-repository.js';

/** The routes of one container, in the dialect of `ra-data-simple-rest`. The repository checks all that they pass on. */
@Controller()
export class RecordsController {
  constructor(private readonly engine: Engine) {}

  @Get()
  async list(
    @RouteContainer() container: ContainerModel,
    @Query() parameters: Request['query'],
    @Res({ passthrough: true }) response: Response,
  ): Promise<object[]> {
    const repository = this.#repository(container);
    const query = listQuery(parameters);
    const { offset, limit } = sliceOf(query);
    const page =
      parameters.count === 'false'
        ? {
            records: await repository.find({ ...query, range: [offset, offset + limit - 1] }),
            total: undefined,
          }
        : await repository.list(query);
    setContentRange(response, container.name, offset, page);
    return page.records;
  }

  @Get('summary')
  summary(
    @RouteContainer() container: ContainerModel,
    @Query() parameters: Request['query'],
  ): Promise<SummaryRow[]> {
    const [by, sum] = ['by', 'sum'].map((name) => jsonParameter(parameters, name) as string[] | undefined);
    return this.#repository(container).summary({ filter: listQuery(parameters).filter, by, sum });
  }

  @Post('bulk')
  @HttpCode(200)
  async bulk(@RouteContainer() container: ContainerModel, @Body() body: unknown): Promise<{ count: number }> {
    const repository = this.#repository(container);
    // A forgotten or misspelt filter must not mean "everything".
    const { filter, input = {}, ...change } = objectBody(body);
    if (isObject(filter) && isObject(input) && Object.keys(change).length === 1) {
      if (isObject(change.update)) return { count: await repository.updateMany(filter, change.update) };
      if (change.delete === true) return { count: await repository.deleteMany(filter) };
      if (typeof change.action === 'string')
        return { count: await repository.runMany(filter, change.action, input) };
    }
    throw malformed(recordMessages.badBulk());
  }

  @Get(':id')
  read(@RouteContainer() container: ContainerModel, @Param('id') id: string): Promise<AnyRecord> {
    return this.#repository(container).get(id);
  }

  @Post()
  create(@RouteContainer() container: ContainerModel, @Body() body: unknown): Promise<AnyRecord> {
    return this.#repository(container).create(objectBody(body));
  }

  @Put(':id')
  put(
    @RouteContainer() container: ContainerModel,
    @Param('id') id: string,
    @Body() body: unknown,
  ): Promise<AnyRecord> {
    return this.patch(container, id, body);
  }

  @Patch(':id')
  patch(
    @RouteContainer() container: ContainerModel,
    @Param('id') id: string,
    @Body() body: unknown,
  ): Promise<AnyRecord> {
    return this.#repository(container).update(id, objectBody(body));
  }

  @Delete(':id')
  delete(@RouteContainer() container: ContainerModel, @Param('id') id: string): Promise<AnyRecord> {
    return this.#repository(container).delete(id);
  }

  @Post(':id/actions/:name')
  @HttpCode(200)
  run(
    @RouteContainer() container: ContainerModel,
    @Param('id') id: string,
    @Param('name') name: string,
    @Body() body: unknown,
  ): Promise<AnyRecord> {
    return this.#repository(container).run(id, name, objectBody(body ?? {}));
  }

  @Get(':id/history')
  history(@RouteContainer() container: ContainerModel, @Param('id') id: string): Promise<HistoryEntry[]> {
    return this.#repository(container).history(id);
  }

  @Post(':id/restore')
  @HttpCode(200)
  restore(
    @RouteContainer() container: ContainerModel,
    @Param('id') id: string,
    @Body() body: unknown,
  ): Promise<AnyRecord> {
    return this.#repository(container).restore(id, objectBody(body).version as number);
  }

  #repository(container: ContainerModel): SessionRepository {
    return new SessionRepository(this.engine, container);
  }
}
