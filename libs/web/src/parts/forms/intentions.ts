import { type Conflict, defineIntention } from '#client';

/** Asks what is to become of a changed form, or of `count` rows. No answer means that the user stays. */
export const AskToSave = defineIntention<{ name: string; count?: number }, 'save' | 'discard'>('AskToSave');

/** Shows theirs and yours. Answers with the paths where theirs is to be kept. */
export const ResolveConflicts = defineIntention<{ conflicts: readonly Conflict[] }, string[]>(
  'ResolveConflicts',
);
