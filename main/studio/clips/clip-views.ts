import type { Steps } from '../../../core/base/steps';
import type { SoundId } from '../../../core/events/sound-event';
import { isEndless } from '../../../core/piece/clip-content';
import type { Track } from '../../../core/piece/mix/mix';
import { TURN_PARAMETERS } from '../../../core/piece/mix/parameters';
import type { Clip } from '../../../core/piece/piece';
import { corpusName } from '../../../core/piece/piece-corpora';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import type { ClipView, ContentFacts } from '../../../core/protocol/subjects/clips';
import { inTurns } from '../../io/threads/turns';
import { clipSounds, contentOf } from '../../material/pieces/clip-sounds';
import { choosableSounds, staleCorpus } from '../../material/sounds/chosen-sounds';
import type { SoundShelf } from '../../material/sounds/sound-shelf';
import { allClips, trackOf } from '../work';
import { describeFailure, type Workbench } from '../workbench';
import { measureContent, mostToFollow } from './digest';

interface Measured {
  facts: Omit<ContentFacts, 'revision'>;
  /** The sounds that it takes from a corpus. */
  chosen: SoundId[];
}

/** One state of a clip's content. */
interface Content {
  /** All that its events depend on. */
  sources: unknown[];
  revision: number;
  measured?: Measured;
}

interface Seen {
  clip: Clip;
  track: Track | undefined;
  content: Content;
  view?: ClipView;
  /** Nothing but a change of the clip or its sounds can change the view. */
  isFinal?: boolean;
}

interface Due extends Seen {
  playable: Clip | undefined;
  /** Why a sound of its own cannot be played. */
  missing: string | undefined;
}

const NOTHING = {};
/** The fields and lanes that act on the content's events only once those are made. */
const PLACEMENT = new Set([
  'id',
  'duration',
  'fadeInShape',
  'fadeOutShape',
  'lanes',
  ...Object.keys({ ...PLACEMENT_DEFAULTS, ...TURN_PARAMETERS }),
]);
const NO_EVENTS = { eventCount: 0, length: 0, partial: false, problem: null };

const provisional = new WeakSet<ContentFacts>();

/** While a content is being measured, its view has the new revision with the count and the length of the last. */
export function isMeasured(facts: ContentFacts): boolean {
  return !provisional.has(facts);
}

function sameItems(a: unknown[], b: unknown[], spared: unknown = NOTHING): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at] || item === spared);
}

function transposeAlike(a?: Track, b?: Track): boolean {
  return a?.transpose === b?.transpose && a?.lanes?.transpose === b?.lanes?.transpose;
}

const usesCorpus = (clip: Clip): boolean => clipSounds(clip).some((sound) => corpusName(sound) !== undefined);

/** Shows the work to the windows, measuring a clip's content, in turns, only when it has changed. */
export class ClipViews {
  private readonly seen = new Map<string, Seen>();
  /** So that a copy, a split or an undo measures nothing again. */
  private readonly remembered = new WeakMap<object, Content>();
  /** What the contents depend on, apart from their clips. */
  private soundStates = new Map<SoundId, unknown>();
  private wasPerforming = false;
  private revision = 0;
  private closed = false;

  constructor(private readonly bench: Workbench) {
    bench.watch(() => this.follow());
  }

  close(): void {
    this.closed = true;
  }

  private follow(): void {
    const { bench, seen } = this;
    const clips = allClips(bench.work);
    const allMayDiffer = this.noteCircumstances();
    const due: Due[] = [];
    for (const clip of clips) {
      const [last, track] = [seen.get(clip.id), trackOf(bench.work, clip)];
      if (allMayDiffer || last?.clip !== clip || !transposeAlike(last.track, track)) this.see(clip, track, due);
    }
    if (seen.size > clips.length) {
      const ids = new Set(clips.map(({ id }) => id));
      for (const id of seen.keys()) if (!ids.has(id)) seen.delete(id);
    }
    if (due.length > 0) {
      const choosesSounds = due.some(({ clip }) => usesCorpus(clip));
      const measuring = inTurns(this.measureAll(due, bench.sounds.shelf.copy()));
      const isDone = due.every(({ content }) => content.measured);
      if (!isDone)
        bench.finishLater(
          measuring.then(() => this.closed || this.show()),
          choosesSounds,
        );
    }
    this.show();
  }

  /** True if a sound has changed, or a performance has begun or ended. */
  private noteCircumstances(): boolean {
    const { sounds, soundsInUse, state } = this.bench;
    const [before, wasPerforming] = [this.soundStates, this.wasPerforming];
    this.soundStates = new Map(soundsInUse.map((sound) => [sound, sounds.entry(sound) ?? sounds.problems.get(sound)]));
    this.wasPerforming = Boolean(state.stage?.performing);
    const differs = (sound: SoundId): boolean => before.has(sound) && before.get(sound) !== this.soundStates.get(sound);
    return wasPerforming !== this.wasPerforming || soundsInUse.some(differs);
  }

