/**
 * A fault in what the user gave us, as opposed to a fault of ours. The message is shown as it stands, so it names the
 * file, the place in it and the remedy.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The file is sound, and a later release can read it, so it must be neither replaced nor put aside. */
export class NewerVersionError extends InputError {}

/** Puts a file name or a place in front of an input error. Any other error is returned unchanged. */
export function located(place: string, error: unknown): unknown {
  if (error instanceof NewerVersionError) return new NewerVersionError(`${place}: ${error.message}`);
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
}

export function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw located(place, error);
  }
}

/** What to tell the user of any error, where the work goes on. */
export function complaintOf(error: unknown): string {
  return error instanceof InputError ? error.message : `Internal error: ${String(error)}. Please report this.`;
}
