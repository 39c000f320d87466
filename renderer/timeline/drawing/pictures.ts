/** What is drawn inside clips. It is fetched for those in view, in no more detail than their width can show. */
import { create } from 'zustand';
import { clamp, type Seconds } from '../../../core/base/units';
import type { ClipView, EventColumns } from '../../../core/protocol/subjects/clips';
import type { Waveform } from '../../../core/protocol/subjects/library';
import { fileRevision } from '../../files/file-revision';
import { call, useStudio } from '../../studio/connection';
import { onAnotherPiece, scopedToPiece } from '../../studio/piece-scope';

export interface EventsPicture {
  time: number[];
  duration: number[];
  /** From 0 at the top to 1 at the bottom. */
  depth: number[];
  longest: Seconds;
}

/** A waveform, and when each time through it begins and how long it lasts. */
export interface SoundPicture extends Pick<EventColumns, 'time' | 'duration'> {
  peaks: Waveform['peaks'];
}

export type Picture = EventsPicture | SoundPicture;

const DETAILS = [256, 2048, 16_384];
const AT_ONCE = 4;
/** Pictures that arrive within this time of one another are drawn together. */
const GATHER_MS = 50;

/** A new map each time that pictures have arrived. An outdated one stands until the next has come. */
export const usePictures = scopedToPiece(create<ReadonlyMap<string, Picture>>(() => new Map()));

const asked = new Map<string, { revision: number; detail: number }>();
const arrived = new Map<string, Picture | undefined>();
/** By clip, so that placing a sound does not read it again. */
const waveforms = new Map<string, { key: string; waveform: Waveform }>();
const underWay = new Set<string>();
let wanted: { clip: ClipView; detail: number }[] = [];
let gathering: number | undefined;

onAnotherPiece(() => {
  asked.clear();
  arrived.clear();
  waveforms.clear();
  wanted = [];
});

function extremes(values: number[]): [least: number, most: number] {
  return [Math.min(...values), Math.max(...values)];
}

/** Higher is faster. Where all events have about one rate, higher is further to the right. */
function eventsPicture({ time, duration, rate, azimuth }: EventColumns): EventsPicture {
  const octaves = rate.map(Math.log2);
  const [low, high] = extremes(octaves);
  const depth =
    high - low > 0.05
      ? octaves.map((octave) => 0.5 - (octave - (low + high) / 2) / Math.max(high - low, 0.5))
      : azimuth.map((angle) => 0.5 - angle / 360);
  return { time, duration, depth, longest: extremes(duration)[1] };
}

function mayBeOneSound({ kind, content }: ClipView): boolean {
  return kind === 'sound' || kind === 'recording' || (kind === 'events' && content.eventCount === 1);
}

async function fetchPicture(clip: ClipView, detail: number): Promise<Picture> {
  const { id } = clip;
  const sound = mayBeOneSound(clip) && (await call('timeline.soundOf', { id }));
  if (!sound) return eventsPicture(await call('clip.events', { id, most: detail }));
  const key = `${detail} ${fileRevision(useStudio.getState(), sound)} ${sound}`;
  const known = waveforms.get(id);
  const waveform = known?.key === key ? known.waveform : await call('library.waveform', { sound, points: detail });
  waveforms.set(id, { key, waveform });
  const { time, duration, rate } = await call('clip.events', { id, most: clip.kind === 'sound' ? undefined : 1 });
  // A recording shows its first file, which need not be its longest.
  return {
    peaks: waveform.peaks,
    time,
    duration: clip.kind === 'recording' ? [waveform.duration / rate[0]] : duration,
  };
}

function showArrived(): void {
  gathering = undefined;
  const ids = new Set(useStudio.getState().piece.clips.map(({ id }) => id));
  const pictures = new Map<string, Picture>();
  for (const [id, picture] of new Map([...usePictures.getState(), ...arrived])) {
    if (picture && ids.has(id)) pictures.set(id, picture);
  }
  for (const byClip of [asked, waveforms]) for (const id of byClip.keys()) if (!ids.has(id)) byClip.delete(id);
  arrived.clear();
  usePictures.setState(pictures, true);
}

function fetchMore(): void {
  for (let next; underWay.size < AT_ONCE && (next = wanted.shift());) {
    const { clip, detail } = next;
    if (underWay.has(clip.id)) continue;
    underWay.add(clip.id);
    asked.set(clip.id, { revision: clip.content.revision, detail });
    // The clip may have gone in the meantime, and if its sound has, the clip says so itself.
    const fetched = fetchPicture(clip, detail).catch(() => undefined);
    void fetched.then((picture) => {
      underWay.delete(clip.id);
      if (asked.has(clip.id)) arrived.set(clip.id, picture);
      gathering ??= window.setTimeout(showArrived, GATHER_MS);
      fetchMore();
    });
  }
}

/** Replaces what was wanted before, so that clips that have been scrolled past are not fetched. */
export function wantPictures(clips: readonly ClipView[], scale: number): void {
  wanted = clips.flatMap((clip) => {
    const { revision, eventCount, length } = clip.content;
    const pixels = 2 * length * scale;
    const needed = mayBeOneSound(clip) ? pixels : clamp(eventCount, 0, pixels);
    const detail = DETAILS.find((step) => step >= needed) ?? DETAILS[DETAILS.length - 1];
    const last = asked.get(clip.id);
    return eventCount === 0 || (last?.revision === revision && last.detail >= detail) ? [] : { clip, detail };
  });
  fetchMore();
}
