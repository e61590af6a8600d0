import {
  Action,
  ApiError,
  button,
  type Credentials,
  defineIntention,
  portableView,
  textField,
  vertical,
} from '#client';
import { type Field, type Me, secret, text } from '#core';
import type { TerminalSession } from './terminal-session.js';
import { texts } from './texts.js';

/** `known` is what need not be asked: the name when a session has ended, and the password too when a code is due. */
const SignIn = defineIntention<{ known: Partial<Credentials> }, Me>('SignIn');

export const signInView = portableView(SignIn, {
  title: ({ known }) => (known.username && !known.password ? texts.expired() : texts.signIn()),
  build({ params: { known }, api, controller, source, close }) {
    const entry = source({
      username: text({
        label: texts.username(),
        required: true,
        default: known.username,
        readOnly: !!known.username,
      }),
      // Typed as text, since a secret has no place in a record's type.
      password: secret({ label: texts.password() }) as Field<string>,
      code: text({ label: texts.code() }),
    });
    async function send(credentials: Credentials): Promise<void> {
      const me = await api.login(credentials).catch((error: unknown) => {
        if (error instanceof ApiError && error.body.twoStep && !known.password)
          return controller.process(SignIn({ known: credentials }));
        throw error;
      });
      if (me) close(me);
    }
    const signIn = new Action({
      caption: texts.signIn(),
      run: () =>
        entry
          .commit(({ username, password, code }) =>
            send({ username, password: password ?? '', ...known, code: code ?? undefined }),
          )
          .finally(() => entry.set({ password: null, code: null })),
    });
    return vertical(
      [
        textField(entry.at('username')),
        textField(entry.at(known.password ? 'code' : 'password')),
        button(signIn, { primary: true }),
      ],
      { width: '360px' },
    );
  },
});

/** Asks for the password, and says whether the user gave it. After a session has ended, only the same user can go on. */
export async function signIn(session: TerminalSession): Promise<boolean> {
  const { username } = session.me;
  const me = await session.controller.process(SignIn({ known: username ? { username } : {} }));
  if (me) session.me = me;
  return me !== undefined;
}
