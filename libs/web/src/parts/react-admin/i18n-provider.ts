import deepmerge from '@mui/utils/deepmerge';
import type { I18nProvider } from 'ra-core';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { type ContainerModel, isObject, type Language, type Model, translate } from '#core';
import { TESTS } from './filter-values.js';

const PACKS: Readonly<Record<string, () => Promise<unknown>>> = {
  de: () => import('ra-language-german'),
  ru: () => import('ra-language-russian'),
};

/** Packs export their texts as the default, under a name of their own, or wrapped once more by CommonJS. */
function textsIn(pack: unknown, depth = 2): unknown {
  if (!isObject(pack)) return undefined;
  if (isObject(pack.ra)) return pack;
  const inner = depth ? [pack.default, ...Object.values(pack)] : [];
  return inner.map((each) => textsIn(each, depth - 1)).find(Boolean);
}

/** Fetches react-admin's own texts in a language. Without a pack they are English. */
export async function loadReactAdminTexts({ code, base, options }: Language): Promise<unknown> {
  const load = options.reactAdmin ?? PACKS[base];
  const texts = load ? textsIn(await load()) : english;
  if (!texts)
    console.error(`The "reactAdmin" of the language "${code}" is not a language pack of react-admin.`);
  return texts ?? english;
}

const SIGNS = new Map(
  Object.entries({ lt: '<', lte: '≤', gt: '>', gte: '≥', ne: '≠', notIn: '≠', notContains: '≠' }),
);

/** The label of a field, or of a filter's source: "Customer › Country" and "Total ≥". */
function labelAt(
  container: ContainerModel | undefined,
  path: string[],
  language: Language,
): string | undefined {
  const [name = '', ...rest] = path;
  const field = container?.fields.get(name);
  if (!field) return undefined;
  const label = translate(field.label, language);
  const [next] = rest;
  if (next === undefined) return label;
  if (TESTS.test(next)) return `${label} ${SIGNS.get(next) ?? ''}`.trim();
  const behind = labelAt(field.related, rest, language);
  // The input of a line stands under the label of its list.
  return behind && (field.kind === 'children' ? behind : `${label} › ${behind}`);
}

/** Gives plain react-admin components their own texts, and the titles and labels of the definitions. */
export function createI18nProvider(model: Model, language: Language, texts: unknown = english): I18nProvider {
  // The community's translations lag behind; what they lack stays English.
  const own = deepmerge(english, texts);
  const resources = [...model.values()].map(({ name, title, singular }) => {
    // Without a singular, "Orders / Create Orders" would name the list twice.
    const isNamed = singular !== title;
    // Older language packs would head a record's page with its id.
    const heading = `${isNamed ? translate(singular, language) : ''} %{recordRepresentation}`;
    return [
      name,
      {
        name: `${translate(singular, language)} |||| ${translate(title, language)}`,
        page: { edit: heading, show: heading, ...(!isNamed && { create: own.ra.action.create }) },
      },
    ];
  });
  const messages = { ...own, resources: Object.fromEntries(resources) };
  const provider = polyglotI18nProvider(() => messages, language.code, [], { allowMissing: true });
  return {
    ...provider,
    translate(key, options) {
      const [, name = '', path] = /^resources\.(\w+)\.fields\.(.+)/.exec(key) ?? [];
      return (
        (path && labelAt(model.get(name), path.split('.'), language)) || provider.translate(key, options)
      );
    },
  };
}
