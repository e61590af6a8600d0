import { children, defineContainer, integer, reference, text } from 'kontor/core';
import { entityOf } from 'kontor/server';
import { startTestApp } from 'kontor/testing';
import { Entity, EntityManager, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';

const lines = defineContainer('lines', {
  fields: { orderId: reference('orders', { required: true }), quantity: integer() },
});
const orders = defineContainer('orders', { fields: { note: text(), lines: children(lines) } });

@Entity('links')
class Link {
  @PrimaryGeneratedColumn() id: number;
  @ManyToOne(() => entityOf(orders)) heldOrder;
  @ManyToOne(() => entityOf(lines)) heldLine;
  @ManyToOne(() => entityOf(lines), { onDelete: 'CASCADE' }) followedLine;
  @ManyToOne(() => entityOf(lines), { onDelete: 'SET NULL' }) notedLine;
}

const IN_USE = {
  status: 409,
  body: { message: 'This record cannot be deleted, because other data still refers to it.' },
};
let app, admin, links, order, line;

beforeAll(async () => {
  app = await startTestApp({ containers: [orders], entities: [Link] });
  admin = await app.signInAs('ADMIN');
  links = app.nest.get(EntityManager).getRepository(Link);
});
beforeEach(async () => {
  order = (await admin.post('/api/orders', { lines: [{ quantity: 1 }] })).body;
  [line] = order.lines;
});
afterAll(() => app.close());

test.each(['heldLine', 'followedLine', 'notedLine'])(
  'a change of a line leaves %s as it is',
  async (relation) => {
    const { id } = await links.save({ [relation]: { id: line.id } });
    expect((await admin.patch(`/api/lines/${line.id}`, { quantity: 2 })).body).toMatchObject({ quantity: 2 });
    expect(await links.findOne({ where: { id }, loadRelationIds: true })).toMatchObject({
      [relation]: line.id,
    });
  },
);

test('a record or a line that an entity refers to cannot be deleted, and the answer says why', async () => {
  const path = `/api/orders/${order.id}`;
  const { id } = await links.save({ heldOrder: { id: order.id } });
  expect(await admin.delete(path)).toMatchObject(IN_USE);
  expect(await admin.post('/api/orders/bulk', { filter: { id: order.id }, delete: true })).toMatchObject(
    IN_USE,
  );

  await links.save({ id, heldOrder: null, heldLine: { id: line.id } });
  expect(await admin.delete(path)).toMatchObject(IN_USE);
  expect(await admin.patch(path, { lines: [] })).toMatchObject(IN_USE);
  expect((await admin.get(path)).body).toEqual(order);

  await links.save({ id, heldLine: null, followedLine: { id: line.id } });
  expect((await admin.delete(path)).status).toBe(200);
  expect(await links.existsBy({ id })).toBe(false);
});
