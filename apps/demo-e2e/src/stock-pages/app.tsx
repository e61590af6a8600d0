// A front end for the demo's server in which three screens are plain react-admin pages.
import { definePages, Kontor } from 'kontor/web';
import type { ReactNode } from 'react';
import {
  ArrayInput,
  BooleanInput,
  Create,
  DataTable,
  DateInput,
  Edit,
  EditButton,
  List,
  NumberInput,
  ReferenceField,
  ReferenceInput,
  SearchInput,
  Show,
  SimpleForm,
  SimpleFormIterator,
  SimpleShowLayout,
  TabbedForm,
  TextField,
  TextInput,
} from 'react-admin';
import { createRoot } from 'react-dom/client';
import { containers } from '../../../demo/src/containers.js';
import { orders } from '../../../demo/src/orders/orders.container.js';
import { products } from '../../../demo/src/products/products.container.js';
import { suppliers } from '../../../demo/src/suppliers/suppliers.container.js';

function ProductList(): ReactNode {
  return (
    <List filters={[<SearchInput key="q" source="q" alwaysOn />]}>
      <DataTable>
        <DataTable.Col source="productName" />
        <DataTable.Col source="supplierId">
          <ReferenceField source="supplierId" reference="suppliers" />
        </DataTable.Col>
        <DataTable.Col source="categoryId">
          <ReferenceField source="categoryId" reference="categories" />
        </DataTable.Col>
        <DataTable.Col source="unitPrice" align="right" />
        <DataTable.NumberCol source="unitsInStock" />
        <DataTable.Col>
          <EditButton />
        </DataTable.Col>
      </DataTable>
    </List>
  );
}

const productForm = (
  <SimpleForm>
    <TextInput source="productName" />
    <ReferenceInput source="categoryId" reference="categories" />
    <TextInput source="quantityPerUnit" />
    <NumberInput source="unitPrice" />
    <NumberInput source="unitsInStock" />
    <BooleanInput source="discontinued" />
  </SimpleForm>
);

function OrderEdit(): ReactNode {
  return (
    <Edit>
      <TabbedForm>
        <TabbedForm.Tab label="Head">
          <ReferenceInput source="customerId" reference="customers" />
          <DateInput source="orderDate" />
          <TextInput source="freight" />
        </TabbedForm.Tab>
        <TabbedForm.Tab label="Lines" path="lines">
          <ArrayInput source="lines">
            <SimpleFormIterator inline>
              <ReferenceInput source="productId" reference="products" />
              <NumberInput source="quantity" />
            </SimpleFormIterator>
          </ArrayInput>
        </TabbedForm.Tab>
      </TabbedForm>
    </Edit>
  );
}

const listOf = (source: string) => (): ReactNode => (
  <List>
    <DataTable>
      <DataTable.Col source={source} />
    </DataTable>
  </List>
);

const workspaces = [
  definePages(products, {
    group: 'Stock',
    list: ProductList,
    edit: () => <Edit>{productForm}</Edit>,
    create: () => <Create>{productForm}</Create>,
  }),
  definePages(suppliers, {
    group: 'Stock',
    list: listOf('companyName'),
    show: () => (
      <Show>
        <SimpleShowLayout>
          <TextField source="companyName" />
          <TextField source="city" />
        </SimpleShowLayout>
      </Show>
    ),
  }),
  definePages(orders, { list: listOf('id'), edit: OrderEdit }),
];

const root = document.getElementById('root');
if (root)
  createRoot(root).render(<Kontor title="Harbour Foods" containers={containers} workspaces={workspaces} />);
