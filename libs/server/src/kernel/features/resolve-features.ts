import { StartupError } from '../errors/startup-error.js';
import type { Feature } from './feature.js';

const NAME = /^[a-z][a-z\d-]{0,39}$/i;
/** The migrations of these two are known by the same kind of name. */
const RESERVED = ['kontor', 'application'];

function verify({ name, onWrite }: Feature): void {
  if (typeof name !== 'string' || !NAME.test(name))
    throw new StartupError(
      `A feature cannot be called "${name}". Use up to 40 letters, digits and dashes, and start with a letter.`,
    );
  if (RESERVED.includes(name.toLowerCase()))
    throw new StartupError(`A feature cannot be called "${name}": the name is reserved.`);
  // `onRename` beside it is a function.
  if (onWrite && !onWrite.prototype)
    throw new StartupError(`The onWrite of the feature ${name} must be a class that has a method onWrite.`);
}

/** Kontor's features and the application's, with those that they need: each once, and after what it needs. */
export function resolveFeatures(builtIn: readonly Feature[], own: readonly Feature[] = []): Feature[] {
  const kontors = builtIn.flatMap((feature) => [feature, ...(feature.needs ?? [])]);
  const resolved = new Map<string, Feature>();
  function add(feature: Feature | undefined, where: string): void {
    if (!feature)
      throw new StartupError(`A feature in ${where} is undefined. Do two files import each other?`);
    if (typeof feature !== 'object')
      throw new StartupError(`An entry in ${where} is a ${typeof feature}. List what defineFeature gives.`);
    if (resolved.get(feature.name) === feature) return;
    if (!kontors.includes(feature)) verify(feature);
    for (const needed of feature.needs ?? []) add(needed, `the needs of "${feature.name}"`);
    if (resolved.has(feature.name)) throw new StartupError(`Two features are called "${feature.name}".`);
    resolved.set(feature.name, feature);
  }
  for (const feature of [...builtIn, ...own]) add(feature, '"features"');
  return [...resolved.values()];
}
