import { basename, join, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { checkedForm } from '../../../core/base/stored-document';
import { originals } from '../../../core/events/derived-sound';
import type { SoundId } from '../../../core/events/sound-event';
import type { ALLOY_COMMANDS } from '../../../core/protocol/subjects/alloy';
import { draftPlacing, draftRecipe, draftSchema, draftSound, type AlloyDraft } from '../../../core/sounds/alloy/draft';
import { mapPair, type Pair } from '../../../core/sounds/alloy/material';
import { refuseOverwriting } from '../../io/files/same-file';
import { userFolder } from '../../io/settings/user-folder';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { spectralPool } from '../../material/alloy/spectral-pool';
import { SpectralRenderer } from '../../material/alloy/spectral-renderer';
import { overFullScale, writeWav } from '../../material/alloy/write-wav';
import { alloyPiece } from '../../material/pieces/alloy-piece';
import { savePiece } from '../../material/pieces/save';
import { resolveSound, soundPath } from '../../material/sound-paths';
import { versionOf } from '../../material/sounds/derived/made-sounds';
import type { Service } from '../service';
import type { Workbench } from '../workbench';
import { keepDraft } from './kept-draft';
import { sweepMadeSounds } from './sweeping';

export function openAlloyService(bench: Workbench): Service<typeof ALLOY_COMMANDS> {
  const kept = keepDraft(bench);
  const stopSweeping = sweepMadeSounds(bench);
  // Apart, so that the pictures follow while a long file is written.
  const [picturing, writing] = [spectralPool(1), new SpectralRenderer()];
  bench.publish({ alloyPiece: join(userFolder(), 'alloy-page.spindrift') });

  async function open(sound: SoundId): Promise<SoundFile> {
    await bench.sounds.open(sound);
    return bench.sounds.shelf.file(sound);
  }

  const sourcesOf = async ({ a, b }: AlloyDraft): Promise<Pair<SoundFile>> => [await open(a), await open(b)];

  return {
    handlers: {
      async 'alloy.set'({ gesture, settings, placing, ...changes }) {
        for (const side of ['a', 'b'] as const) {
          const name = changes[side];
          if (name !== undefined) await open((changes[side] = resolveSound(name, '.')));
        }
        const before = bench.state.alloy;
        const alloy = checkedForm(draftSchema, {
          ...before,
          ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
          settings: { ...before.settings, ...settings },
          placing: { ...before.placing, ...placing },
        });
        // It refuses sounds that nest too deeply.
        originals(draftSound(alloy));
        if (JSON.stringify(alloy) !== JSON.stringify(before)) bench.edit('change the alloy', { alloy }, gesture);
      },
      async 'alloy.pictures'() {
        const draft = bench.state.alloy;
        const sources = await sourcesOf(draft);
        const convolution = draft.method === 'convolve' ? await open(draftSound(draft)) : undefined;
        const version = mapPair(sources, versionOf).join('\n');
        return picturing.call('picture', { sources, version, settings: draft.settings, convolution });
      },
      async 'alloy.stage'() {
        const draft = bench.state.alloy;
        const piece = alloyPiece(draftRecipe(draft), [draft.a, draft.b], await sourcesOf(draft), draftPlacing(draft));
        savePiece(bench.state.alloyPiece, piece);
      },
      async 'alloy.save'({ path }) {
        const draft = bench.state.alloy;
        if (!/\.wav$/i.test(path)) throw new InputError(`${path}: give the file a name that ends in .wav.`);
        refuseOverwriting([path], [draftSound(draft), ...bench.soundsInUse].flatMap(originals).map(soundPath));
        const sources = await sourcesOf(draft);
        const job = { recipe: draftRecipe(draft), sources, path: resolve(path), bits: '32f' } as const;
        const { peak } = await writeWav(writing, job);
        if (peak > 1) bench.notify('warning', overFullScale(basename(path), peak));
      },
    },
    async close() {
      kept.close();
      stopSweeping();
      await Promise.all([picturing.close(), writing.close()]);
    },
  };
}
