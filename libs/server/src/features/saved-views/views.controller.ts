import { defineMessages, fold, Refusal, type SavedView, unknownField } from '#core';
import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { z } from 'zod';
import { asRefusal, forbidden } from '../../kernel/errors/refusals.js';
import { Route } from '../../kernel/http/route.js';
import { DONE } from '../../kernel/http/schemas.js';
import { beginNamed } from '../../kernel/operation/container-named.js';
import { Engine, type Operation } from '../../kernel/operation/operation.js';
import { conditionOf, sortOf } from '../../kernel/query/list-records.js';
import type { Row } from '../../kernel/sql/dialect.js';
import { identifier, sql } from '../../kernel/sql/sql.js';
import { currentUser, itemJson, refuseIfTooMany } from '../../kernel/user-items/user-items.js';
import { NEW_VIEW, OF_CONTAINER, VIEW } from './views.schemas.js';

const messages = defineMessages({
  foreignRole: {
    en: 'You can share a view only with a role that you have.',
    de: 'Sie können eine Ansicht nur mit einer Ihrer eigenen Rollen teilen.',
    ru: 'Поделиться представлением можно только со своей ролью.',
  },
  notOwn: {
    en: 'You have no such view.',
    de: 'Diese Ansicht gehört Ihnen nicht.',
    ru: 'У вас нет такого представления.',
  },
});

type Definition = Pick<SavedView, 'filter' | 'sort' | 'columns'>;

function isColumn({ container, policy }: Operation, name: string): boolean {
  const field = container.fields.get(name);
  return field !== undefined && policy.canSee(container, field);
}

/** A checked sort in the one form that front ends read, whichever form it was sent in. */
function asPairs(sort: readonly unknown[]): string[][] {
  const pairs = (typeof sort[0] === 'string' ? [sort] : sort) as [string, string][];
  return pairs.map(([name, direction]) => [name, direction.toUpperCase()]);
}

/** A view as this reader can use it. One that filters or sorts by a field hidden from them does not exist for them. */
function viewsIn(operation: Operation, row: Row): SavedView[] {
  const { filter, sort, columns } = JSON.parse(row.definition as string) as Definition;
  try {
    conditionOf(operation, filter);
    sortOf(operation, sort);
  } catch (error) {
    asRefusal(error);
    return [];
  }
  const { id, container, name, sharedWith } = row as unknown as SavedView;
  const own = row.userId === String(currentUser().id);
  return [
    {
      id,
      container,
      name,
      sharedWith,
      filter,
      sort,
      columns: columns.filter((column) => isColumn(operation, column)),
      own,
    },
  ];
}

/** Named filters with their sort and columns: private, or shared with a role. */
@Controller('api/desk/views')
export class ViewsController {
  constructor(private readonly engine: Engine) {}

  @Get()
  @Route({
    summary: 'Your saved views of a container, and those shared with you',
    query: OF_CONTAINER,
    answer: z.array(VIEW),
  })
  async listViews(@Query('container') name: string): Promise<SavedView[]> {
    const operation = beginNamed(this.engine, name);
    const { database, container } = operation;
    const user = currentUser();
    const rows = await database.query(sql`
      SELECT * FROM kontor_views
      WHERE container = ${container.name} AND ("userId" = ${String(user.id)} OR ${database.dialect.isIn(identifier('sharedWith'), user.roles)})`);
    return rows
      .flatMap((row) => viewsIn(operation, row))
      .sort((a, b) => fold(a.name).localeCompare(fold(b.name)));
  }

  @Post()
  @Route({ summary: 'Save a view, in place of your own of that name', body: NEW_VIEW, answer: VIEW })
  async saveView(@Body() body: z.output<typeof NEW_VIEW>): Promise<SavedView | undefined> {
    const { container, name, sharedWith: role, filter, sort, columns } = body;
    const operation = beginNamed(this.engine, container);
    const { database, policy } = operation;
    const user = currentUser();
    conditionOf(operation, filter);
    sortOf(operation, sort);
    if (!columns.every((column) => isColumn(operation, column))) throw unknownField('columns');
    if (role !== null && !policy.isAdmin && !user.roles.includes(role))
      throw forbidden(messages.foreignRole());

    const statement = sql`
      INSERT INTO kontor_views ("userId", container, name, "sharedWith", definition)
      VALUES (${String(user.id)}, ${operation.container.name}, ${name}, ${role}, ${itemJson({ filter, sort: asPairs(sort), columns })})
      ON CONFLICT (container, "userId", name) DO UPDATE SET "sharedWith" = excluded."sharedWith", definition = excluded.definition
      RETURNING *`;
    return database.transaction(async () => {
      const rows = await database.query(statement);
      await refuseIfTooMany(database, 'kontor_views');
      return rows.flatMap((row) => viewsIn(operation, row))[0];
    });
  }

  @Delete(':id')
  @Route({ summary: 'Delete one of your views', answer: DONE })
  async deleteView(@Param('id') id: string): Promise<object> {
    const statement = sql`DELETE FROM kontor_views WHERE id = ${/^\d{1,15}$/.test(id) ? Number(id) : 0} AND "userId" = ${String(currentUser().id)} RETURNING id`;
    if (!(await this.engine.database.write(statement)).length)
      throw new Refusal(messages.notOwn(), { status: 404 });
    return {};
  }
}
