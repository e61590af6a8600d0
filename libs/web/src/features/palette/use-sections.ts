import { useQueries } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { CreateRecord, levelOf, OpenRecord, rightsOf, type StartupInfo } from '#client';
import { type AnyRecord, type ContainerModel, fold, labelOf, LIMITS } from '#core';
import { CommandsContext } from '../../base/commands/commands.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { Icon, PaletteSource } from '../../base/modules/web-module.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useRequired } from '../../base/react/required-context.js';
import { useMe, useServices } from '../../base/session/context.js';
import { useOpen } from '../../base/views/use-open.js';
import { texts } from './texts.js';

export interface Choice {
  readonly title: string;
  readonly hint?: string;
  readonly icon?: Icon;
  readonly run: () => unknown;
}

export interface Section {
  readonly title: string;
  readonly choices: readonly Choice[];
}

const TYPING_PAUSE = 150;
const SHORTEST_SEARCH = 2;
const RECORDS_EACH = 5;

/** What else the search may have matched, which also tells records with the same label apart. */
function hintOf({ searchFields, labelFields }: ContainerModel, record: AnyRecord): string {
  const others = searchFields.filter((field) => !labelFields.includes(field));
  return others
    .flatMap(({ name }) => record[name] ?? [])
    .slice(0, 2)
    .join(' · ');
}

function recordsOf(container: ContainerModel): PaletteSource {
  return {
    title: container.title,
    async find(q, api) {
      if (q.length < SHORTEST_SEARCH) return [];
      const { records } = await api
        .of(container)
        .list({ filter: { q }, range: [0, RECORDS_EACH - 1], count: false });
      return records.map((record) => ({
        title: labelOf(container, record),
        hint: hintOf(container, record),
        open: OpenRecord(container, record.id),
      }));
    },
  };
}

function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

/** What the palette offers for a search: first what is known here, so that late answers do not move it. */
export function useSections(typed: string): { sections: Section[]; searching: boolean } {
  const t = useTexts(texts);
  const { say } = useLocale();
  const { api, model, modules, controller } = useServices();
  const me = useMe();
  const open = useOpen();
  const notify = useNotify();
  const offers = useRequired(CommandsContext);
  const search = typed.trim().slice(0, LIMITS.searchLength);
  const settled = useSettled(search);

  const menuOrder = controller.menu().map(({ open }) => open.needs?.container);
  const containers = [...model.values()]
    .sort((a, b) => menuOrder.indexOf(a.name) - menuOrder.indexOf(b.name))
    .filter(({ owner, definition }) => !owner && definition.system !== 'log');
  const searchable = containers.filter((container) =>
    container.searchFields.some(({ name }) => levelOf(rightsOf(me, container), { field: name }) !== 'HIDE'),
  );
  const sources = [...modules.flatMap(({ palette = [] }) => palette), ...searchable.map(recordsOf)];
  const answers = useQueries({
    queries: sources.map((source, index) => ({
      queryKey: ['#palette', index, settled],
      queryFn: () => source.find(settled, api),
      gcTime: 0,
    })),
  });
  const found = sources.map(({ title }, index) => ({
    title: say(title),
    choices: (settled === search ? (answers[index]?.data ?? []) : [])
      .filter((item) => controller.canProcess(item.open))
      .map((item) => ({ title: say(item.title), hint: say(item.hint ?? ''), run: () => open(item.open) })),
  }));

  const create = async (info: StartupInfo<unknown, AnyRecord>, container: ContainerModel): Promise<void> => {
    const record = await controller.process(info);
    if (record) open(OpenRecord(container, record.id));
  };
  const creations = containers.flatMap((container) => {
    const info = CreateRecord(container);
    const run = (): unknown => create(info, container).catch(notify.error);
    return search && !me.viewedBy && controller.canProcess(info)
      ? [{ title: t('create', { name: say(container.singular) }), run }]
      : [];
  });
  const commands = [...offers].flatMap((offer) => offer()).filter(({ disabled }) => !disabled);
  const workspaces = controller.menu().map((entry) => ({
    title: say(entry.title),
    hint: say(entry.group ?? ''),
    icon: entry.icon,
    run: () => open(entry.open),
  }));
  const words = fold(search).split(/\s+/);
  const matches = ({ title }: Choice): boolean => words.every((word) => fold(title).includes(word));
  const known = [
    { title: t('workspaces'), choices: workspaces.filter(matches) },
    { title: t('actions'), choices: [...commands, ...creations].filter(matches) },
  ];
  // Records whose own name matches come before those found by another field.
  const rank = ({ choices }: Section): number => (choices.some(matches) ? 0 : 1);
  const ranked = found.toSorted((a, b) => rank(a) - rank(b));
  return {
    // Before anything is typed, the modules' suggestions (such as recent records) come first.
    sections: (search ? [...known, ...ranked] : [...found, ...known]).filter(({ choices }) => choices.length),
    searching: settled !== search || answers.some(({ isPending }) => isPending),
  };
}
