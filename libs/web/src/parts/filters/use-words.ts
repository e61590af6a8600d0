import { useQueries } from '@tanstack/react-query';
import { holds } from '#client';
import {
  type ContainerModel,
  type FieldModel,
  type Id,
  isDate,
  isDated,
  isObject,
  isPeriod,
  labelOf,
  type Values,
} from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useApi, useMe } from '../../base/session/context.js';
import { valueText } from '../fields/cell-text.js';
import { operandField, operandsOf } from './clause-draft.js';
import { attributeOf, type Clause, type Term, termsOf, type Test } from './terms.js';
import { texts } from './texts.js';
import { usePaths } from './use-paths.js';

export interface Words {
  readonly test: (test: Test, field: FieldModel | undefined) => string;
  readonly value: (field: FieldModel | undefined, value: unknown) => string;
  readonly term: (term: Term) => string;
  readonly filter: (filter: Readonly<Values>) => string;
}

/** A longer list of values ends in "+12". */
const NAMED_VALUES = 4;
const LABELLED_IDS = 50;

const isId = (value: unknown): value is Id => typeof value === 'string' || typeof value === 'number';

/** Says filters as a person would. The labels of the records that `terms` name are fetched. */
export function useWords(container: ContainerModel, terms: readonly Term[]): Words {
  const t = useTexts(texts);
  const locale = useLocale();
  const api = useApi();
  const me = useMe();
  const paths = usePaths(container);

  const named = new Map<ContainerModel, Id[]>();
  for (const { path, operand } of terms.flatMap((term) => ('anyOf' in term ? term.anyOf : []))) {
    const target = paths.find(path)?.field.related;
    const ids = [operand].flat().filter(isId);
    if (target && ids.length && holds(me, { container: target }))
      named.set(target, [...(named.get(target) ?? []), ...ids].slice(0, LABELLED_IDS));
  }
  const labels = useQueries({
    queries: [...named].map(([target, id]) => ({
      queryKey: [target.name, 'filter-labels', id],
      async queryFn() {
        const { records } = await api.of(target).list({ filter: { id }, count: false });
        return records.map((record) => [`${target.name} ${record.id}`, labelOf(target, record)] as const);
      },
    })),
    combine: (results) => new Map(results.flatMap(({ data }) => data ?? [])),
  });

  const test: Words['test'] = (name, field) => {
    const isDay = field && isDated(field);
    return t(
      isDay && (name === 'lt' || name === 'lte' || name === 'gt' || name === 'gte') ? `${name}Date` : name,
    );
  };
  const value: Words['value'] = (field, given) => {
    const attribute = attributeOf(given);
    if (attribute !== undefined) return t('usersValue', { name: attribute });
    if (given === null) return t('blank');
    if (!field) return JSON.stringify(given);
    const shownAs: FieldModel = isDated(field) && isDate(given) ? operandField(field, 'eq') : field;
    return labels.get(`${field.related?.name} ${String(given)}`) ?? valueText(shownAs, given, locale);
  };

  function clause(given: Clause): string {
    const { path, test: name, operand } = given;
    const { label = path, field } = paths.find(path) ?? {};
    if (name === 'within' && isPeriod(operand)) return `${label}: ${t(operand)}`;
    // A part of a value is shown as it was typed.
    const shownAs = field && !isDated(field) ? operandField(field, name) : field;
    const values = operand === undefined ? [] : operandsOf(given).map((one) => value(shownAs, one));
    const more = values.length > NAMED_VALUES ? ` +${values.length - NAMED_VALUES}` : '';
    const list = values.slice(0, NAMED_VALUES).join(name === 'between' ? ` ${t('and')} ` : ', ');
    return `${label} ${test(name, field)} ${list}${more}`.trim();
  }

  function term(given: Term): string {
    if ('anyOf' in given) return given.anyOf.map(clause).join(` ${t('or')} `);
    const { q, not, or } = given.other;
    if (typeof q === 'string') return `${t('search')}: ${q}`;
    if (isObject(not)) return t('not', { filter: filter(not) });
    const isAnyOf = Array.isArray(or) && or.length > 0 && or.every(isObject);
    return isAnyOf ? or.map((part) => `(${filter(part)})`).join(` ${t('or')} `) : JSON.stringify(given.other);
  }

  function filter(given: Readonly<Values>): string {
    return termsOf(given).map(term).join('; ');
  }

  return { test, value, term, filter };
}
