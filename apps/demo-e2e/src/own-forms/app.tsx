// A front end for the demo's server that replaces each part of a form that an application can replace.
import { Refusal } from 'kontor/core';
import {
  BoundInput,
  type CellProps,
  childrenTab,
  defineModule,
  defineWorkspace,
  detailsTab,
  type InputProps,
  Kontor,
  type TabProps,
  useFormField,
} from 'kontor/web';
import type { ReactNode } from 'react';
import {
  ArrayInput,
  AutocompleteInput,
  minLength,
  ReferenceInput,
  SimpleFormIterator,
  TextField,
  TextInput,
} from 'react-admin';
import { createRoot } from 'react-dom/client';
import { containers } from '../../../demo/src/containers.js';
import { customers } from '../../../demo/src/customers/customers.container.js';
import { orderLines } from '../../../demo/src/orders/order-lines.container.js';
import { orders } from '../../../demo/src/orders/orders.container.js';

function Shouting({ id, value, onChange }: InputProps): ReactNode {
  return (
    <input
      id={id}
      value={String(value ?? '')}
      onChange={(event) => onChange(event.target.value.toUpperCase())}
    />
  );
}

const Euros = ({ field, record }: CellProps): ReactNode => `€${String(record[field.name])}`;

function Place(): ReactNode {
  const country = useFormField('country');
  return (
    <>
      <BoundInput name="country" />
      {country.value === 'USA' && <BoundInput name="region" />}
    </>
  );
}

function Contact({ record, access }: TabProps<typeof customers>): ReactNode {
  return (
    <>
      <p>{`${record.id} ${access}`}</p>
      <TextField source="city" />
      <TextInput source="phone" validate={minLength(3)} />
      <TextInput source="contactName" />
    </>
  );
}

const customersWorkspace = defineWorkspace(customers, {
  tabs: [
    detailsTab(
      [[{ field: 'companyName', width: 2 }, 'city'], [{ component: Place, fields: ['country', 'region'] }]],
      {
        inputs: { city: Shouting },
      },
    ),
    { name: 'contact', caption: 'Contact', count: ({ phone }) => phone?.length, component: Contact },
  ],
  form: {
    hooks: {
      beforeLoad: (values) => ({ ...values, companyName: values.companyName?.replace(/ Ltd$/, '') }),
      beforeSave(changes) {
        if (changes.city === 'ATLANTIS')
          throw new Refusal('We do not deliver there.', { errors: { city: 'Sunken' } });
        return changes.companyName ? { ...changes, companyName: `${changes.companyName} Ltd` } : changes;
      },
    },
    errorProcessor: (found) => ({ ...found, message: found.message && `${found.message} Ask Accounts.` }),
  },
});

function Product(): ReactNode {
  return (
    <>
      <ReferenceInput source="productId" reference="products">
        <AutocompleteInput label="Product" optionText="productName" />
      </ReferenceInput>
      <TextInput source="unitPrice" label="Price" />
    </>
  );
}

function Products(): ReactNode {
  return (
    <ArrayInput source="lines">
      <SimpleFormIterator inline>
        <Product />
        <TextInput source="quantity" label="Quantity" />
      </SimpleFormIterator>
    </ArrayInput>
  );
}

const ordersWorkspace = defineWorkspace(orders, {
  tabs: [
    childrenTab('lines', { columns: ['productId', 'amount'] }),
    { name: 'products', caption: 'Products', component: Products },
  ],
});
const linesWorkspace = defineWorkspace(orderLines, {
  tabs: [{ name: 'product', caption: 'Product', component: Product }],
});
const looks = defineModule({ name: 'looks', fieldViews: { money: { Cell: Euros } } });

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <Kontor
      containers={containers}
      workspaces={[customersWorkspace, ordersWorkspace, linesWorkspace]}
      modules={[looks]}
    />,
  );
