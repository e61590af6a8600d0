import { RequestMethod, type Type } from '@nestjs/common';
import { MODULE_PATH, PATH_METADATA, VERSION_METADATA } from '@nestjs/common/constants.js';
import { type ApplicationConfig, MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { LegacyRouteConverter } from '@nestjs/core/router/legacy-route-converter.js';
import { PathsExplorer } from '@nestjs/core/router/paths-explorer.js';
import { RoutePathFactory } from '@nestjs/core/router/route-path-factory.js';
import { containerMountedAt } from '../../kernel/http/container-routes.js';

/** One method on one path, and what answers it. */
export interface ServedRoute {
  readonly method: string;
  /** As OpenAPI writes it: `/api/orders/{id}`. */
  readonly path: string;
  readonly controller: Type;
  readonly handler: object;
  /** The handler's name. */
  readonly name: string;
  /** Set where the controller is mounted for each container. */
  readonly container?: string;
}

const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const OPENAPI_METHODS = [...USUAL_METHODS, 'head', 'options'];

function methodsOf(method: RequestMethod): string[] {
  if (method === RequestMethod.ALL) return USUAL_METHODS;
  return OPENAPI_METHODS.filter((known) => known === RequestMethod[method].toLowerCase());
}

/** OpenAPI has no optional part of a path, so `/a{/:b}` is two paths. */
function templatesOf(path: string): string[] {
  const optional = /\{([^{}]*)\}/;
  if (!optional.test(path)) return [path.replace(/[:*](\w+)/g, '{$1}').replace(/(?<=.)\/$/, '')];
  return [path.replace(optional, ''), path.replace(optional, '$1')].flatMap(templatesOf);
}

function* routesOf(
  controller: Type,
  modulePath: string | undefined,
  config: ApplicationConfig,
): Generator<ServedRoute> {
  const versioningOptions = config.getVersioning();
  const shared = {
    modulePath,
    versioningOptions,
    globalPrefix: config.getGlobalPrefix(),
    controllerVersion: Reflect.getMetadata(VERSION_METADATA, controller) ?? versioningOptions?.defaultVersion,
  };
  const factory = new RoutePathFactory(config);
  const { prototype } = controller;
  const handlers = new PathsExplorer(new MetadataScanner()).scanForPaths(prototype, prototype);
  for (const ctrlPath of [Reflect.getMetadata(PATH_METADATA, controller)].flat() as string[]) {
    const container = containerMountedAt(controller, ctrlPath);
    for (const { path: own, requestMethod, version, targetCallback: handler, methodName: name } of handlers) {
      const paths = own
        .flatMap((methodPath) =>
          factory.create({ ...shared, ctrlPath, methodPath, methodVersion: version }, requestMethod),
        )
        .flatMap((path) => templatesOf(LegacyRouteConverter.tryConvert(path, { logs: false })));
      for (const path of paths)
        for (const method of methodsOf(requestMethod))
          yield { method, path, controller, handler, name, container };
    }
  }
}

/** Every route of every controller, in the order in which a request tries them. They are found by the classes with which Nest has mounted them. */
export function mountedRoutes(modules: ModulesContainer, config: ApplicationConfig): ServedRoute[] {
  return [...modules.values()].flatMap(({ metatype, controllers }) => {
    const modulePath =
      Reflect.getMetadata(MODULE_PATH + modules.applicationId, metatype) ??
      Reflect.getMetadata(MODULE_PATH, metatype);
    return [...controllers.values()].flatMap((controller) => [
      ...routesOf(controller.metatype as Type, modulePath, config),
    ]);
  });
}

/** Of two routes that are alike, the first answers. */
export function servedRoutes(modules: ModulesContainer, config: ApplicationConfig): ServedRoute[] {
  const routes = new Map<string, ServedRoute>();
  for (const route of mountedRoutes(modules, config)) {
    const key = `${route.method} ${route.path.replace(/\{\w+\}/g, '{}')}`;
    if (!routes.has(key)) routes.set(key, route);
  }
  return [...routes.values()];
}
