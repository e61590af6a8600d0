import Sqlite from 'better-sqlite3';
import { onPostgres, scratchUrl } from '../migrations/scratch.fixture.js';

// Two databases in styles unlike Kontor's, with the same business data.

const PASCAL_CASE = `
  CREATE TABLE Customers (CustomerID NCHAR(5) PRIMARY KEY, CompanyName NVARCHAR(40) NOT NULL UNIQUE, Logo BLOB, Version INT, Active BIT DEFAULT 1);
  CREATE TABLE Employees (EmployeeID INTEGER PRIMARY KEY, LastName TEXT NOT NULL, ReportsTo INTEGER REFERENCES employees);
  CREATE TABLE Orders (OrderID INTEGER PRIMARY KEY, CustomerID NCHAR(5) NOT NULL REFERENCES Customers (customerid), OrderDate TEXT,
    ShippedAt DATETIME DEFAULT CURRENT_TIMESTAMP, Freight DECIMAL(10, 3) DEFAULT 0 CHECK (Freight > -100), PostalCode TEXT);
  CREATE INDEX OrdersByDate ON Orders (OrderDate);
  CREATE TABLE "Order Details" (OrderID INTEGER REFERENCES Orders, LineNo SMALLINT, UnitPrice REAL NOT NULL, PRIMARY KEY (OrderID, LineNo));
  CREATE VIEW Invoices AS SELECT * FROM Orders;
  INSERT INTO Customers VALUES ('A/B 1', 'École', x'00ff', 3, 1), ('ZED', 'Москва', NULL, NULL, 0);
  INSERT INTO Employees VALUES (1, 'Ann', 7), (7, 'Bob', NULL);
  INSERT INTO Orders VALUES (10, 'A/B 1', '1996-07-04 00:00:00.000', '1996-07-16 13:45:10', 0.1 + 0.2, '05021'), (11, 'ZED', '', NULL, -1.005, NULL);
  WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2500) INSERT INTO "Order Details" SELECT 10, i, i * 0.01 FROM n;`;

const SNAKE_CASE = `
  CREATE TABLE customers (customer_id char(5) PRIMARY KEY, company_name varchar(40) NOT NULL UNIQUE, logo bytea, version int, active boolean DEFAULT true);
  CREATE TABLE employees (employee_id serial PRIMARY KEY, last_name text NOT NULL, reports_to int REFERENCES employees);
  CREATE TABLE orders (order_id bigserial PRIMARY KEY, customer_id char(5) NOT NULL REFERENCES customers, order_date text,
    shipped_at timestamptz DEFAULT now(), freight numeric(10, 3) DEFAULT 0 CHECK (freight > -100), postal_code text);
  CREATE INDEX ON orders (order_date);
  CREATE TABLE order_details (order_id bigint REFERENCES orders, line_no smallint, unit_price real NOT NULL, PRIMARY KEY (order_id, line_no));
  CREATE VIEW invoices AS SELECT * FROM orders;
  INSERT INTO customers VALUES ('A/B 1', 'École', '\\x00ff', 3, true), ('ZED', 'Москва', NULL, NULL, false);
  INSERT INTO employees VALUES (1, 'Ann', 7), (7, 'Bob', NULL);
  INSERT INTO orders VALUES (10, 'A/B 1', '1996-07-04', '1996-07-16 15:45:10+02', 0.3, '05021'), (11, 'ZED', '', NULL, -1.005, NULL);
  INSERT INTO order_details SELECT 10, i, i * 0.01 FROM generate_series(1, 2500) i;`;

export async function legacyDatabase(kind: string, script = kind === 'sqlite' ? PASCAL_CASE : SNAKE_CASE) {
  const url = await scratchUrl(kind);
  if (kind === 'sqlite')
    new Sqlite(url.slice('sqlite:'.length)).exec(`PRAGMA foreign_keys = OFF; ${script}`).close();
  else await onPostgres(url, script);
  return url;
}
