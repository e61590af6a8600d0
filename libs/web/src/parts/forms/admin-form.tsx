import {
  FormGroupsProvider,
  RecordContextProvider,
  ResourceContextProvider,
  SourceContextProvider,
} from 'ra-core';
import { type ReactNode, use, useEffect, useMemo } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { fieldAt } from '#client';
import { sameValue, type Values } from '#core';
import { useLocale } from '../../base/language/locale.js';
import type { FormState } from './form-state.js';
import { CeilingContext, useFormState, useOpenForm } from './record-form.js';

const copyOf = (values: Values): Values => structuredClone(values);

/** Mirrors the enclosing form into react-hook-form, both ways, so that plain react-admin inputs and fields work inside. */
export default function AdminForm({ children }: { children: ReactNode }): ReactNode {
  const { container, editor, validators } = useOpenForm();
  const { say } = useLocale();
  const disabled = use(CeilingContext) !== 'EDIT';
  const record = useFormState(({ shown }) => shown);
  const mirror = useForm({
    disabled,
    defaultValues: useMemo(() => copyOf(editor.state.get().shown), [editor]),
  });
  const { getValues, setValue, setError, clearErrors, subscribe, reset, trigger } = mirror;

  useEffect(() => {
    let pushing = false;
    let marked: string[] = [];
    const push = ({ shown, errors }: FormState): void => {
      pushing = true;
      for (const name of container.fields.keys())
        if (!sameValue(getValues(name), shown[name])) setValue(name, structuredClone(shown[name] ?? null));
      pushing = false;
      if (marked.length) clearErrors(marked);
      marked = Object.keys(errors);
      for (const path of marked) setError(path, { type: 'server', message: errors[path] });
    };
    const validate = (): Promise<boolean> => trigger();
    reset(copyOf(editor.state.get().shown));
    push(editor.state.get());
    validators.add(validate);
    const stops = [
      editor.state.subscribe(push),
      subscribe({
        formState: { values: true },
        callback({ name: path, values }) {
          const [name] = path?.split('.') ?? [];
          if (pushing || !name || sameValue(values[name], editor.state.get().shown[name])) return;
          editor.set(name, structuredClone(values[name]));
          // A field that the user may not change snaps back.
          push(editor.state.get());
        },
      }),
    ];
    return () => {
      validators.delete(validate);
      for (const stop of stops) stop();
    };
  }, [container, editor, validators, getValues, setValue, setError, clearErrors, subscribe, reset, trigger]);

  const source = useMemo(
    () => ({
      getSource: (name: string) => name,
      getLabel: (name: string) => say(fieldAt(container, name)?.label ?? name),
    }),
    [container, say],
  );
  return (
    <ResourceContextProvider value={container.name}>
      <RecordContextProvider value={record}>
        <SourceContextProvider value={source}>
          <FormProvider {...mirror}>
            <FormGroupsProvider>{children}</FormGroupsProvider>
          </FormProvider>
        </SourceContextProvider>
      </RecordContextProvider>
    </ResourceContextProvider>
  );
}
