import type { SoundId } from '../../../core/events/sound-event';
import { isEndless } from '../../../core/piece/clip-content';
import type { Clip } from '../../../core/piece/piece';
import { corporaOf } from '../../../core/piece/piece-corpora';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import type { CLIP_COMMANDS, ClipView, ContentFacts } from '../../../core/protocol/subjects/clips';
import { choosableSounds, staleCorpus } from '../../material/sounds/chosen-sounds';
import type { Service } from '../service';
import { allClips, clipSounds, findClip } from '../work';
import type { Workbench } from '../workbench';
import { eventColumns, insightAt, measureContent, mostToFollow, noEvents } from './digest';

interface Measured {
  facts: ContentFacts;
  /** The sounds that it takes from a corpus. */
  chosen: SoundId[];
}

interface Seen {
  clip: Clip;
  /** All that the content's events depend on. */
  sources: unknown[];
  measured: Measured;
  view: ClipView;
}

const NOTHING = {};
const PLACEMENT = new Set(['id', 'duration', ...Object.keys(PLACEMENT_DEFAULTS)]);

/** Shows the work to the windows, measuring a clip's content again only when it has changed. */
export function openClipsService(bench: Workbench): Service<typeof CLIP_COMMANDS> {
  const { sounds } = bench;
  const seen = new Map<string, Seen>();
  let revision = 0;
  /** By the clips that have been measured since the last change. */
  let generated = 0;

  function sourcesOf(clip: Clip): unknown[] {
    return [
      ...Object.entries(clip).flatMap(([field, value]) => (PLACEMENT.has(field) ? [] : [value])),
      ...clipSounds(clip).map((sound) => sounds.entry(sound) ?? sounds.problems.get(sound)),
      isEndless(clip) && clip.offset + (clip.duration ?? 0),
    ];
  }

  function measure(clip: Clip): Measured {
    const playable = bench.playable(clip);
    const heard = playable && corporaOf([clip]).length > 0 ? new Set<SoundId>() : undefined;
    const facts = playable
      ? measureContent(playable, sounds.shelf, heard, mostToFollow(generated))
      : { eventCount: 0, length: 0, partial: false, problem: null };
    if (clip.kind === 'generator') generated += facts.eventCount;
    const missing = clipSounds(clip).find((sound) => sounds.problems.has(sound));
    const problem = missing ? (sounds.problems.get(missing) ?? null) : facts.problem;
    const chosen = heard && facts.partial ? choosableSounds(clip, sounds.shelf) : [...(heard ?? [])];
    return { facts: { ...facts, revision: ++revision, problem }, chosen };
  }

  /** A chosen sound is opened after the clip has been measured. */
  function problemOf({ facts, chosen }: Measured): string | null {
    const lost = chosen.find((sound) => sounds.problems.has(sound));
    return lost === undefined ? facts.problem : staleCorpus(sounds.problems.get(lost) ?? lost).message;
  }

  function viewOf<C extends Clip>(clip: C): ClipView<C> {
    const last = seen.get(clip.id);
    const present = sourcesOf(clip);
    // This thread also carries MIDI, so during a performance a change of settings alone is measured only at the end.
    const spared = clip.kind === 'generator' && bench.state.stage?.performing ? clip.settings : NOTHING;
    const same =
      last?.sources.length === present.length &&
      present.every((source, i) => source === last.sources[i] || source === spared);
    const sources = same ? last.sources : present;
    const measured = same ? last.measured : measure(clip);
    const problem = problemOf(measured);
    const content = same && last.view.content.problem === problem ? last.view.content : { ...measured.facts, problem };
    if (last?.clip === clip && last.view.content === content) return last.view as ClipView<C>;
    const { events, ...shown } = clip as C & { events?: unknown };
    const view = { ...shown, content } as unknown as ClipView<C>;
    seen.set(clip.id, { clip, sources, measured, view });
    return view;
  }

  bench.watch(() => {
    const { piece, sketch, variations, layout } = bench.work;
    generated = 0;
    const clips = piece.clips.map((clip) => viewOf(clip));
    const { loop, ...shown } = piece;
    bench.publish({ piece: { ...shown, clips }, sketch: viewOf(sketch), variations: variations.map(viewOf), layout });
    const ids = new Set(allClips(bench.work).map(({ id }) => id));
    for (const id of seen.keys()) if (!ids.has(id)) seen.delete(id);
    // The workbench opens them as part of their corpora, so that whoever waits for the sounds waits for these too.
    if (sounds.choose(new Set([...seen.values()].flatMap(({ measured }) => measured.chosen)))) bench.changed();
  });

  return {
    handlers: {
      'clip.insight'({ id, time }) {
        const playable = bench.playable(findClip(bench.work, id));
        return playable ? insightAt(playable, sounds.shelf, time) : null;
      },
      'clip.events'({ id, most }) {
        const clip = findClip(bench.work, id);
        const playable = bench.playable(clip);
        const { eventCount } = viewOf(clip).content;
        return playable && eventCount > 0 ? eventColumns(playable, sounds.shelf, most, eventCount) : noEvents();
      },
    },
  };
}
