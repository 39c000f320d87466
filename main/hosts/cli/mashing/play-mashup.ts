import { InputError } from '../../../../core/base/input-error';
import { usualFolder } from '../../../composers/mashup/running/beginning';
import { Installation } from '../../../composers/mashup/running/installation';
import { freeTakePath } from '../../../engine/performance/take-names';
import { chooseHall, playInHall } from '../playing/hall';
import { beginPerformance } from '../playing/perform';
import { tell } from '../terminal';
import { prepare, setupOf, type MashupOptions } from './mashup-options';

export async function playMashup(words: string, options: MashupOptions, flags: string[]): Promise<void> {
  const { layout, seconds } = options;
  if (layout === undefined) throw new InputError('--play needs --layout, as in: --layout ring-8');
  const setup = setupOf(words, options);
  const take = options.take === undefined ? undefined : freeTakePath(options.take);
  const hall = await chooseHall({ ...options, layout }, flags.includes('--sample-rate'));
  const folder = options.folder ?? usualFolder(setup.seeds);
  const installation = await Installation.open({ ...setup, folder, take, seconds });
  try {
    prepare(installation.mashup, options);
    tell('Looking for the first sound.');
    const plan = await installation.plan();
    await playInHall(hall, {
      name: plan.piece.title,
      from: 0,
      async begin(engine) {
        const live = await beginPerformance(engine, plan);
        installation.begin(live);
        return live;
      },
    });
  } finally {
    await installation.close();
  }
}
