import {
  FormGroupsProvider,
  RecordContextProvider,
  ResourceContextProvider,
  SourceContextProvider,
} from 'ra-core';
import { type ReactNode, use, useEffect, useMemo } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { type EditorState, fieldAt, valueAt } from '#client';
import { childrenIn, type ContainerModel, sameValue, type Values } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { CeilingContext, useFormState, useOpenForm } from './record-form.js';

const copyOf = (values: Values): Values => structuredClone(values);

const keyOf = (line: Values): unknown => line.id ?? line._key;

/** Where to compare two records. The same lines go cell by cell, as replacing them would take the focus away. */
function pathsIn(container: ContainerModel, one: Values, other: Values): string[] {
  return [...container.fields.values()].flatMap(({ name, kind }) => {
    const lines = childrenIn(one, name);
    const twins = childrenIn(other, name);
    if (kind !== 'children' || !sameValue(lines.map(keyOf), twins.map(keyOf))) return [name];
    return lines.flatMap((line, index) =>
      Object.keys({ ...line, ...twins[index] }).map((cell) => `${name}.${index}.${cell}`),
    );
  });
}

/** What an input's `source` sets: a cell of a line, or else a whole field. */
function pathOf(container: ContainerModel, source: string): string {
  const steps = source.split('.');
  const isCell = steps.length > 2 && container.children.some(({ name }) => name === steps[0]);
  return steps.slice(0, isCell ? 3 : 1).join('.');
}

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
    const push = ({ shown, errors }: EditorState): void => {
      pushing = true;
      const mirrored = getValues();
      for (const path of pathsIn(container, shown, mirrored)) {
        const value = valueAt(shown, path);
        if (!sameValue(valueAt(mirrored, path), value)) setValue(path, structuredClone(value ?? null));
      }
      pushing = false;
      if (marked.length) clearErrors(marked);
      marked = Object.keys(errors);
      for (const path of marked) setError(path, { type: 'server', message: say(errors[path] ?? '') });
    };
    const validate = (): Promise<boolean> => trigger();
    reset(copyOf(editor.state.get().shown));
    push(editor.state.get());
    validators.add(validate);
    const stops = [
      editor.state.subscribe(push),
      subscribe({
        formState: { values: true },
        callback({ name, values }) {
          if (pushing || !name) return;
          const path = pathOf(container, name);
          const value = valueAt(values, path);
          if (sameValue(value, valueAt(editor.state.get().shown, path))) return;
          editor.set(path, structuredClone(value));
          // A field that the user may not change snaps back.
          push(editor.state.get());
        },
      }),
    ];
    return () => {
      validators.delete(validate);
      for (const stop of stops) stop();
    };
  }, [
    container,
    editor,
    validators,
    say,
    getValues,
    setValue,
    setError,
    clearErrors,
    subscribe,
    reset,
    trigger,
  ]);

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
