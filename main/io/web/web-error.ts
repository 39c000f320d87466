import type { Seconds } from '../../../core/base/units';

/** A service failed or refused. The message is ours: it quotes nothing that was sent or received. */
export class WebError extends Error {
  override readonly name = 'WebError';

  constructor(
    message: string,
    readonly details: { status?: number; /** How long the service is to be left alone. */ wait?: Seconds } = {},
  ) {
    super(message);
  }
}
