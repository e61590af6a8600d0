/** Injects the `Model`: every container, linked and checked. */
export const MODEL = Symbol('Model');
