import { randomInt } from 'node:crypto';
import { InputError } from '../../../core/base/input-error';
import { counted, quoted } from '../../../core/base/text/wording';
import { frozenAs, withUsualEnd } from '../../../core/piece/clip-content';
import { addClips, type Destination } from '../../../core/piece/edits/add-clips';
import { addPiece } from '../../../core/piece/edits/add-piece';
import {
  clipsWithIds,
  mapClips,
  placeClips,
  removeClips,
  type PlacementChange,
} from '../../../core/piece/edits/place-clips';
import { splitClips } from '../../../core/piece/edits/split-clips';
import { changeTrack, moveTrack, removeTrack, withTracks } from '../../../core/piece/edits/tracks';
import type { Mapping } from '../../../core/piece/mappings/mapping';
import type { Clip, Piece } from '../../../core/piece/piece';
import type { TIMELINE_COMMANDS } from '../../../core/protocol/subjects/timeline';
import { inTurns } from '../../io/threads/turns';
import { loadInput } from '../../material/pieces/load-input';
import { resolveSound } from '../../material/sound-paths';
import { revisionCheck } from '../clips/revisions';
import type { Service } from '../service';
import { allClips, clipSounds, findClip } from '../work';
import type { Workbench } from '../workbench';
import { checkRoom, freezeEvents } from './frozen-room';
import { lengthsOn } from './lengths';
import { soundClips, wholeSoundOf } from './sound-clips';

/** Seeds that are rolled stay short enough to read out and type. */
const SEEDS = 1_000_000;

const FOLDED = 'plays with its channels mixed into one. To keep them in their places, use File > Add older work.';

const VERBS: [field: keyof PlacementChange, verb: string][] = [
  ['offset', 'trim'],
  ['duration', 'trim'],
  ['start', 'move'],
  ['track', 'move'],
  ['fadeIn', 'fade'],
  ['fadeOut', 'fade'],
  ['fadeInShape', 'shape the fade of'],
  ['fadeOutShape', 'shape the fade of'],
  ['gain', 'set the gain of'],
  ['name', 'rename'],
];

function verbFor(change: PlacementChange): string {
  return VERBS.find(([field]) => change[field] !== undefined)?.[1] ?? (change.muted ? 'mute' : 'unmute');
}

const theClips = ({ length }: readonly unknown[]): string => (length === 1 ? 'the clip' : `${length} clips`);

