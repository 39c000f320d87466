import { trackTable } from '../../core/piece/mix/tables';
import type { Action, Feature } from '../frame/feature';
import { send, useStudio } from '../studio/connection';
import { choose, chosen, ownerOf } from './chosen';
import { controlsNow, move, shown } from './controls';
import { MixerPage } from './mixer-page';

/** The master comes after the last track. */
function chooseNext(step: number): void {
  const [owner, { length }] = [chosen(), useStudio.getState().piece.tracks];
  const next = Math.max(0, (owner.kind === 'track' ? owner.track : length) + step);
  choose(ownerOf(next < length ? next : 'master'));
}

function toggle(name: 'muted' | 'solo'): void {
  const owner = chosen();
  if (owner.kind !== 'track') return;
  const track = useStudio.getState().piece.tracks[owner.track];
  const controls = controlsNow(owner, { held: track, table: trackTable(track) });
  if (name === 'solo') send('track.change', { track: owner.track, solo: !track.solo });
  else move(controls, { muted: !shown<boolean>(controls, 'muted') });
}

const ACTIONS: Action[] = [
  { id: 'mixer.previous', label: 'Previous strip', keys: ['Left'], repeats: true, run: () => chooseNext(-1) },
  { id: 'mixer.next', label: 'Next strip', keys: ['Right'], repeats: true, run: () => chooseNext(1) },
  { id: 'mixer.mute', label: 'Mute the track', keys: ['M'], menu: ['Edit', 5], run: () => toggle('muted') },
  { id: 'mixer.solo', label: 'Solo the track', keys: ['S'], menu: ['Edit', 5], run: () => toggle('solo') },
];

export const MIXER: Feature = {
  page: { name: 'Mixer', View: MixerPage },
  actions: () => ACTIONS.map((action) => ({ ...action, pages: ['Mixer'] })),
};
