import { InputError } from '../../../core/base/input-error';
import { quoted } from '../../../core/base/text/wording';
import { applyingRules, takenByRules } from '../../../core/events/editing/apply-rules';
import { packMarks, unpackMarks, type Marks, type PackedMarks } from '../../../core/events/editing/marks';
import { soundsOfRules, type RuleSet } from '../../../core/events/editing/rule';
import { addClips } from '../../../core/piece/edits/add-clips';
import { mapClips } from '../../../core/piece/edits/place-clips';
import type { Clip, EventsClip } from '../../../core/piece/piece';
import type { EVENTS_COMMANDS } from '../../../core/protocol/subjects/events';
import type { SoundCatalogue } from '../../../core/sounds/sound-catalogue';
import { inTurns } from '../../io/threads/turns';
import { exampleRules, loadRules, mapRuleSounds, saveRules } from '../../material/pieces/rule-files';
import { resolveSound } from '../../material/sound-paths';
import type { Service } from '../service';
import { checkRoom, prepareFrozen } from '../timeline/frozen-room';
import { lengthsOn } from '../timeline/lengths';
import type { Workbench } from '../workbench';
import { contentFinder } from './contents';
import { eventRows } from './event-rows';

function marksIn({ events }: EventsClip, among?: PackedMarks): Marks | undefined {
  return among === undefined ? undefined : unpackMarks(among, events.length);
}

/** What stays the same object for as long as a clip's events do. */
const identityOf = (clip: Clip): object => (clip.kind === 'events' ? clip.events : clip);

export function openEventsService(bench: Workbench): Service<typeof EVENTS_COMMANDS> {
  const { sounds } = bench;
  const find = contentFinder(bench);
  const selections = new WeakMap<object, PackedMarks>();
  /** An edit that needs no sound's length can be made even while the sound is missing. */
  const catalogue: SoundCatalogue = {
    reader: (sound) => sounds.shelf.reader(sound),
    corpus: (name) => sounds.shelf.corpus(name),
    duration(sound) {
      if (sounds.isOpen(sound)) return sounds.shelf.duration(sound);
      throw new InputError(`This needs the length of a sound that is missing. ${sounds.problems.get(sound)}`);
    },
  };

  async function withSoundsOpen(given: RuleSet): Promise<RuleSet> {
    const rules = mapRuleSounds(given, (sound) => resolveSound(sound, '.'));
    for (const sound of soundsOfRules(rules)) if (!sounds.isOpen(sound)) await sounds.open(sound);
    await bench.soundsReady();
    return rules;
  }

  /** Returns the clip's id on the timeline. */
  function keep(label: string, before: Clip, after: EventsClip): string {
    const { piece: old } = bench.work;
    const isInPiece = old.clips.includes(before);
    const { piece, ids } = isInPiece
      ? { piece: mapClips(old, [before.id], () => after), ids: [before.id] }
      : addClips(old, [after], { start: bench.state.transport.position, lengthOf: lengthsOn(bench) });
    checkRoom(old, piece);
    bench.edit(before.kind === 'events' ? label : `freeze and ${label}`, { piece });
    if (before.kind === 'events') return ids[0];
    const where = isInPiece ? '' : ` onto track ${piece.clips[piece.clips.length - 1].track + 1} of the timeline`;
    const name = quoted(before.name || before.id);
    bench.notify('info', `${name} was frozen${where}, so that its events can be edited. Undo takes both back.`);
    return ids[0];
  }

  return {
    handlers: {
      async 'events.overview'({ id }) {
        await bench.soundsReady();
        const { clip, revision, frozen } = await find(id);
        const count = frozen.events.length;
        const selected = selections.get(identityOf(clip)) ?? '';
        return { revision, count, rows: await inTurns(eventRows(frozen.events, 0, count, sounds)), selected };
      },
      'events.read': async ({ id, revision, from, to }) =>
        inTurns(eventRows((await find(id, revision)).frozen.events, from, to, sounds)),
      async 'events.match'({ id, revision, rules: given, among }) {
        const rules = await withSoundsOpen(given);
        const { frozen } = await find(id, revision);
        return packMarks(await inTurns(takenByRules(frozen.events, rules, catalogue, marksIn(frozen, among))));
      },
      async 'events.edit'({ id, revision, rules: given, among, label }) {
        const rules = await withSoundsOpen(given);
        const { frozen: before } = await find(id, revision);
        const edited = applyingRules(before.events, rules, catalogue, marksIn(before, among));
        const { events, taken, results, remarks } = await inTurns(edited);
        await inTurns(prepareFrozen({ ...before, events }));
        // The clip may have been moved meanwhile, and if its events have changed, this refuses.
        const { clip, frozen } = await find(id, revision);
        for (const remark of remarks) bench.notify('warning', remark);
        if (events === before.events) return clip.id;
        selections.set(identityOf(clip), packMarks(taken)).set(events, packMarks(results));
        return keep(label, clip, { ...frozen, events });
      },
      'rules.examples': exampleRules,
      'rules.load': ({ path }) => loadRules(path),
      'rules.save': ({ path, rules }) => saveRules(path, rules),
    },
  };
}
