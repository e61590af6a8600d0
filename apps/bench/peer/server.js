// AdminJS 7 with its TypeORM adapter, on a copy of the demo's database. The benchmark installs it outside the package.
import 'reflect-metadata';
import AdminJSExpress from '@adminjs/express';
import { Database, Resource } from '@adminjs/typeorm';
import AdminJS from 'adminjs';
import express from 'express';
import { BaseEntity, Column, DataSource, Entity, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';

const TYPES = {
  text: { type: 'varchar' },
  integer: { type: 'integer' },
  money: {
    type: 'decimal',
    transformer: { from: (cents) => cents && cents / 100, to: (value) => value && Math.round(value * 100) },
  },
};

/** What TypeORM's decorators do, without a compiler. A field's kind is a type's name or the entity that it refers to. */
function entity(table, fields) {
  const Class = { [table]: class extends BaseEntity {} }[table];
  for (const [name, kind] of Object.entries(fields)) {
    const options = TYPES[kind.idKind ?? kind];
    if (name === 'id') PrimaryColumn(options)(Class.prototype, name);
    else Column({ ...options, nullable: true })(Class.prototype, name);
    if (!kind.idKind) continue;
    ManyToOne(() => kind)(Class.prototype, `${name}Record`);
    JoinColumn({ name })(Class.prototype, `${name}Record`);
  }
  Entity(table)(Class);
  return Object.assign(Class, { idKind: fields.id });
}

const texts = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'text']));
const customers = entity('customers', texts('id companyName'));
const shippers = entity('shippers', { id: 'integer', companyName: 'text' });
const employees = entity('employees', { id: 'integer', ...texts('lastName firstName') });
const products = entity('products', { id: 'integer', productName: 'text' });
const orders = entity('orders', {
  id: 'integer',
  customerId: customers,
  employeeId: employees,
  shipVia: shippers,
  freight: 'money',
  total: 'money',
  ...texts(
    'number status orderDate requiredDate shippedDate shipName shipAddress shipCity shipRegion shipPostalCode shipCountry',
  ),
});
const orderLines = entity('orderLines', {
  id: 'integer',
  orderId: orders,
  productId: products,
  unitPrice: 'money',
  quantity: 'integer',
  discount: 'money',
  amount: 'money',
});
const titles = new Map([
  [customers, 'companyName'],
  [shippers, 'companyName'],
  [employees, 'lastName'],
  [products, 'productName'],
  [orders, 'number'],
  [orderLines, 'id'],
]);

await new DataSource({
  type: 'better-sqlite3',
  database: process.env.DATABASE_FILE,
  entities: [...titles.keys()],
  enableWAL: true,
  prepareDatabase: (database) => database.pragma('synchronous = FULL'),
}).initialize();

AdminJS.registerAdapter({ Database, Resource });
const admin = new AdminJS({
  resources: [...titles].map(([resource, titleProperty]) => ({ resource, options: { titleProperty } })),
});
const router = AdminJSExpress.buildAuthenticatedRouter(
  admin,
  {
    authenticate: (email, password) => (password === 'pass' ? { email } : null),
    cookiePassword: 'only for the benchmark',
  },
  null,
  { resave: false, saveUninitialized: false },
);
const server = express()
  .use(admin.options.rootPath, router)
  .listen(0, '127.0.0.1', () =>
    console.log(`AdminJS is running at http://127.0.0.1:${server.address().port}`),
  );
