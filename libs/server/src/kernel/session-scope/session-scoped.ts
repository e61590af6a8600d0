import { Injectable, type Type } from '@nestjs/common';
import { requestSession } from '../session/request-session.js';
import { sessionFields } from './session-state.js';

function isPlain(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // Asking for the end of the chain, not for Object.prototype, also holds across realms.
  const plain = Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
  return plain && Object.values(value).every(isPlain);
}

function redirect(instance: object, field: string, key: string, initial: unknown): void {
  if (!isPlain(initial))
    throw new Error(
      `${key}: a field of a @SessionScoped() provider must hold plain JSON. Inject it, or make it static.`,
    );
  const json = JSON.stringify(initial) as string | undefined;
  const cell = (): { value: unknown } => {
    const signIn = requestSession()?.signIn;
    if (!signIn) throw new Error(`${key} belongs to a sign-in, and nobody is signed in here.`);
    return sessionFields(signIn).cell(key, json);
  };
  Object.defineProperty(instance, field, {
    enumerable: false,
    get: () => cell().value,
    set: (value: unknown) => {
      if (!isPlain(value))
        throw new Error(`${key}: a field of a @SessionScoped() provider must hold plain JSON.`);
      cell().value = value;
    },
  });
}

/**
 * Makes a provider whose fields hold state for one sign-in. The provider stays a singleton: each field
 * reads and writes the current session's copy, which is stored as JSON before the request is answered.
 * @param name what the state is stored under: the class's name unless given
 */
export function SessionScoped(name?: string): <T extends Type<object>>(target: T) => T {
  return <T extends Type<object>>(target: T): T => {
    if (/\bthis\.#\w+\b(?!\()/.test(target.toString()))
      throw new Error(
        `${target.name}: all sessions would share a #private field. Declare it "private" instead.`,
      );
    Injectable()(target);
    class Scoped extends (target as Type<object>) {
      constructor(...injected: unknown[]) {
        super(...injected);
        for (const [field, initial] of Object.entries(this))
          if (
            typeof initial !== 'function' &&
            !(typeof initial === 'object' && initial && injected.includes(initial))
          )
            redirect(this, field, `${name ?? target.name}.${field}`, initial);
        // A field that appeared later would be shared by everyone.
        Object.preventExtensions(this);
      }
    }
    return Object.defineProperty(Scoped, 'name', { value: target.name }) as unknown as T;
  };
}
