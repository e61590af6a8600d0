/** Whether this is an input that a cell always shows. Its keys, double clicks and pastes are its own. */
export const isCellInput = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('.value :is(input:not([type=checkbox]), textarea)');
