// A front end for the demo's server whose Workspaces are made of stock react-admin components.
import { defineWorkspace, detailsTab, Kontor } from 'kontor/web';
import type { ReactNode } from 'react';
import {
  AutocompleteInput,
  BulkDeleteButton,
  BulkUpdateButton,
  Button,
  CloneButton,
  CreateButton,
  Datagrid,
  DataTable,
  DateField,
  EditButton,
  ExportButton,
  FilterLiveForm,
  Form,
  NumberField,
  Pagination,
  ReferenceField,
  ReferenceInput,
  ReferenceManyField,
  SimpleList,
  TextField,
  TextInput,
  useListContext,
  useNotify,
  useRecordContext,
  useRefresh,
  useResourceContext,
  useUpdate,
} from 'react-admin';
import { createRoot } from 'react-dom/client';
import { categories } from '../../../demo/src/categories/categories.container.js';
import { containers } from '../../../demo/src/containers.js';
import { customers } from '../../../demo/src/customers/customers.container.js';
import { orders } from '../../../demo/src/orders/orders.container.js';
import { products } from '../../../demo/src/products/products.container.js';
import { suppliers } from '../../../demo/src/suppliers/suppliers.container.js';

function ProductTable(): ReactNode {
  return (
    <>
      <DataTable
        bulkActionButtons={
          <>
            <BulkUpdateButton label="Discontinue" data={{ discontinued: true }} />
            <BulkDeleteButton />
          </>
        }
      >
        <DataTable.Col source="productName" />
        <DataTable.Col source="supplierId">
          <ReferenceField source="supplierId" reference="suppliers" />
        </DataTable.Col>
        <DataTable.NumberCol source="unitPrice" options={{ minimumFractionDigits: 2 }} />
        <DataTable.NumberCol source="unitsInStock" />
      </DataTable>
      <Pagination />
    </>
  );
}

function ProductFilter(): ReactNode {
  return (
    <FilterLiveForm>
      <ReferenceInput source="categoryId" reference="categories">
        <AutocompleteInput sx={{ width: 200 }} />
      </ReferenceInput>
    </FilterLiveForm>
  );
}

function RestockButton(): ReactNode {
  const resource = useResourceContext();
  const product = useRecordContext();
  const [update] = useUpdate();
  const notify = useNotify();
  const restock = (): unknown =>
    update(
      resource,
      { id: product?.id, data: { unitsInStock: 999 } },
      { onSuccess: () => notify('Restocked') },
    );
  return <Button label="Restock" disabled={!product} onClick={restock} />;
}

function ReloadButton(): ReactNode {
  return <Button label="Reload" onClick={useRefresh()} />;
}

function CustomerOrders(): ReactNode {
  const customer = useRecordContext();
  return (
    <>
      <ReferenceManyField reference="orders" target="customerId" pagination={<Pagination />}>
        <Datagrid bulkActionButtons={false}>
          <TextField source="id" />
          <DateField source="orderDate" />
          <NumberField source="total" />
        </Datagrid>
      </ReferenceManyField>
      <CreateButton resource="orders" label="New order" state={{ record: { customerId: customer?.id } }} />
    </>
  );
}

function SellerCell(): ReactNode {
  const order = useRecordContext();
  const [update] = useUpdate();
  const assign = (employeeId: unknown): unknown => update('orders', { id: order?.id, data: { employeeId } });
  return (
    <Form>
      <ReferenceInput source="employeeId" reference="employees">
        {/* MUI drops the highlight at its first render after new options, which a timer may cause. */}
        <AutocompleteInput label={false} helperText={false} autoHighlight onChange={assign} />
      </ReferenceInput>
    </Form>
  );
}

function ListState(): ReactNode {
  const { data, total, sort, selectedIds, filterValues } = useListContext();
  const state = { first: data?.[0]?.id, total, sort, selected: selectedIds.length, filterValues };
  return <output data-state={JSON.stringify(state)}>{selectedIds.length} ticked</output>;
}

const workspaces = [
  defineWorkspace(products, {
    sort: ['productName', 'ASC'],
    mainView: ProductTable,
    toolbar: [
      { name: 'category', component: ProductFilter },
      { name: 'restock', component: RestockButton },
    ],
  }),
  defineWorkspace(categories, {
    mainView: () => (
      <Datagrid>
        <TextField source="categoryName" />
        <EditButton />
        <CloneButton />
      </Datagrid>
    ),
    toolbar: [
      { name: 'create', component: () => <CreateButton /> },
      { name: 'reload', component: ReloadButton },
      { name: 'csv', component: () => <ExportButton label="CSV" /> },
    ],
  }),
  defineWorkspace(customers, {
    mainView: () => <SimpleList secondaryText="%{city}" />,
    tabs: [{ name: 'orders', caption: 'Orders', component: CustomerOrders }, detailsTab()],
  }),
  defineWorkspace(orders, {
    columns: ['id', 'customerId', 'employeeId', 'orderDate', 'total'],
    cells: {
      employeeId: SellerCell,
      customerId: () => <ReferenceField source="customerId" reference="customers" />,
    },
    toolbar: [
      { name: 'state', component: ListState },
      { name: 'pages', component: () => <Pagination rowsPerPageOptions={[]} /> },
      {
        name: 'country',
        component: () => (
          <FilterLiveForm>
            <TextInput source="customerId.country" label="Country" />
          </FilterLiveForm>
        ),
      },
    ],
  }),
  defineWorkspace(suppliers, {
    cells: { city: () => <TextField source="city" /> },
  }),
];

const root = document.getElementById('root');
if (root)
  createRoot(root).render(<Kontor title="Harbour Foods" containers={containers} workspaces={workspaces} />);
