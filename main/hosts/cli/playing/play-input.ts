import { InputError, within } from '../../../../core/base/input-error';
import type { Hertz } from '../../../../core/base/units';
import { isEndless } from '../../../../core/piece/clip-content';
import type { Piece } from '../../../../core/piece/piece';
import { audibleClips } from '../../../../core/piece/piece-events';
import { survey } from '../../../engine/offline/survey';
import { gesturesBeside } from '../../../engine/performance/take-names';
import type { FileWatch } from '../../../io/files/file-watch';
import { savePiece } from '../../../material/pieces/save';
import { followShelf } from '../../../material/sounds/changed-sounds';
import { prepareInput, type PreparedInput } from '../options/input-options';
import { warn } from '../terminal';
import { chooseHall, playInHall, type DeviceOptions } from './hall';
import { beginPerformance, hasPlayer, planPerformance, type PerformOptions } from './perform';
import { openControllers } from './play-controllers';

export type PlayOptions = PerformOptions & DeviceOptions;

/** Finds the faults that a render would, before the hall hears anything. */
function checkBeforehand({ path, piece, shelf, events }: PreparedInput, options: PlayOptions, sampleRate: Hertz): void {
  const endless = audibleClips(piece).some((clip) => clip.duration === undefined && isEndless(clip));
  if (endless && options.seconds === undefined) return;
  const end = within(path, () => survey(events(), shelf, sampleRate)).end / sampleRate;
  if (options.from < end) return;
  throw new InputError(
    `There is nothing to play from ${options.from} s, since the end is at ${+end.toFixed(3)} s. Start earlier.`,
  );
}

export async function playInput(input: string, options: PlayOptions, sampleRateGiven: boolean): Promise<void> {
  const live = hasPlayer(options);
  const performed = live || options.take !== undefined;
  // A rehearsal comes on stage as events, so its gestures are kept from here.
  let rehearsal: Piece | undefined;
  const keep = performed ? (piece: Piece): void => void (rehearsal = piece) : undefined;
  const prepared = await prepareInput(input, options, live || (performed && options.midiFile === undefined), keep);
  const hall = await chooseHall(options, sampleRateGiven);
  const plan = performed ? planPerformance(prepared, options, hall.devices, hall.sampleRate) : undefined;
  if (!plan?.staysOpen && !plan?.input) checkBeforehand(prepared, options, hall.sampleRate);
  const controllers = live ? await openControllers(prepared, options) : undefined;
  let watch: FileWatch | undefined;
  await playInHall(hall, {
    name: prepared.path,
    from: plan ? 0 : options.from,
    remedy: (time) => `To carry on, play again with --from ${Math.floor(time)}.`,
    async begin(engine) {
      if (!plan) {
        const loaded = { ...prepared, seconds: options.seconds };
        watch = followShelf(prepared.shelf, warn, () => engine.update('piece', loaded));
        return void engine.play('piece', loaded, { from: options.from });
      }
      if (rehearsal && plan.take) savePiece(gesturesBeside(plan.take), rehearsal);
      const live = await beginPerformance(engine, plan);
      watch = followShelf(prepared.shelf, warn, () => live.supply(prepared.shelf));
      controllers?.attach(live);
      return live;
    },
    end() {
      watch?.close();
      return controllers?.close();
    },
  });
}
