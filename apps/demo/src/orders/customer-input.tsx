import { FieldInput, type InputProps, useFormField } from 'kontor/web';
import { type ReactNode, useEffect, useRef } from 'react';

/** Picking a customer addresses the order to them, unless the clerk has given it another address. */
export function CustomerInput(props: InputProps): ReactNode {
  const address = {
    companyName: useFormField('shipName'),
    address: useFormField('shipAddress'),
    postalCode: useFormField('shipPostalCode'),
    city: useFormField('shipCity'),
    region: useFormField('shipRegion'),
    country: useFormField('shipCountry'),
  };
  // While the next name is being typed, the form no longer knows who the customer was.
  const previous = useRef<{ id: unknown; name: string }>(undefined);
  const { value: id, valueLabel: name } = props;
  useEffect(() => {
    if (name) previous.current = { id, name };
  }, [id, name]);

  const onChange: InputProps['onChange'] = (value, picked) => {
    const was = previous.current;
    const isBlank = Object.values(address).every((field) => !field.value);
    const isOutdated = was && was.id !== value && was.name === address.companyName.value;
    props.onChange(value, picked);
    if (picked && value !== id && (isBlank || isOutdated))
      for (const [from, field] of Object.entries(address)) field.setValue(picked.record[from] ?? null);
  };
  return <FieldInput {...props} onChange={onChange} />;
}
