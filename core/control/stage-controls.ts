/** Which controls a performer gets on the screen. */
import { suitsFiring } from '../piece/mappings/default-mappings';
import { isSetPress, targetKey, type Mapping, type Target } from '../piece/mappings/mapping';
import { parametersOf, targetsOf, whyIdle, type PlayedClip, type PlayedPiece } from '../piece/mappings/targets';

export type StageControl = Pick<Mapping, 'to' | 'range' | 'curve'> & Partial<Pick<Mapping, 'from'>>;

/** With fewer than this mapped, others make up the number. */
const ENOUGH = 10;
/** What is most often played, in the generators that have it. */
const FAVOURITES = ['gain', 'density', 'pace', 'pause'].concat(
  ['walk', 'x', 'y', 'yaw'].map((part) => `listener/${part}`),
  ['rate', 'delta', 'azimuth', 'elevation', 'distance'].map((dimension) => `${dimension}/position/add`),
);

/** The clip's triggers, a pad to fire it, and its favourites, then the smooth numbers at the top of its table. */
function suggested(clip: PlayedClip): Target[] {
  const declared = parametersOf(clip);
  const plain = [...declared]
    .filter(([address, it]) => it.kind === 'number' && !it.integer && !address.includes('/') && address !== 'tail')
    .map(([address]) => address);
  const presses = targetsOf(clip).filter(({ kind }) => kind === 'trigger' || (kind === 'fire' && suitsFiring(clip)));
  const addresses = [...FAVOURITES.filter((address) => declared.has(address)), ...plain];
  return [...presses, ...addresses.map((address): Target => ({ kind: 'parameter', clip: clip.id, address }))];
}

/** The level, what is mapped, and then the clips' suggestions in turn. Panic and a set's presses have places of their own. */
export function stageControls(piece: PlayedPiece, mappings: readonly Mapping[]): StageControl[] {
  const level = mappings.find(({ to }) => to.kind === 'level') ?? { to: { kind: 'level' } as const };
  const controls = new Map<string, StageControl>();
  function add(control: StageControl): void {
    const { to } = control;
    // A fader would go through every scene on its way, and scenes have their triggers.
    if (to.kind === 'parameter' && to.address === 'scene') return;
    // The groups have faders of their own.
    if (to.kind === 'group') return;
    if (!controls.has(targetKey(to))) controls.set(targetKey(to), control);
  }
  add(level);
  for (const mapping of mappings)
    if (mapping.to.kind !== 'panic' && !isSetPress(mapping.to) && !whyIdle(mapping.to, piece)) add(mapping);
  const ranked = piece.clips.slice(0, ENOUGH).flatMap((clip) => suggested(clip).map((to, rank) => ({ to, rank })));
  for (const { to } of ranked.sort((a, b) => a.rank - b.rank)) if (controls.size < ENOUGH) add({ to });
  return [...controls.values()];
}
