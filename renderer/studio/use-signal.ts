import { useCallback, useEffect, useState } from 'react';
import type { Seconds } from '../../core/base/units';
import type { Signals } from '../../core/protocol/protocol';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { clipWithId } from './clips';
import { onSignal, useLink, useStudio } from './connection';

/**
 * What `read` makes of a signal, at most once a frame. It should give `undefined` for silence, which then causes no
 * drawing however often it is signalled.
 */
export function useSignal<Name extends keyof Signals, Value>(
  name: Name,
  read: (value: Signals[Name]) => Value | undefined,
): Value | undefined {
  const [value, setValue] = useState<Value>();
  const link = useLink();
  useEffect(() => {
    let frame = 0;
    let latest: Value | undefined;
    const stop = onSignal(name, (signalled) => {
      const next = read(signalled);
      if (next === latest) return;
      latest = next;
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => setValue(next));
    });
    return () => {
      stop();
      cancelAnimationFrame(frame);
      setValue(undefined);
    };
  }, [name, read, link]);
  return value;
}

export function unlessSilent(values: number[]): number[] | undefined {
  return values.some((value) => value !== 0) ? values : undefined;
}

/** Each channel's peak. There are none while monitoring, when the meters show the ears and not the loudspeakers. */
export function useSpeakerPeaks(): number[] | undefined {
  const isMonitoring = useStudio(({ audio }) => audio.monitoring !== null);
  return useSignal('meters', isMonitoring ? nothing : unlessSilent);
}

const nothing = (): undefined => undefined;

/** Where in its content a clip is being heard, on its own or in the piece. */
export function timeHeard({ audition, piece }: Signals['clock'], clip: ClipView): Seconds | undefined {
  if (audition?.clip === clip.id) return audition.time;
  if (piece === null || !useStudio.getState().piece.clips.some(({ id }) => id === clip.id)) return undefined;
  const into = piece - clip.start;
  return into >= 0 && into <= (clip.duration ?? Infinity) ? clip.offset + into : undefined;
}

/** That time, or what a memoised `read` makes of it. */
export function useTimeHeard(
  id: string,
  read?: (time: Seconds, clip: ClipView) => number | undefined,
): number | undefined {
  const heard = useCallback(
    (clock: Signals['clock']) => {
      const clip = clipWithId(useStudio.getState(), id);
      const time = clip && timeHeard(clock, clip);
      return clip && read && time !== undefined ? read(time, clip) : time;
    },
    [id, read],
  );
  return useSignal('clock', heard);
}

/** What a clip's generator tells of itself on stage. */
export function useInsight<Told extends Signals['insights'][string]>(id: string): Told | undefined {
  const read = useCallback((all: Signals['insights']) => all[id] as Told | undefined, [id]);
  return useSignal('insights', read);
}
