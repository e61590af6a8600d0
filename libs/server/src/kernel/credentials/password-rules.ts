import { fold, type Phrase } from '#core';
import { authMessages } from '../errors/auth-messages.js';
import { requestSession, type RequestSession } from '../session/request-session.js';
import { currentSession, runAsSystem, runInSession } from '../session/session.js';

const MIN_LENGTH = 8;

/** Why a new password is refused, if it is. There are no rules about kinds of characters. */
export async function passwordProblem(password: string, username: string): Promise<Phrase | undefined> {
  const session = requestSession();
  if (session?.system && session.skipsPasswordRules) return undefined;
  if ([...password].length < MIN_LENGTH) return authMessages.shortPassword({ min: MIN_LENGTH });
  const folded = fold(password);
  const obvious =
    [fold(username), 'kontor'].some(
      (word) => folded.startsWith(word) && /^[\d\s!.]{0,5}$/.test(folded.slice(word.length)),
    ) ||
    /^(.{1,4}?)\1+$/s.test(folded) ||
    '01234567890 9876543210 abcdefghijklmnopqrstuvwxyz'.includes(folded);
  // The list takes megabytes, so a process that sets no password never loads it.
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return obvious || dictionary['passwords-common'].includes(folded)
    ? authMessages.commonPassword()
    : undefined;
}

/** Runs `work` as the system, and lets it set passwords that the rules refuse. For the seeds of demos and tests. */
export function withoutPasswordRules<T>(work: () => T): T {
  const session: RequestSession = { ...runAsSystem(currentSession), skipsPasswordRules: true };
  return runInSession(session, work);
}
