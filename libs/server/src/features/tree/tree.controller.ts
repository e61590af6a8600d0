import type { TreeNode } from '#core';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { jsonParameter, listQuery, setContentRange } from '../../kernel/http/parameters.js';
import { beginNamed } from '../../kernel/operation/container-named.js';
import { Engine } from '../../kernel/operation/operation.js';
import { sliceOf } from '../../kernel/query/list-records.js';
import { listTree } from '../../kernel/query/list-tree.js';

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
