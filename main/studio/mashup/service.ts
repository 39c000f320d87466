import { resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { MASHUP_COMMANDS, MashupChoice, MashupState } from '../../../core/protocol/subjects/mashup';
import { checkedAccess, type Access } from '../../composers/mashup/repository/access';
import { checkLibraries, seedsOf, usualFolder } from '../../composers/mashup/running/beginning';
import type { Installation } from '../../composers/mashup/running/installation';
import { mashupView } from '../../composers/mashup/running/mashup-view';
import type { LivePerformance } from '../../engine/live/live-performance';
import { DeferredSave } from '../deferred-save';
import type { Service } from '../service';
import type { StudioStage } from '../stage/studio-stage';
import { newTakePath } from '../stage/take-path';
import type { Workbench } from '../workbench';
import { KEPT_CHOICE } from './kept-choice';

interface Run {
  installation?: Installation;
  live?: LivePerformance;
  isStopped: boolean;
  /** Settles when all that it had open is closed. */
  over?: Promise<unknown>;
}

function accessOf({ online, contact, ytDlp, classifier }: MashupChoice, freesoundKey: string): Access {
  return { online, contact, ytDlp, freesoundKey, classifier: classifier ? { model: classifier } : undefined };
}

export function openMashupService(bench: Workbench, stage: StudioStage): Service<typeof MASHUP_COMMANDS> {
  let key = '';
  let run: Run | undefined;
  const warn = (message: string): void => bench.notify('warning', message);
  const first: MashupChoice = { ...KEPT_CHOICE.load(warn), online: false, hasFreesoundKey: false };
  const saving = new DeferredSave(
    () => KEPT_CHOICE.save(bench.state.mashup.choice, warn),
    (error) => bench.report(error),
  );
  bench.publish({ mashup: { choice: first, status: 'stopped', view: null } });
  const publish = (changes: Partial<MashupState['mashup']>): void =>
    bench.publish({ mashup: { ...bench.state.mashup, ...changes } });

  function running(): Installation {
    if (run?.installation && !run.isStopped) return run.installation;
    throw new InputError('No mashup is running. Start one first.');
  }

  async function open(): Promise<Installation> {
    const { words, libraries, online, recording, composition, repository } = bench.state.mashup.choice;
    const seeds = seedsOf(words);
    if (!online && libraries.length === 0) throw new InputError('Choose a library of your own sounds, or go online.');
    const { Installation } = await import('../../composers/mashup/running/installation');
    const { document, stage: staging } = bench.state;
    return Installation.open({
      ...{ seeds, composition, settings: repository, folder: usualFolder(seeds) },
      libraries: checkLibraries(libraries),
      access: accessOf(bench.state.mashup.choice, key),
      take: recording ? newTakePath(seeds.join(', '), document.path, staging.choice.folder) : undefined,
      warn,
    });
  }

  async function perform(own: Run, onSounding: () => void): Promise<void> {
    try {
      const installation = (own.installation = await open());
      if (own.isStopped) return;
      installation.onChange = () => publish({ view: mashupView(installation.mashup) });
      installation.onChange();
      const plan = await installation.plan();
      if (own.isStopped) return;
      const live = (own.live = await stage.startMashup(plan));
      if (own.isStopped) return void (await live.end());
      // After a panic, nothing may begin again by itself.
      live.on('action', ({ kind }) => kind === 'panic' && void live.end());
      installation.begin(live);
      publish({ status: 'playing' });
      onSounding();
      await live.over;
    } finally {
      own.isStopped = true;
      await own.installation?.close();
      run = undefined;
      publish({ status: 'stopped', view: null });
    }
  }

  async function stop(): Promise<void> {
    if (!run) return;
    run.isStopped = true;
    await Promise.all([run.live ? run.live.end() : run.installation?.close(), run.over]);
  }

  return {
    handlers: {
      'mashup.choose'({ freesoundKey, ...changes }) {
        const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
        const newKey = freesoundKey?.trim() ?? key;
        const before = bench.state.mashup.choice;
        const choice = { ...before, ...given, hasFreesoundKey: newKey !== '' };
        const access = accessOf(choice, newKey);
        const isOtherAccess = JSON.stringify(access) !== JSON.stringify(accessOf(before, key));
        if (isOtherAccess) checkedAccess(access);
        if (changes.libraries) choice.libraries = [...new Set(changes.libraries.map((folder) => resolve(folder)))];
        const mashup = run?.isStopped ? undefined : run?.installation?.mashup;
        if (isOtherAccess) mashup?.repository.allow(access);
        key = newKey;
        publish({ choice });
        saving.request();
        mashup?.adjust(choice.composition, choice.repository);
      },
      'mashup.start'() {
        if (run) throw new InputError('A mashup is running already. Stop it first.');
        const own: Run = (run = { isStopped: false });
        publish({ status: 'gathering' });
        return new Promise<void>((sounding, refused) => {
          own.over = perform(own, sounding).then(sounding, refused);
        });
      },
      'mashup.stop': stop,
      'mashup.steer': ({ how, word, on }) => running().mashup.steer(how, word, on),
      'mashup.save': ({ path }) => running().save(resolve(path)),
    },
    close() {
      saving.close();
      return stop();
    },
  };
}
