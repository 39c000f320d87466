import { useMemo, useState } from 'react';
import { create } from 'zustand';
import type { Seconds } from '../../../core/base/units';
import { SPECTROGRAM, type SpectrogramPart } from '../../../core/protocol/subjects/spectrogram';
import { call, useStudio } from '../../studio/connection';
import { useLatest } from '../../studio/use-latest';

export const useSpectrogramShown = create<boolean>(() => false);

export interface Columns {
  step: Seconds;
  levels: Uint8Array;
}

export interface Spectrogram extends Columns, Pick<SpectrogramPart, 'revision' | 'progress' | 'problem'> {
  /** An earlier one, to show beyond the columns that have come. */
  earlier?: Columns;
}

const lengthOf = ({ step, levels }: Columns): Seconds => step * levels.length;

async function readOn(had?: Spectrogram): Promise<Spectrogram> {
  const columns = (had?.levels.length ?? 0) / SPECTROGRAM.bands;
  const { first, levels: text, ...part } = await call('spectrogram.read', { revision: had?.revision, columns });
  const [kept, bytes] = [first * SPECTROGRAM.bands, atob(text)];
  const levels = new Uint8Array(kept + bytes.length);
  if (had) levels.set(had.levels.subarray(0, kept));
  for (let at = 0; at < bytes.length; at++) levels[kept + at] = bytes.charCodeAt(at);
  const isLongest = had && had.revision !== part.revision && (!had.earlier || lengthOf(had) > lengthOf(had.earlier));
  const earlier = isLongest ? { step: had.step, levels: had.levels } : had?.earlier;
  return { ...part, levels, earlier: part.progress < 1 ? earlier : undefined };
}

/** It asks for part after part while it is mounted, and again after each edit. `isStale` is from an edit until the first answer. */
export function useSpectrogram(): { spectrogram?: Spectrogram; isStale: boolean; problem?: string } {
  const { clips, tracks, rooms, master } = useStudio(({ piece }) => piece);
  const sounds = useStudio((state) => state.sounds);
  const heard = useMemo(() => ({ clips, tracks, rooms, master, sounds }), [clips, tracks, rooms, master, sounds]);
  const [turn, setTurn] = useState(0);
  const { value, problem } = useLatest<Spectrogram & { of: object }>([heard, turn], async (had) => {
    const spectrogram = await readOn(had);
    if (spectrogram.progress < 1) setTurn((last) => last + 1);
    return { ...spectrogram, of: heard };
  });
  return { spectrogram: value, isStale: value?.of !== heard, problem: problem ?? value?.problem ?? undefined };
}
