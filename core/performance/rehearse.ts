/** A performance without a clock or a hall: how a MIDI file is rendered. */
import { InputError } from '../base/input-error';
import { LIMITS } from '../base/limits';
import type { Seconds } from '../base/units';
import { eventDuration, type SoundEvent } from '../events/sound-event';
import { isEndless, withUsualEnd } from '../piece/clip-content';
import type { EventsClip, Piece } from '../piece/piece';
import { tooManyEvents } from '../piece/piece-limits';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import { PANIC_FADE, type StageAction, type TimedAction } from './actions';
import { Fader } from './fader';
import { outlineOf, Playings } from './gesture-piece';
import type { EventSink } from './part';
import { Performer } from './performer';
import { staged } from './staging';
import { TakeSettler, type TakeEntry, type TakenEvent, type TakePassage } from './take';
import { TakeMoves } from './take-mix';
import { eventsByClip, takeHeading, takePiece } from './take-piece';

const STEP: Seconds = 0.25;
const FINE_STEP: Seconds = 0.005;
/** The least that an endless clip goes on after the last action, if no end is given. */
const RUN_OUT: Seconds = 5;

export interface RehearsalOptions {
  seconds?: Seconds;
  /** Told of a change that was refused, or of a clip that failed. Without it, either throws. */
  fault?(message: string): void;
  /** Given the rehearsal as a piece that still generates, if there is one. */
  keep?(piece: Piece): void;
}

function refuse(message: string): never {
  throw new InputError(message);
}

/** The take of a piece under these actions, which are in time order. */
export function rehearse(
  piece: Piece,
  sounds: SoundCatalogue,
  actions: readonly TimedAction[],
  { seconds, fault = refuse, keep }: RehearsalOptions = {},
): Piece {
  const entries: TakeEntry[] = [];
  const ids = new WeakMap<SoundEvent, number>();
  let count = 0;
  const sink: EventSink = {
    play(clip, events) {
      for (const event of events) {
        ids.set(event, ++count);
        const end = event.time + eventDuration(event, sounds.duration(event.sound));
        entries.push({ kind: 'event', id: count, clip, event, end });
      }
    },
    steer: (event, path) => void entries.push({ kind: 'steer', id: ids.get(event) ?? 0, path }),
    reshape(event, { path, levels }) {
      const id = ids.get(event) ?? 0;
      if (path) entries.push({ kind: 'steer', id, path });
      const end = event.time + eventDuration({ ...event, contour: levels }, sounds.duration(event.sound));
      if (levels) entries.push({ kind: 'levels', id, levels, end });
    },
    cut: (event, time, fade) => void entries.push({ kind: 'shed', id: ids.get(event) ?? 0, time, fade }),
  };
  const endless =
    piece.clips.some((clip) => clip.duration === undefined && isEndless(clip)) ||
    actions.some(({ action }) => ['loop', 'pause'].includes(action.kind));
  const usualEnds = piece.clips.map((clip) => clip.start + (withUsualEnd(clip, sounds).duration ?? 0));
  const lastNeeded = usualEnds.reduce((a, b) => Math.max(a, b), (actions.at(-1)?.time ?? 0) + RUN_OUT);
  const end = seconds ?? Math.min(endless ? lastNeeded : Infinity, LIMITS.seconds);
  const playings = new Playings();
  const performer = new Performer(staged(piece, sounds), {
    sounds,
    sink,
    attended: true,
    ahead: 0,
    budget: LIMITS.events,
    end,
    note: (entry) => void entries.push(entry),
    keep: keep && ((playing) => playings.add(playing)),
    fault,
  });
  const heading = takeHeading(piece);
  const settler = new TakeSettler(heading.mix !== undefined);
  const moves = new TakeMoves();
  const taken: TakenEvent[] = [];
  const passages: TakePassage[] = [];
  const fader = new Fader();
  let now = 0;

  function step(limit: Seconds): void {
    const until = Math.min(limit, now + (fader.moving || performer.morphing ? FINE_STEP : STEP));
    if (fader.moving) entries.push({ kind: 'level', time: until, gain: fader.advance(until - now) });
    performer.advance((now = until));
    if (count > LIMITS.events) throw tooManyEvents('the performance');
    moves.note(entries);
    const passage = { time: now, entries: entries.splice(0) };
    if (keep) passages.push(passage);
    for (const event of settler.take(passage)) taken.push(event);
  }

  function act(action: StageAction): void {
    performer.act(action);
    if (action.kind === 'panic') entries.push({ kind: 'silence', time: now, fade: PANIC_FADE });
    if (action.kind !== 'level') return;
    if (!fader.moving) entries.push({ kind: 'level', time: now, gain: fader.gain });
    fader.moveTo(action.level);
  }

  for (const { time, action } of actions) {
    if (time >= end) break;
    while (now < time) step(time);
    act(action);
  }
  do step(end);
  while (now < end && (!performer.finished || fader.moving));
  performer.close();
  if (keep) {
    const unfaded = new TakeSettler(true);
    const events = eventsByClip([...passages.flatMap((passage) => [...unfaded.take(passage)]), ...unfaded.finish()]);
    const kept = playings.piece(outlineOf(piece), moves, takePiece(heading, events, moves).clips as EventsClip[]);
    if (kept) keep(kept);
  }
  return takePiece(heading, eventsByClip(taken.concat([...settler.finish()])), moves);
}
