import type { Tree } from '@nx/devkit';
import { change, type ProjectOption } from '../application/application.js';
import { addMigration, noteOtherTracks, pairsOf } from '../application/migrations.js';
import { checkName } from '../definitions/names.js';

export interface MigrationOptions extends ProjectOption {
  readonly name: string;
  readonly rename?: readonly string[];
  readonly fill?: readonly string[];
  readonly recompute?: readonly string[];
  readonly allowDataLoss?: boolean;
  readonly feature?: string;
  readonly empty?: boolean;
}

export default function migration(tree: Tree, options: MigrationOptions): Promise<void> {
  return change(tree, options, (application) => {
    const { name, rename, fill, recompute, allowDataLoss, feature, empty } = options;
    checkName('a migration', name, !/^[a-z][\w -]{0,79}$/i.test(name) && 'use a few words, as in add-rank');
    const plan = {
      renames: pairsOf('rename', rename),
      fills: pairsOf('fill', fill),
      recompute,
      allowDataLoss,
      feature,
      empty,
    };
    if (!addMigration(application, name, plan))
      application.notes.push('The last migration already matches the definitions.');
    noteOtherTracks(application);
  });
}
