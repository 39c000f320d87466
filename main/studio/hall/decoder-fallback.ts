import { InputError } from '../../../core/base/input-error';

/** A decoder that has gone, or was made for the last hall, must not stop the music: ours takes over, with a warning. */
export function withDecoderOrOurs<T>(
  decoder: string | undefined,
  make: (decoder?: string) => T,
): [T, warning?: string] {
  if (decoder === undefined) return [make()];
  try {
    return [make(decoder)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [make(), `The hall's decoder is not in use. ${error.message}`];
  }
}
