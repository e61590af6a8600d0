/** A reason why the server or a command cannot run. It is shown as one line, without a stack. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}
