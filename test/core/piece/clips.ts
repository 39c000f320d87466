import { checked } from '../../../core/base/stored-document';
import { eventsOf } from '../../../core/events/event-stream';
import { soundEvent } from '../../../core/events/sound-event';
import { pieceEvents } from '../../../core/piece/piece-events';
import { pieceSchema } from '../../../core/piece/piece-schema';

/** Every sound lasts two seconds. */
export const sounds = { duration: () => 2 };

export const at = (time, fields = {}) => soundEvent({ time, sound: 'a', ...fields });
export const pieceOf = (clips, tracks = []) => checked(pieceSchema, { clips, tracks });
export const played = (piece, options = {}) => [...eventsOf(pieceEvents(piece, sounds, options))];
