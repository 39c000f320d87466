import { randomInt, randomUUID } from 'node:crypto';
import { InputError } from '../../../core/base/input-error';
import { labelAt } from '../../../core/base/parameters/addresses';
import { defaultSettings, listParameters, settingAt, withSetting } from '../../../core/base/parameters/parameters';
import { carriedOver } from '../../../core/generators/carried-over';
import { findGenerator } from '../../../core/generators/registry';
import { addClips } from '../../../core/piece/edits/add-clips';
import { shownLength } from '../../../core/piece/edits/extent';
import { movedMappings } from '../../../core/piece/edits/mappings';
import { withoutStrayLanes } from '../../../core/piece/edits/stray-lanes';
import { clipOf } from '../../../core/piece/mappings/mapping';
import { clipTable } from '../../../core/piece/mix/tables';
import type { GeneratorClip } from '../../../core/piece/piece';
import { sameRecipe, withKept, withVariation } from '../../../core/piece/variations';
import type { SKETCH_COMMANDS } from '../../../core/protocol/subjects/sketch';
import { inTurns } from '../../io/threads/turns';
import { loadInput } from '../../material/pieces/load-input';
import { measuredFacts } from '../clips/clip-views';
import type { Harvesting } from '../corpus/harvesting';
import type { Service } from '../service';
import { plainSketch } from '../work';
import type { Workbench } from '../workbench';
import { chosenDescriptors } from './choices';
import { generatorClip, settingChanger } from './settings';

/** Short enough to note down. */
const MOST_SEED = 999_999;

function freshSeed(used: readonly GeneratorClip[]): number {
  const seed = randomInt(1, MOST_SEED + 1);
  return used.some((clip) => clip.seed === seed) ? freshSeed(used) : seed;
}

export function openSketchService(bench: Workbench, harvesting: Harvesting): Service<typeof SKETCH_COMMANDS> {
  function editBoth(label: string, clip: GeneratorClip, variations: readonly GeneratorClip[]): void {
    const gesture = randomUUID();
    bench.edit(label, { variations }, gesture);
    const fitting = withoutStrayLanes(clip);
    const lost = Object.keys(clip.lanes ?? {}).filter((address) => !fitting.lanes?.[address]);
    const table = clipTable(generatorClip(bench, clip.id));
    bench.editClip(label, lost.length > 0 ? fitting : clip, gesture);
    if (lost.length === 0) return;
    const names = lost.map((address) => labelAt(table, address)).join(', ');
    bench.notify(
      'warning',
      `This generator has no place for these lanes, so they were removed: ${names}. Undo brings them back.`,
    );
  }

  function replaceSketch(
    label: string,
    { name, generator, settings, seed }: GeneratorClip,
    sketchMappings = bench.work.sketchMappings,
  ): void {
    const { sketch, variations } = bench.work;
    bench.edit(label, {
      sketch: { ...plainSketch(), name, generator, settings, seed },
      sketchMappings,
      variations: withVariation(variations, sketch),
    });
  }

  return {
    handlers: {
      'clip.set': settingChanger(bench, harvesting),
      'clip.setSeed'({ id, seed, gesture }) {
        const clip = generatorClip(bench, id);
        if (seed !== clip.seed) bench.editClip('change the seed', { ...clip, seed }, gesture);
      },
      async 'clip.setGenerator'({ id, generator }) {
        const clip = generatorClip(bench, id);
        if (generator === clip.generator) return;
        const settings = carriedOver(clip.settings, findGenerator(clip.generator), findGenerator(generator));
        editBoth('change the generator', { ...clip, generator, settings }, withVariation(bench.work.variations, clip));
        await bench.soundsReady();
      },
      async 'clip.choices'({ id, most }) {
        const count = (await measuredFacts(bench, id))?.eventCount;
        const clip = bench.playable(generatorClip(bench, id));
        return clip && count ? inTurns(chosenDescriptors(clip, bench.sounds.shelf.copy(), most / count)) : [];
      },
      'clip.setName'({ id, name }) {
        const clip = generatorClip(bench, id);
        if (name !== clip.name) bench.editClip('rename', { ...clip, name });
      },
      async 'sketch.load'({ preset }) {
        const piece = loadInput(preset);
        const clip = piece.clips.find((candidate) => candidate.kind === 'generator');
        if (!clip) throw new InputError(`${preset} has no generator clip to shape. Open it as a piece instead.`);
        // A preset without mappings leaves the controller as it was set up.
        const mappings = piece.mappings && [
          ...movedMappings(piece.mappings, new Map([[clip.id, bench.work.sketch.id]])),
          ...piece.mappings.filter(({ to }) => clipOf(to) === undefined),
        ];
        replaceSketch('load a preset', { ...clip, name: clip.name || piece.title }, mappings);
        await bench.soundsReady();
      },
      'sketch.reset'() {
        const { sketch } = bench.work;
        const { parameters } = findGenerator(sketch.generator);
        const settings = listParameters(parameters)
          .filter(([, { kind }]) => kind === 'sound' || kind === 'corpus')
          .reduce(
            (all, [address]) => withSetting(all, address, settingAt(sketch.settings, address)),
            defaultSettings(parameters),
          );
        replaceSketch('start a new sketch', { ...plainSketch(), generator: sketch.generator, settings });
      },
      'variation.fire'({ id, heard }) {
        const clip = generatorClip(bench, id);
        const { variations } = bench.work;
        const fired = { ...clip, seed: freshSeed([clip, ...variations]) };
        // What lies between two firings, edited but never heard, would only crowd the list.
        const passing = !heard && variations.some(({ seed }) => seed === clip.seed);
        const earlier = passing ? variations : withVariation(variations, clip);
        editBoth('fire a variation', fired, withVariation(earlier, fired));
      },
      'variation.recall'({ id, into }) {
        const { name, generator, settings, seed } = generatorClip(bench, id);
        const clip = generatorClip(bench, into);
        const recalled = { ...clip, generator, settings, seed, ...(clip === bench.work.sketch && { name }) };
        if (!sameRecipe(clip, recalled)) {
          editBoth('recall a variation', recalled, withVariation(bench.work.variations, clip));
        }
      },
      'variation.keep'({ id, kept }) {
        const clip = generatorClip(bench, id);
        const listed = kept ? withVariation(bench.work.variations, clip) : bench.work.variations;
        const variations = listed.map((other) => (sameRecipe(other, clip) ? withKept(other, kept) : other));
        if (variations.some((variation, index) => variation !== bench.work.variations[index])) {
          bench.edit(kept ? 'keep a variation' : 'let a variation go', { variations });
        }
      },
      async 'variation.place'({ id, start = bench.state.transport.position }) {
        await bench.watchersDone();
        const { sketch, variations, piece: shown } = bench.state;
        const lengths = new Map([sketch, ...variations, ...shown.clips].map((clip) => [clip.id, clip.content.length]));
        const { piece } = addClips(
          bench.work.piece,
          [generatorClip(bench, id)],
          {
            start,
            lengthOf: (clip) => shownLength(clip, lengths.get(clip.id) ?? 0),
          },
          bench.work.sketchMappings,
        );
        bench.edit('add to the timeline', { piece });
        const placed = piece.clips[piece.clips.length - 1];
        return { id: placed.id, track: placed.track, start: placed.start };
      },
      'variation.delete'({ id }) {
        const variations = bench.work.variations.filter((variation) => variation.id !== id);
        if (variations.length < bench.work.variations.length) bench.edit('delete a variation', { variations });
      },
    },
  };
}
