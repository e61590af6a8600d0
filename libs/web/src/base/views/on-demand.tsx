import { type ComponentType, createElement, type ReactNode, useEffect, useState } from 'react';
import { useLocale, useTexts } from '../language/locale.js';
import { loadLanguage } from '../language/texts.js';
import type { Loader } from '../modules/web-module.js';
import { Failure, Loading } from '../states/states.js';
import { texts } from './texts.js';

const loaded = new WeakMap<object, unknown>();

/** Fetches a component, with its texts in the user's language, and then shows it. */
export function OnDemand<P extends object>({ load, props }: { load: Loader<P>; props: P }): ReactNode {
  const t = useTexts(texts);
  const { current: language } = useLocale();
  const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
  const component = loaded.get(load) as ComponentType<P> | undefined;
  useEffect(() => {
    if (loaded.has(load)) return setOutcome('loaded');
    const fetchAll = async (): Promise<void> => {
      const module = await load();
      await loadLanguage(language);
      loaded.set(load, module.default);
      setOutcome('loaded');
    };
    fetchAll().catch((error: unknown) => {
      console.error(error);
      setOutcome('failed');
    });
  }, [load, language]);
  if (component) return createElement(component, props);
  // A browser remembers a failed import until the page is reloaded, and after an update the file is gone.
  return outcome === 'failed' ? (
    <Failure error={t('notLoaded')} retry={() => location.reload()} />
  ) : (
    <Loading />
  );
}
