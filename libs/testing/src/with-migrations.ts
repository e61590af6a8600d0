import { type Application, type Feature, initialMigration, withAllFeatures } from '#server';

/** The application with a first migration for itself and for each feature, where they have none. */
export function withMigrations(
  application: Omit<Application, 'migrations'> & Partial<Pick<Application, 'migrations'>>,
): Application {
  const whole = withAllFeatures({ migrations: [], ...application });
  const { containers, tables, entities, features } = whole;
  const initial = (feature?: string): Application['migrations'] => {
    const migration = initialMigration(containers, { tables, entities, features, feature });
    return feature && !migration.steps.length ? [] : [migration];
  };
  // Features are told apart by identity, so each is replaced once, also where another needs it.
  const replaced = new Map<Feature, Feature>();
  const replace = (feature: Feature): Feature => replaced.get(feature) ?? feature;
  for (const feature of features.filter(({ name }) => !name.startsWith('_'))) {
    // An empty list, in an application that has its own, is a forgotten migration: the server would not start.
    const isGiven = feature.migrations && (feature.migrations.length || application.migrations);
    const migrations = isGiven ? feature.migrations : initial(feature.name);
    replaced.set(feature, { ...feature, migrations, needs: feature.needs?.map(replace) });
  }
  return {
    ...application,
    migrations: application.migrations ?? initial(),
    features: application.features?.map(replace),
  };
}
