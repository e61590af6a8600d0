import { Logger } from '@nestjs/common';
import { z } from 'zod';
import { isZod, type RouteSchema } from '../../kernel/http/request-check.js';
import { ref, type Schema } from './document-types.js';

type Side = 'input' | 'output';

interface Converted {
  /** Without it, the root is described as any JSON. */
  readonly root?: Schema;
  readonly isOptional?: boolean;
  readonly definitions?: Readonly<Record<string, Schema>>;
}

const target = 'openapi-3.0';

/** Leaves out what zod says of every number, and lets an answer gain properties. */
function tidy(schema: z.core.JSONSchema.BaseSchema, side: Side): void {
  if (schema.minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
  if (schema.maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
  if (side === 'output' && schema.additionalProperties === false) delete schema.additionalProperties;
}

function fromZod(schema: z.core.$ZodType, side: Side): Converted {
  // Inside an object, a schema that has a name or refers to itself becomes a definition like any other.
  const { properties, required, definitions } = z.toJSONSchema(z.object({ root: schema }), {
    target,
    io: side,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      // zod has no word for a `Date`, which JSON writes as text.
      if (zodSchema instanceof z.core.$ZodDate)
        Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
      tidy(jsonSchema, side);
    },
  }) as Schema & Pick<Converted, 'definitions'>;
  return { root: properties?.root, isOptional: !required?.length, definitions };
}

function fromOtherLibrary(schema: RouteSchema, side: Side): Converted {
  const { $defs, definitions = $defs, ...root } = schema['~standard'].jsonSchema?.[side]({ target }) ?? {};
  return { root, definitions: definitions as Converted['definitions'] };
}

/** A library throws for what it cannot say in OpenAPI. That must not cost the whole document. */
function converted(schema: RouteSchema, side: Side): Converted {
  try {
    return isZod(schema) ? fromZod(schema, side) : fromOtherLibrary(schema, side);
  } catch (error) {
    new Logger('Kontor').warn(`A route's schema is described as any JSON: ${String(error)}`);
    return {};
  }
}

/** Turns routes' schemas into OpenAPI's, and gathers those that have names. */
export class SchemaCollection {
  readonly named: Record<string, Schema> = {};
  readonly #known = { input: new Map<RouteSchema, Converted>(), output: new Map<RouteSchema, Converted>() };
  #unnamed = 0;

  describe(schema: RouteSchema, side: Side): { schema: Schema; isOptional: boolean } {
    const known = this.#known[side].get(schema) ?? this.#convert(schema, side);
    this.#known[side].set(schema, known);
    return { schema: known.root ?? {}, isOptional: known.isOptional ?? false };
  }

  /** The schema itself, where this is a reference to one that was gathered. */
  resolve(schema: Schema): Schema {
    return this.named[schema.$ref?.split('/').at(-1) ?? ''] ?? schema;
  }

  #convert(schema: RouteSchema, side: Side): Converted {
    const { root, isOptional, definitions = {} } = converted(schema, side);
    const parts = Object.entries(definitions);
    if (root && JSON.stringify([root, parts]).includes('"$ref":"#"')) parts.push(['#', root]);
    const names = new Map(parts.map(([id]) => [id, this.#nameFor(id, side)]));
    const relinked = (part: Schema): Schema =>
      JSON.parse(JSON.stringify(part), (key, value) => {
        const isLink = key === '$ref' && typeof value === 'string';
        const name = isLink && names.get(value.replace(/^#\/(definitions|\$defs)\//, ''));
        return name ? ref(name).$ref : value;
      });
    for (const [id, part] of parts) this.named[names.get(id) ?? id] ??= relinked(part);
    return { root: root && relinked(root), isOptional };
  }

  /** It starts with a capital, which no container's name does. */
  #nameFor(id: string, side: Side): string {
    if (!/^[a-z][\w.-]*$/i.test(id)) return `Part${++this.#unnamed}`;
    return id.charAt(0).toUpperCase() + id.slice(1) + (side === 'input' ? 'Input' : '');
  }
}
