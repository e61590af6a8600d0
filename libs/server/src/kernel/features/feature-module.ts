import type { Model } from '#core';
import { type DynamicModule, Module } from '@nestjs/common';
import { forEachContainer } from '../http/container-routes.js';
import type { Feature } from './feature.js';

/** The Nest module that a feature becomes. */
export function moduleOf(feature: Feature, model: Model): DynamicModule {
  const { name, imports, controllers = [], providers = [], exports, onWrite } = feature;
  const mounted = (feature.containerControllers ?? []).map((base) => forEachContainer(model, base));
  @Module({})
  class FeatureModule {}
  return {
    // Nest names the module when it cannot inject something.
    module: Object.defineProperty(FeatureModule, 'name', { value: `Feature(${name})` }),
    global: true,
    imports,
    controllers: [...controllers, ...mounted],
    providers: onWrite ? [onWrite, ...providers] : providers,
    exports,
  };
}
