import type { ModuleMetadata, Type } from '@nestjs/common';
import type { FeatureData } from '../migrations/tracks/tracks.js';
import type { OnWrite } from '../rules/write-hook.js';
import type { Command } from './command.js';

/**
 * A part of a server that plugs in whole. It becomes a Nest module, and what it `exports` can be injected anywhere.
 * Kontor's own features are made the same way, and their names start with `_`.
 */
export interface Feature
  extends FeatureData, Pick<ModuleMetadata, 'imports' | 'controllers' | 'providers' | 'exports'> {
  /** Letters, digits and dashes. The database knows the feature by it, so it never changes. */
  readonly name: string;
  /** The features that this one builds on. They come with it, and before it. */
  readonly needs?: readonly Feature[];
  /** Subcommands of `kontor`. */
  readonly commands?: readonly Command[];
  /** A provider that is told of every container's writes, in batches, inside their transaction. */
  readonly onWrite?: Type<OnWrite>;
  /** @internal It comes after the modules that an application imports, so their routes and rules go first. */
  readonly comesLast?: true;
  /** @internal Controllers that are mounted under `/api/<name>` for each container. */
  readonly containerControllers?: readonly Type<object>[];
}

/** Defines a feature. An application lists it in `features`. */
export const defineFeature = (feature: Feature): Feature => feature;
