/** What the page's keys, buttons and drags do. */
import type { Degrees } from '../../core/base/units';
import { normalDirection, type Position } from '../../core/space/coordinates';
import type { Speaker } from '../../core/space/layout';
import type { SpeakerChange } from '../../core/space/layout-edits';
import { chooseFiles } from '../files/choose-files';
import { asFileName } from '../files/file-names';
import { call, send, sendLatest, useStudio } from '../studio/connection';
import { select, useSelection } from './selection';

export const speakersNow = (): Speaker[] => useStudio.getState().layout.speakers;

export function rounded(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toFixed(6)) + 0;
}

/** A position in whole steps of degrees, and in millimetres. */
export function snapped({ azimuth, elevation, distance }: Position, step: Degrees): Position {
  return { azimuth: rounded(azimuth, step), elevation: rounded(elevation, step), distance: rounded(distance, 0.001) };
}

export function change(changes: SpeakerChange[], gesture?: string): void {
  if (gesture) sendLatest(gesture, 'layout.change', { changes, gesture });
  else send('layout.change', { changes });
}

export async function addSpeaker(): Promise<void> {
  await call('layout.add');
  select([speakersNow().length - 1]);
}

export function nudgeSelected(right: Degrees, up: Degrees): void {
  const speakers = speakersNow();
  change(
    useSelection.getState().map((index) => {
      const { azimuth, elevation } = normalDirection(speakers[index].azimuth + right, speakers[index].elevation + up);
      return { index, azimuth, elevation: rounded(elevation, 1e-6) };
    }),
  );
}

export function muteSelected(): void {
  const indices = useSelection.getState();
  const muted = !indices.every((index) => speakersNow()[index].muted);
  change(indices.map((index) => ({ index, muted })));
}

/** Solos them all, unless they all are. */
export function toggleSolo(indices: number[]): void {
  const { solo } = useStudio.getState().speakerTest;
  const others = solo.filter((index) => !indices.includes(index));
  const real = indices.filter((index) => !speakersNow()[index].imaginary);
  send('speakers.solo', { indices: real.every((index) => solo.includes(index)) ? others : [...others, ...real] });
}

export function selectNext(step: 1 | -1): void {
  const { length } = speakersNow();
  select([((useSelection.getState().at(-1) ?? Math.min(0, -step)) + step + length) % length]);
}

export async function saveMap(): Promise<void> {
  const name = `${asFileName(useStudio.getState().layout.name)}.json`;
  const [path] = await chooseFiles({ mode: 'save', title: 'Save the loudspeaker map', extensions: ['json'], name });
  if (path !== undefined) await call('layout.save', { path });
}