  private sourcesOf(clip: Clip, track: Track | undefined): unknown[] {
    const sources: unknown[] = [isEndless(clip) && clip.offset + (clip.duration ?? 0)];
    for (const field in clip) if (!PLACEMENT.has(field)) sources.push(field, clip[field as keyof Clip]);
    for (const address in clip.lanes) if (!PLACEMENT.has(address)) sources.push(address, clip.lanes[address]);
    const drawn = track?.lanes?.transpose;
    sources.push(drawn ?? track?.transpose ?? 0, drawn && clip.start - clip.offset);
    for (const sound of clipSounds(clip)) sources.push(this.soundStates.get(sound));
    return sources;
  }

  private see(clip: Clip, track: Track | undefined, due: Due[]): void {
    const { bench, seen } = this;
    const last = seen.get(clip.id);
    const sources = this.sourcesOf(clip, track);
    // The sound needs the processor, so during a performance a change of settings alone is measured only at the end.
    const spared = clip.kind === 'generator' && this.wasPerforming ? clip.settings : NOTHING;
    let content = last && sameItems(sources, last.content.sources, spared) ? last.content : undefined;
    if (!content) {
      const known = this.remembered.get(contentOf(clip));
      const measured = known && sameItems(sources, known.sources) ? known.measured : undefined;
      content = { sources, revision: ++this.revision, measured };
      const [missing] = clipSounds(clip).flatMap((sound) => bench.sounds.problems.get(sound) ?? []);
      if (!measured) due.push({ clip, track, content, playable: bench.playable(clip), missing });
    }
    const view = last?.view && (last.clip === clip ? last.view : viewWith(clip, last.view.content));
    seen.set(clip.id, { clip, track, content, view });
  }

  private *measureAll(due: Due[], shelf: SoundShelf): Steps {
    let generated = 0;
    for (const one of due) {
      const { clip, content } = one;
      const steps = measure(one, shelf, mostToFollow(generated));
      // What a later edit has left behind is given up.
      while (!content.measured && !this.closed && this.seen.get(clip.id)?.content === content) {
        content.measured = steps.next().value ?? undefined;
        yield;
      }
      if (clip.kind === 'generator') generated += content.measured?.facts.eventCount ?? 0;
      if (content.measured?.facts.partial === false) this.remembered.set(contentOf(clip), content);
    }
  }

  private factsOf({ revision, measured }: Content, last: ContentFacts | undefined): ContentFacts {
    const isCurrent = last?.revision === revision;
    if (!measured) {
      const facts = isCurrent ? last : Object.assign({}, NO_EVENTS, last, { revision });
      provisional.add(facts);
      return facts;
    }
    // A chosen sound is opened after the clip has been measured.
    const { problems } = this.bench.sounds;
    const lost = measured.chosen.find((sound) => problems.has(sound));
    const problem = lost === undefined ? measured.facts.problem : staleCorpus(problems.get(lost) ?? lost).message;
    return isCurrent && isMeasured(last) && last.problem === problem
      ? last
      : Object.assign({}, measured.facts, { revision, problem });
  }

  private show(): void {
    const { bench } = this;
    const { piece, sketch, variations, layout } = bench.work;
    const chosen = new Set<SoundId>();
    const viewOf = <C extends Clip>(clip: C): ClipView<C> => {
      const seen = this.seen.get(clip.id) as Seen;
      if (seen.isFinal) return seen.view as ClipView<C>;
      seen.isFinal = seen.content.measured?.chosen.length === 0;
      const facts = this.factsOf(seen.content, seen.view?.content);
      if (seen.view?.content !== facts) seen.view = viewWith(clip, facts);
      for (const sound of seen.content.measured?.chosen ?? []) chosen.add(sound);
      return seen.view as ClipView<C>;
    };
    const clips = piece.clips.map(viewOf);
    const { loop, ...shown } = piece;
    bench.publish({ piece: { ...shown, clips }, sketch: viewOf(sketch), variations: variations.map(viewOf), layout });
    // The workbench opens them as part of their corpora, so that whoever waits for the sounds waits for these too.
    if (bench.sounds.choose(chosen)) bench.changed();
  }
}

function viewWith(clip: Clip, content: ContentFacts): ClipView {
  // For thousands of clips, spreading is many times slower.
  const view: Record<string, unknown> = {};
  for (const field in clip) if (field !== 'events') view[field] = clip[field as keyof Clip];
  view.content = content;
  return view as ClipView;
}

function* measure({ clip, track, playable, missing }: Due, shelf: SoundShelf, most: number): Steps<Measured> {
  const heard = playable && usesCorpus(clip) ? new Set<SoundId>() : undefined;
  try {
    const facts = playable ? yield* measureContent(playable, shelf, track, heard, most) : NO_EVENTS;
    const chosen = heard && facts.partial ? choosableSounds(clip, shelf) : [...(heard ?? [])];
    return { facts: { ...facts, problem: missing ?? facts.problem }, chosen };
  } catch (error) {
    return { facts: { ...NO_EVENTS, problem: describeFailure(error) }, chosen: [] };
  }
}

/** Those of a clip of the piece, the sketch or a variation, once it has been measured. */
export async function measuredFacts(bench: Workbench, id: string): Promise<ContentFacts | undefined> {
  for (;;) {
    const { sketch, variations, piece } = bench.state;
    const facts = [sketch, ...variations, ...piece.clips].find((view) => view.id === id)?.content;
    if (!facts || isMeasured(facts) || !(await bench.watchersDone())) return facts;
  }
}
