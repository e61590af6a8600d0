import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { type EditorSetting, LineEditor, Observable, RecordEditor } from '#client';
import type { AnyRecord, ContainerModel, Id, Values } from '#core';
import { useSaveKeys } from '../../base/keyboard/save-keys.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useMe, useServices } from '../../base/session/context.js';
import { useCloseGuard, useIsShown } from '../../base/views/view-context.js';
import { type Drafts, useDrafts } from './drafts.js';
import { sayProblems } from './form-errors.js';
import type { FormOptions } from './form-options.js';
import { AskToSave, ResolveConflicts } from './intentions.js';
import type { FocusWish, OpenForm } from './record-form.js';
import { recordTitle } from './record-title.js';
import { texts } from './texts.js';

export interface RecordFormOptions extends FormOptions {
  readonly id?: Id;
  readonly creating?: boolean;
  /** What a new record starts with, beside its defaults. */
  readonly initial?: Readonly<Values>;
  /** A dialog keeps its own drafts, and listens for the save keys itself. */
  readonly inDialog?: boolean;
  readonly onSaved?: (record: AnyRecord, outcome: { created: boolean }) => void;
  /** The user has given up a new record. */
  readonly onCancelNew?: () => void;
}

const NEVER = (): (() => void) => () => undefined;

function isTypedInto(
  { setting, state }: RecordEditor,
  container: ContainerModel,
  { id }: AnyRecord,
): boolean {
  return setting.container === container && state.get().record?.id === id && state.get().dirty;
}

/** Why a save is refused shows in the form, whose first fault takes the focus. */
async function save(editor: RecordEditor, focusWish: OpenForm['focusWish']): Promise<AnyRecord | undefined> {
  const { record, dirty, phase } = editor.state.get();
  if (record && !dirty && phase !== 'saving') return record;
  const saved = await editor.save().catch(() => undefined);
  if (!saved && editor.state.get().attempt) focusWish.set('error');
  return saved?.record;
}

/** Loads a record, or starts a new one, and keeps its form. The caller does not render again at each key. */
export function useRecordForm(container: ContainerModel, options: RecordFormOptions): OpenForm {
  const { creating = false, inDialog, hooks, errorProcessor } = options;
  const id = creating ? undefined : options.id;
  const { api, controller } = useServices();
  const me = useMe();
  const locale = useLocale();
  const t = useTexts(texts);
  const notify = useNotify();
  const drafts = useDrafts();
  const queries = useQueryClient();
  const [focusWish] = useState(() => new Observable<FocusWish | undefined>(undefined));
  const [validators] = useState(() => new Set<() => Promise<boolean>>());
  const keyOf = (of: Id | undefined): unknown[] => [container.name, 'form', String(of)];
  const { data, error, refetch } = useQuery({
    queryKey: keyOf(id),
    queryFn: ({ signal }) => api.of(container).get(id ?? '', { signal }),
    enabled: id !== undefined,
  });
  const stored = id === undefined ? undefined : data;

  const setting: EditorSetting = {
    user: { api, me, locale },
    container,
    beforeLoad: (values) => hooks?.beforeLoad?.(values),
    validate: async () => (await Promise.all([...validators].map((validate) => validate()))).every(Boolean),
    beforeSave: (changes, values) => hooks?.beforeSave?.(changes, values),
    settle: (conflicts) => controller.process(ResolveConflicts({ conflicts })),
    reword: errorProcessor && ((found) => errorProcessor(sayProblems(found, locale))),
    onSaved({ record, created }) {
      hooks?.afterSave?.(record);
      queries.setQueryData(keyOf(record.id), record);
      options.onSaved?.(record, { created });
    },
  };
  // The scope keeps apart the drafts of two forms that may show the same record.
  const draftKey = (record: AnyRecord | undefined): string =>
    [inDialog ? 'dialog' : 'form', container.name, ...(record ? [record.id] : [])].join(':');
  function open(kept: Drafts, last: RecordEditor | undefined): RecordEditor {
    // What was typed while a record was being created may be on its way in a second save.
    if (stored && last && isTypedInto(last, container, stored)) return last;
    const draft = kept.get(draftKey(stored));
    const started = new RecordEditor(setting, { record: stored, initial: options.initial, draft });
    kept.follow(started, draftKey);
    return started;
  }
  const subject = drafts && (creating || stored) ? JSON.stringify([container.name, stored?.id]) : undefined;
  const [opened, setOpened] = useState<{ subject?: string; editor?: RecordEditor }>({});
  if (opened.subject !== subject)
    setOpened({ subject, editor: subject && drafts ? open(drafts, opened.editor) : undefined });
  const editor = opened.subject === subject ? opened.editor : undefined;

  useLayoutEffect(() => editor?.configure(setting));
  useLayoutEffect(() => stored && editor?.receive(stored), [editor, stored]);
  const afterLoad = useEffectEvent((values: Values) => hooks?.afterLoad?.(values));
  useEffect(() => {
    if (!editor) return;
    const { record, values } = editor.state.get();
    if (!record) focusWish.set('tab');
    editor.resolve().catch(notify.error);
    afterLoad(values);
  }, [editor, focusWish, notify]);

  const subscribe = editor?.state.subscribe ?? NEVER;
  const dirty = useSyncExternalStore(subscribe, () => editor?.state.get().dirty ?? false);
  const record = useSyncExternalStore(subscribe, () => editor?.state.get().record);
  const draftRefused = useSyncExternalStore(
    drafts?.refused.subscribe ?? NEVER,
    () => drafts?.refused.get().has(draftKey(record)) ?? false,
  );
  const loading = !editor && !error && (creating || id !== undefined);
  const { onCancelNew } = options;

  const form = useMemo(
    (): OpenForm => ({
      container,
      editor,
      record,
      creating,
      dirty,
      loading,
      focusWish,
      validators,
      draftRefused,
      failure: error,
      reload: refetch,
      save: async () => editor && save(editor, focusWish),
      discard() {
        editor?.discard();
        if (creating) onCancelNew?.();
      },
      async confirmLeave() {
        if (!editor?.state.get().dirty) return true;
        const answer = await controller.process(
          AskToSave({ name: recordTitle(container, record, locale, t) }),
        );
        if (answer === 'discard') editor.discard();
        return answer === 'save' ? (await save(editor, focusWish)) !== undefined : answer === 'discard';
      },
      canEdit: (field) => editor?.state.get().levelOf(field) === 'EDIT',
      pick(name, from, picked, count) {
        const children = container.children.find((field) => field.name === name);
        return editor && children ? new LineEditor(editor, children).pick(from.name, picked, count) : false;
      },
      focus: () => focusWish.set('tab'),
    }),
    [
      container,
      editor,
      record,
      creating,
      dirty,
      loading,
      focusWish,
      validators,
      draftRefused,
      error,
      refetch,
      onCancelNew,
      controller,
      locale,
      t,
    ],
  );
  useCloseGuard(dirty, form.confirmLeave);
  useSaveKeys(useIsShown() && !inDialog, form.save);
  return form;
}
