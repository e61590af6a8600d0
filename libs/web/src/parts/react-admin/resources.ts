import type { ResourceDefinitions } from 'ra-core';
import { CreateRecord } from '#client';
import { isObject, labelOf, type Model, type Values } from '#core';
import type { WebModule } from '../../base/modules/web-module.js';
import { useServices } from '../../base/session/context.js';
import { readJson } from '../../base/views/address.js';
import { readRecordPath } from '../../base/views/record-path.js';
import { useOpen } from '../../base/views/use-open.js';
import type { Detour } from './links.js';

const pagesOf = (modules: readonly WebModule[], name: string) =>
  modules.flatMap(({ workspaces = [] }) => workspaces).findLast(({ container }) => container.name === name)
    ?.pages;

/** Tells react-admin what a record is called, and which pages it can link to. A Workspace stands in for all four. */
export function defineResources(model: Model, modules: readonly WebModule[]): ResourceDefinitions {
  const resources = [...model.values()].map((container) => {
    const { name } = container;
    const pages = pagesOf(modules, name);
    const resource = {
      name,
      hasList: true,
      hasCreate: !pages || pages.create !== undefined,
      hasEdit: !pages || pages.edit !== undefined,
      hasShow: !pages || pages.show !== undefined,
      recordRepresentation: (record: Values) => labelOf(container, record),
    };
    return [name, resource] as const;
  });
  return Object.fromEntries(resources);
}

/** A clone brings the version of its original, and the ids of that one's lines. */
function asNew({ version, ...values }: Values): Values {
  const entries = Object.entries(values).filter(([name]) => version === undefined || name !== 'id');
  const isLine = (value: unknown): value is Values => isObject(value) && 'version' in value;
  return Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      Array.isArray(value) && value.every(isLine) ? value.map(asNew) : value,
    ]),
  );
}

/** A Workspace's address holds no values, so a link to a new record that brings some opens the form in a dialog. */
export function usePrefilledForms(): Detour {
  const { model, modules } = useServices();
  const open = useOpen();
  return (address, { state }) => {
    const { pathname, searchParams } = new URL(address, location.href);
    const { container = '', page } = readRecordPath(pathname) ?? {};
    if (page !== 'create' || !model.has(container) || pagesOf(modules, container)) return false;
    const values: unknown = state?.record ?? readJson(searchParams.get('source'));
    if (isObject(values)) open(CreateRecord(container, asNew(values)));
    return isObject(values);
  };
}
