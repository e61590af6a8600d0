import type { TreeNode } from '#core';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { jsonParameter, listQuery, setContentRange } from '../http/parameters.js';
import { sliceOf } from '../records/list-records.js';
import { listTree } from '../records/list-tree.js';
import { Engine } from '../records/operation.js';
import { beginNamed } from './container-named.js';

@Controller('api/desk/tree')
export class TreeController {
  constructor(private readonly engine: Engine) {}

  @Get(':container')
  async list(
    @Param('container') name: string,
    @Query() parameters: Request['query'],
    @Res({ passthrough: true }) response: Response,
  ): Promise<TreeNode[]> {
    const query = listQuery(parameters);
    const page = await listTree(beginNamed(this.engine, name), jsonParameter(parameters, 'parent'), query);
    setContentRange(response, name, sliceOf(query).offset, page);
    return page.records;
  }
}
