import { type ContainerModel, containerOf, type Model } from '#core';
import {
  Controller,
  createParamDecorator,
  type ExecutionContext,
  Inject,
  Injectable,
  type PipeTransform,
  SetMetadata,
  type Type,
} from '@nestjs/common';
import type { Request } from 'express';
import { MODEL } from '../model/model-token.js';

const MOUNTED = Symbol('Mounted');

/**
 * Mounts a controller under `/api/<name>` for each container. A `:container` parameter would be
 * shorter, but would swallow the application's own routes under `/api`.
 */
export function forEachContainer(model: Model, base: Type<object>): Type<object> {
  @Controller([...model.keys()].map((name) => `api/${name}`))
  @SetMetadata(MOUNTED, true)
  class Mounted extends base {}
  return Object.defineProperty(Mounted, 'name', { value: base.name });
}

/** The container that one of a controller's paths is for, if `forEachContainer` has mounted it. */
export function containerMountedAt(controller: Type, path: string): string | undefined {
  return Reflect.getMetadata(MOUNTED, controller) ? path.slice('api/'.length) : undefined;
}

@Injectable()
class ContainerPipe implements PipeTransform<string, ContainerModel> {
  constructor(@Inject(MODEL) private readonly model: Model) {}

  transform(name: string): ContainerModel {
    return containerOf(this.model, name);
  }
}

const containerName = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const { path } = context.switchToHttp().getRequest<Request>().route as { path: string };
  return /\/api\/(\w+)/.exec(path)?.[1];
});

/** In a controller mounted by `forEachContainer`: the container that the request is for. */
export const RouteContainer = (): ParameterDecorator => containerName(ContainerPipe);
