import { Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { HOST_METADATA } from '@nestjs/common/constants.js';
import { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { mountedRoutes, type ServedRoute } from './served-routes.js';

const describe = ({ path, controller, name }: ServedRoute): string => `${path} (${controller.name}.${name})`;

/** Whether every request for `later` fits `first` too. */
function covers(first: ServedRoute, later: ServedRoute): boolean {
  if (first.method !== later.method) return false;
  const [own = [], theirs = []] = [first, later].map(({ path }) => path.toLowerCase().split('/'));
  return (
    own.length === theirs.length &&
    own.every((part, index) => part === theirs[index] || /^\{\w+\}$/.test(part))
  );
}

/** Warns of a route that another hides, such as a container's list. It is no error, since it may be meant. */
@Injectable()
export class HiddenRoutes implements OnApplicationBootstrap {
  constructor(
    private readonly modules: ModulesContainer,
    private readonly config: ApplicationConfig,
  ) {}

  onApplicationBootstrap(): void {
    // With versions, hosts or sorting, the path and the order do not choose the route.
    if (this.config.getVersioning() || this.config.getRouteResolutionStrategy() === 'specificity') return;
    const routes = mountedRoutes(this.modules, this.config).filter(
      ({ path, controller }) => path.includes('/api/') && !Reflect.getMetadata(HOST_METADATA, controller),
    );
    // Containers do not hide each other's routes, and there may be thousands of those.
    const earlierOfNoContainer: ServedRoute[] = [];
    for (const [index, route] of routes.entries()) {
      const rivals = route.container ? earlierOfNoContainer : routes.slice(0, index);
      const first = rivals.find((other) => covers(other, route));
      if (!route.container) earlierOfNoContainer.push(route);
      if (first && first.handler !== route.handler)
        new Logger('Kontor').warn(
          `${route.method.toUpperCase()} ${describe(route)} is never reached: ${describe(first)} answers first.`,
        );
    }
  }
}
