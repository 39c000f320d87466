/** Waveforms for the browser's rows. Only those that are on show are asked for, the topmost first. */
import { fileRevision, useFileRevision } from '../files/file-revision';
import { useEffect } from 'react';
import { create } from 'zustand';
import type { SoundId } from '../../core/events/sound-event';
import type { Waveform } from '../../core/protocol/subjects/library';
import { call, useStudio } from '../studio/connection';

const POINTS = 90;
const AT_ONCE = 2;
const MOST_KEPT = 2000;

/** A sound that cannot be read has the reason in its place. */
const useWaveforms = create<ReadonlyMap<SoundId, Waveform | string>>(() => new Map());
/** The revision of its file that each was asked for at. */
const revisions = new Map<SoundId, number>();
const wanted = new Set<{ sound: SoundId }>();
const underWay = new Set<SoundId>();

function fetchMore(): void {
  for (const { sound } of wanted) {
    if (underWay.size >= AT_ONCE) return;
    const revision = fileRevision(useStudio.getState(), sound);
    if (underWay.has(sound) || (useWaveforms.getState().has(sound) && revisions.get(sound) === revision)) continue;
    revisions.set(sound, revision);
    underWay.add(sound);
    const fetched = call('library.waveform', { sound, points: POINTS }).catch((error: Error) => error.message);
    void fetched.then((result) => {
      underWay.delete(sound);
      useWaveforms.setState((known) => new Map([...known].slice(-MOST_KEPT)).set(sound, result), true);
      fetchMore();
    });
  }
}

export function forgetWaveforms(): void {
  useWaveforms.setState(new Map(), true);
  fetchMore();
}

export function useWaveform(sound: SoundId): Waveform | string | undefined {
  const revision = useFileRevision(sound);
  useEffect(() => {
    const want = { sound };
    wanted.add(want);
    fetchMore();
    return () => void wanted.delete(want);
  }, [sound, revision]);
  return useWaveforms((known) => known.get(sound));
}
