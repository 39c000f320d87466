import { setTimeout as pause } from 'node:timers/promises';
import { InputError } from '../../../../core/base/input-error';
import type { Seconds } from '../../../../core/base/units';
import { SOURCES } from '../../../../core/composers/mashup/sources';
import type { Mashup } from './mashup';

/** Each draws at least one sound by chance, so only a library of silence and rubbish lasts through them all. */
const OFFLINE_TRIES = 24;
const PAUSE: Seconds = 1;

function nothingFound({ repository, onlineServices }: Mashup): InputError {
  const troubles = repository
    .statuses()
    .filter(({ id, state, note }) => SOURCES[id].gives === 'sounds' && state !== 'off' && note)
    .map(({ id, note }) => `${SOURCES[id].label}: ${note}`);
  const remedy =
    onlineServices.length > 0
      ? 'Check the network, try other words, or choose a library.'
      : 'Choose a library that has sounds in it, or go online.';
  return new InputError([`No sound could be found to begin with. ${remedy}`, ...troubles].join('\n  '));
}

/** Evolves until a sound is in play, or it is closed. The web is given `patience`, in real time, to come up with one. */
export async function firstSound(mashup: Mashup, patience: Seconds, wanted?: number): Promise<void> {
  const began = performance.now();
  for (let tries = 1; !mashup.isClosed; tries++) {
    await mashup.turn(wanted);
    if (mashup.conductor.members.length > 0 || mashup.isClosed) return;
    const isOnline = mashup.onlineServices.length > 0;
    if (isOnline ? performance.now() - began > 1000 * patience : tries >= OFFLINE_TRIES) throw nothingFound(mashup);
    if (isOnline) await pause(1000 * PAUSE);
  }
}
