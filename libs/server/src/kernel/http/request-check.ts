import type { CanActivate, ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import { z } from 'zod';
import { refusalForIssue, refusalInOwnWords } from './schema-refusals.js';

interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  }[];
}

/** A schema of zod 4, or of another library that follows Standard Schema. */
export interface RouteSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly jsonSchema?: Readonly<
      Record<'input' | 'output', (options: { target: string }) => Record<string, unknown>>
    >;
  };
}

export const isZod = (schema: RouteSchema): schema is z.core.$ZodType => '_zod' in schema;

// Blanking zod's own English leaves a message only where the schema's author wrote one.
const PARSING = { error: () => '', reportInput: true };

async function checked(schema: RouteSchema, given: unknown): Promise<unknown> {
  if (isZod(schema)) {
    const result = await z.safeParseAsync(schema, given, PARSING);
    if (result.success) return result.data;
    throw refusalForIssue(result.error.issues[0] as z.core.$ZodIssue);
  }
  const { value, issues } = await schema['~standard'].validate(given);
  if (!issues) return value;
  const path = issues[0]?.path?.map((step) => (typeof step === 'object' ? step.key : step));
  throw refusalInOwnWords(path ?? [], issues[0]?.message ?? '');
}

function listsIn(schema: RouteSchema | undefined): string[] {
  const shape = schema instanceof z.core.$ZodObject ? schema._zod.def.shape : {};
  return Object.keys(shape).filter((key) => isList(shape[key]));
}

function isList(schema: z.core.$ZodType | undefined): boolean {
  const def: { type?: string; innerType?: z.core.$ZodType; in?: z.core.$ZodType } = schema?._zod?.def ?? {};
  const inner = def.innerType ?? def.in;
  return inner ? isList(inner) : def.type === 'array';
}

/** Replaces the parts of a request with what their schemas make of them, or refuses it. */
export class RequestCheck implements CanActivate {
  #lists: readonly string[] | undefined;

  constructor(private readonly schemas: Partial<Record<'params' | 'query' | 'body', RouteSchema>>) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<Request>();
    const { params, query, body } = this.schemas;
    if (params) Object.assign(request.params, await checked(params, request.params));
    // Express's `query` is a getter, which parses the address each time.
    if (query)
      Object.defineProperty(request, 'query', {
        value: await checked(query, this.#withLists(request.query)),
        configurable: true,
      });
    if (body) request.body = await checked(body, request.body);
    return true;
  }

  /** An address cannot tell a list of one from a value: `?tag=a&tag=b` is a list, and `?tag=a` is not. */
  #withLists(query: Request['query']): Request['query'] {
    for (const key of (this.#lists ??= listsIn(this.schemas.query))) {
      const value = query[key];
      if (typeof value === 'string') query[key] = [value];
    }
    return query;
  }
}
