import type { TreeNode } from '#core';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import {
  CONTENT_RANGE,
  jsonText,
  LIST_QUERY,
  type ListParameters,
  setContentRange,
} from '../../kernel/http/parameters.js';
import { Route } from '../../kernel/http/route.js';
import { beginNamed } from '../../kernel/operation/container-named.js';
import { Engine } from '../../kernel/operation/operation.js';
import { sliceOf } from '../../kernel/query/list-records.js';
import { listTree } from '../../kernel/query/list-tree.js';

const LEVEL_QUERY = LIST_QUERY.extend({ parent: jsonText('the id of a node. Without it, the roots.') });
const NODE = z
  .looseObject({ _tree: z.object({ children: z.int(), match: z.boolean() }) })
  .meta({ id: 'TreeNode', description: 'A record of the container, with these besides.' });

@Controller('api/desk/tree')
export class TreeController {
  constructor(private readonly engine: Engine) {}

  @Get(':container')
  @Route({
    summary: 'List one level of a tree',
    description: 'The nodes that match, or lead to a match.',
    query: LEVEL_QUERY,
    answer: z.array(NODE),
    headers: CONTENT_RANGE,
    listedFor: ({ policy }) =>
      [...policy.model.values()].some(
        (container) => container.treeParent && policy.canSee(container, container.id),
      ),
  })
  async listTree(
    @Param('container') name: string,
    @Query() { parent, ...query }: ListParameters & { parent?: unknown },
    @Res({ passthrough: true }) response: Response,
  ): Promise<TreeNode[]> {
    const page = await listTree(beginNamed(this.engine, name), parent, query);
    setContentRange(response, name, sliceOf(query).offset, page);
    return page.records;
  }
}
