/** Something that the developer must put right. It is shown as one line. */
export class BadInput extends Error {
  override readonly name = 'BadInput';
  // Nx offers a stack trace for every error that has one.
  override readonly stack = undefined;
}
