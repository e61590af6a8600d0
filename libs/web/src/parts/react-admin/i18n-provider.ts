import deepmerge from '@mui/utils/deepmerge';
import type { I18nProvider } from 'ra-core';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { isObject, type Language, type Model, translate } from '#core';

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

/** Gives plain react-admin components their own texts, and the titles and labels of the definitions. */
export function createI18nProvider(model: Model, language: Language, texts: unknown = english): I18nProvider {
  const resources = [...model.values()].map(({ name, title, singular, fields }) => [
    name,
    {
      name: `${translate(singular, language)} |||| ${translate(title, language)}`,
      // Older language packs would head a record's page with its id.
      page: Object.fromEntries(
        ['edit', 'show'].map((page) => [page, `${translate(singular, language)} %{recordRepresentation}`]),
      ),
      fields: Object.fromEntries([...fields].map(([key, { label }]) => [key, translate(label, language)])),
    },
  ]);
  // The community's translations lag behind; what they lack stays English.
  const messages = { ...deepmerge(english, texts), resources: Object.fromEntries(resources) };
  return polyglotI18nProvider(() => messages, language.code, [], { allowMissing: true });
}
