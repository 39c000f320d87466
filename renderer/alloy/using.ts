/** What the page's buttons and its keys both do. */
import { create } from 'zustand';
import { draftSound, type AlloyDraft } from '../../core/sounds/alloy/draft';
import type { AlloySettings } from '../../core/sounds/alloy/settings';
import type { Placing } from '../../core/sounds/alloy/spatial';
import { chooseFiles } from '../files/choose-files';
import { asFileName, fileName, hasExtension, SOUND_EXTENSIONS, soundName } from '../files/file-names';
import { makeSource } from '../library/choosing';
import { call, send, sendLatest, useStudio } from '../studio/connection';
import { notify } from '../studio/notices';
import { usePlace } from '../studio/place';

export type Side = 'a' | 'b';

/** How many sounds are being made for this window. */
export const useMaking = create<number>(() => 0);

const draft = (): AlloyDraft => useStudio.getState().alloy;

async function making<Result>(work: Promise<Result>): Promise<Result> {
  useMaking.setState((count) => count + 1, true);
  return work.finally(() => useMaking.setState((count) => count - 1, true));
}

function change(changes: { settings: object } | { placing: object }, gesture?: string): void {
  if (gesture) sendLatest('alloy', 'alloy.set', { ...changes, gesture } as object);
  else send('alloy.set', changes as object);
}

export function setSettings(settings: Partial<AlloySettings>, gesture?: string): void {
  change({ settings }, gesture);
}

export function setPlacing(placing: Partial<Placing>, gesture?: string): void {
  change({ placing }, gesture);
}

export async function chooseSource(side: Side): Promise<void> {
  const title = `Choose sound ${side.toUpperCase()}`;
  const [sound] = await chooseFiles({ mode: 'open', title, extensions: SOUND_EXTENSIONS });
  if (sound) await call('alloy.set', { [side]: sound });
}

/** Two sounds fill both places. One alone goes to `side`. */
export async function takeSounds(paths: string[], side: Side): Promise<boolean> {
  const [a, b, ...rest] = paths.filter((path) => hasExtension(path, SOUND_EXTENSIONS));
  if (usePlace.getState().page !== 'Alloy' || !a) return false;
  await call('alloy.set', b ? { a, b } : { [side]: a });
  if (rest.length > 0) notify('info', `Only ${fileName(a)} and ${fileName(b)} were taken.`);
  return true;
}

export function swap(): Promise<void> {
  return call('alloy.set', { a: draft().b, b: draft().a });
}

export function reseed(): Promise<void> {
  const seed = ((draft().settings.seed % 1e6) + 1 + Math.floor(Math.random() * (1e6 - 1))) % 1e6;
  return call('alloy.set', { settings: { seed } });
}

async function staged(): Promise<string> {
  await call('alloy.stage');
  return useStudio.getState().alloyPiece;
}

export async function hear(): Promise<void> {
  await making(call('audition.preset', { name: await staged() }));
}

export function makeSketchSource(): Promise<void> {
  return making(makeSource(draftSound(draft())));
}

export async function addToTimeline(): Promise<void> {
  const start = useStudio.getState().transport.position;
  await making(call('timeline.addPreset', { name: await staged(), start }));
  notify('info', `Added to the timeline at ${Number(start.toFixed(2))} s.`);
}

export async function saveWav(): Promise<void> {
  const name = `${asFileName(soundName(draftSound(draft())))}.wav`;
  const [path] = await chooseFiles({ mode: 'save', title: 'Save as a WAV file', extensions: ['wav'], name });
  if (!path) return;
  await making(call('alloy.save', { path }));
  notify('info', `Saved ${fileName(path)}.`);
}
