export const PASSWORD = 'pass';

/** The customer behind the `client` account. */
export const CLIENT_CUSTOMER = 'ALFKI';

export const ACCOUNTS = [
  {
    username: 'admin',
    displayName: 'Administrator',
    roles: ['ADMIN'],
    attributes: {},
    can: 'does everything',
  },
  {
    username: 'client',
    displayName: 'Client',
    roles: ['CLIENT'],
    attributes: { customerId: CLIENT_CUSTOMER },
    can: 'reads the catalogue and one customer’s orders',
  },
  {
    username: 'sales',
    displayName: 'Sales',
    roles: ['SALES'],
    attributes: { employeeId: 4 },
    can: 'reads all orders, edits and confirms their own',
  },
  {
    username: 'warehouse',
    displayName: 'Warehouse',
    roles: ['WAREHOUSE'],
    attributes: {},
    can: 'edits stock, ships orders',
  },
  {
    username: 'lead',
    displayName: 'Team lead',
    roles: ['SALES', 'WAREHOUSE'],
    attributes: { employeeId: 5 },
    can: 'has both of those roles: the higher level wins, cell by cell',
  },
];