export function openTimelineService(bench: Workbench): Service<typeof TIMELINE_COMMANDS> {
  let copied: Clip[] = [];
  let copiedMappings: readonly Mapping[] | undefined;
  /** Clips take their ids and mappings to a piece that does not have them yet. A further copy there leaves them behind. */
  let piecesWithCopied = new Set<string>();
  const current = (): Piece => bench.work.piece;

  function edit(label: string, piece: Piece, gesture?: string): void {
    checkRoom(current(), piece);
    bench.edit(label, { piece }, gesture);
  }

  function add(
    verb: string,
    clips: readonly Clip[],
    { gesture, ...destination }: Destination & { gesture?: string },
    mappings?: readonly Mapping[],
  ): string[] {
    const { piece, ids } = addClips(current(), clips, { ...destination, lengthOf: lengthsOn(bench) }, mappings);
    edit(`${verb} ${theClips(ids)}`, piece, gesture);
    return ids;
  }

  function copy(ids: string[]): void {
    if (ids.length === 0) return;
    [copied, copiedMappings] = [clipsWithIds(current().clips, ids), current().mappings];
    piecesWithCopied = new Set([bench.state.pieceId]);
  }

  return {
    handlers: {
      'timeline.place'({ changes, gesture }) {
        if (changes.length === 0) return;
        edit(`${verbFor(changes[0])} ${theClips(changes)}`, placeClips(current(), changes), gesture);
      },
      'timeline.addClips': ({ ids, ...destination }) =>
        add('add', clipsWithIds(allClips(bench.work), ids), destination, bench.work.sketchMappings),
      async 'timeline.addSounds'({ sounds: names, ...destination }) {
        const sounds = names.map((name) => resolveSound(name, '.'));
        for (const sound of sounds) await bench.sounds.open(sound);
        const clips = soundClips(sounds, bench.sounds.shelf);
        const ids = add('add', clips, destination);
        const wide = clips.find((_, at) => bench.sounds.shelf.file(sounds[at]).channels > 2);
        if (wide) bench.notify('warning', `${quoted(wide.name)} ${FOLDED}`);
        return ids;
      },
      async 'timeline.addPreset'({ name, ...destination }) {
        const preset = loadInput(name);
        await Promise.all(preset.clips.flatMap(clipSounds).map((sound) => bench.sounds.look(sound)));
        const { piece, ids, left } = addPiece(current(), preset, { ...destination, lengthOf: lengthsOn(bench) });
        edit(`add ${theClips(ids)}`, piece);
        if (left.length > 0) bench.notify('warning', `The piece was added without ${left.join('; ')}.`);
        return ids;
      },
      'timeline.remove': ({ ids }) => edit(`delete ${theClips(ids)}`, removeClips(current(), ids)),
      'timeline.copy': ({ ids }) => copy(ids),
      'timeline.cut'({ ids }) {
        copy(ids);
        if (ids.length > 0) piecesWithCopied.clear();
        edit(`cut ${theClips(ids)}`, removeClips(current(), ids));
      },
      'timeline.paste'({ start, track, gesture }) {
        if (copied.length === 0) throw new InputError('There is nothing to paste. Copy some clips first.');
        const top = copied.reduce((least, clip) => Math.min(least, clip.track), current().tracks.length);
        const wasPutBack = copied.some((clip) => current().clips.includes(clip));
        const isFirst = !wasPutBack && !piecesWithCopied.has(bench.state.pieceId);
        const ids = add(
          'paste',
          copied,
          { start, track: track ?? top, keepIds: isFirst, gesture },
          isFirst ? copiedMappings : [],
        );
        piecesWithCopied.add(bench.state.pieceId);
        const [lost, ...more] = copied.flatMap(({ id }, at) => (isFirst && id !== ids[at] ? at : []));
        if (lost !== undefined) {
          const others = more.length > 0 ? ` New ids were given to ${counted(more.length)} more.` : '';
          bench.notify(
            'warning',
            `Another clip here has the id ${quoted(copied[lost].id)}, so OSC knows the pasted one as ${quoted(ids[lost])}.${others}`,
          );
        }
        return ids;
      },
      'timeline.split'({ ids, time }) {
        const split = splitClips(current(), ids, time, lengthsOn(bench));
        edit(`split ${theClips(split.ids)}`, split.piece);
        return split.ids;
      },
      async 'timeline.freeze'({ ids }) {
        await bench.soundsReady();
        const clips = clipsWithIds(current().clips, ids).filter(({ kind }) => kind === 'generator' || kind === 'sound');
        const [problem] = clips.flatMap(clipSounds).flatMap((sound) => bench.sounds.problems.get(sound) ?? []);
        if (problem) throw new InputError(`A clip cannot be frozen without its sound. ${problem}`);
        const unchanged = revisionCheck(
          bench,
          clips.map(({ id }) => id),
        );
        const shelf = bench.sounds.shelf.copy();
        const lists = await inTurns(freezeEvents(clips, shelf, bench.work));
        unchanged();
        const events = new Map(clips.map(({ id }, at) => [id, lists[at]]));
        const frozen = mapClips(current(), ids, (clip) =>
          events.has(clip.id) ? frozenAs(withUsualEnd(clip, shelf), events.get(clip.id) ?? []) : clip,
        );
        edit(`freeze ${theClips(ids)}`, frozen);
      },
      'timeline.reseed'({ ids, seed, gesture }) {
        const reseeded = mapClips(current(), ids, (clip) =>
          clip.kind === 'generator' && clip.seed !== seed
            ? { ...clip, seed: seed ?? ((clip.seed % SEEDS) + randomInt(1, SEEDS)) % SEEDS }
            : clip,
        );
        edit(`reseed ${theClips(ids)}`, reseeded, gesture);
      },
      'timeline.soundOf': ({ id }) => wholeSoundOf(findClip(bench.work, id)),
      'track.add': () => edit('add a track', withTracks(current(), current().tracks.length + 1)),
      'track.change': ({ track, ...changes }) => edit('change the track', changeTrack(current(), track, changes)),
      'track.move': ({ track, to, gesture }) => edit('move the track', moveTrack(current(), track, to), gesture),
      'track.remove': ({ track }) => edit('remove the track', removeTrack(current(), track)),
    },
  };
}
