import type { EventEmitter } from 'node:events';
import { describeMessage } from '../../../core/control/midi/source-words';
import type { StageAction } from '../../../core/performance/actions';
import { clipOf } from '../../../core/piece/mappings/mapping';
import { SKETCH } from '../../../core/protocol/subjects/clips';
import {
  playedOf,
  type CONTROL_COMMANDS,
  type ControlSignals,
  type Played,
} from '../../../core/protocol/subjects/control';
import { Controllers } from '../../control/controllers';
import { lastingNames, portsFor } from '../../control/midi-input';
import { ThreadedPorts } from '../../control/threaded-ports';
import { type LivePerformance } from '../../engine/live/live-performance';
import { type LiveSet } from '../../engine/live/live-set';
import type { Service } from '../service';
import type { StudioStage } from '../stage/studio-stage';
import type { Workbench } from '../workbench';
import { IdleEdits } from './idle-edits';
import { isAllSoundOff, Learner } from './learner';
import { editMappings, playedPiece } from './played';
import { StudioPorts } from './studio-ports';

/** However fast messages come, the windows are told this often. */
const SHOW_EVERY_MS = 33;
const MOST_LETTERS = 120;

export function openControlService(
  bench: Workbench,
  stage: StudioStage,
  panic: () => void,
): Service<typeof CONTROL_COMMANDS> {
  const learner = new Learner(bench, () => followPanicControls());
  const edits = new IdleEdits(bench);
  let chosen: Played = 'piece';
  let heard: ControlSignals['heard'] | undefined;
  let showing: NodeJS.Timeout | undefined;
  const played = (): Played => playedOf(bench.state.stage.performing, chosen);

  function showSoon(news?: ControlSignals['heard']): void {
    if (news) heard = { ...heard, ...news };
    showing ??= setTimeout(() => {
      if (heard) bench.signal('heard', heard);
      bench.publish({ playedValues: controllers.mapper.values });
      heard = showing = undefined;
    }, SHOW_EVERY_MS);
  }

  function act(action: StageAction): void {
    showSoon();
    if (action.kind === 'group') return stage.groups.move(action.group, action.level);
    const missesMashup = bench.state.stage.performing === 'mashup' && ('clip' in action || action.kind === 'mix');
    if (stage.set) stage.set.act(action);
    else if (stage.live && !missesMashup) stage.live.act(action);
    else if (action.kind === 'set' || action.kind === 'mix') edits.take(action);
    else if (action.kind === 'panic') panic();
  }

  const threaded = new ThreadedPorts(bench.panicLine, () => controllers.play([{ kind: 'panic' }]));
  const controllers: Controllers = new Controllers(
    playedPiece(bench, chosen),
    {
      act,
      warn: (message) => bench.notify('warning', message),
      live: () => (bench.state.stage.performing === 'mashup' ? undefined : (stage.set?.playing?.live ?? stage.live)),
      onMidiLink: (problem, controller) => {
        if (problem && (stage.live || stage.set)) bench.notify('warning', problem);
        ports.showProblem(controller, problem ?? null);
      },
      onMidi(given) {
        // What is learnt from a lone controller answers to any, so that it outlasts a change of their order.
        const isAlone = bench.state.controllers.filter(({ port }) => port !== null).length < 2;
        const message = isAlone ? { ...given, controller: undefined } : given;
        showSoon({ midi: describeMessage(message) });
        return learner.hear(message);
      },
      onOsc({ address, values }) {
        const shown = values.slice(0, 4).map((value) => (typeof value === 'number' ? +value.toPrecision(4) : value));
        showSoon({ osc: [address, ...shown].join(' ').slice(0, MOST_LETTERS) });
      },
    },
    threaded,
  );
  const ports: StudioPorts = new StudioPorts(bench, controllers);

  function followPanicControls(): void {
    const sources = controllers.mapper.panicSources;
    threaded.panicOn(learner.isLearning ? sources.filter(isAllSoundOff) : sources);
  }

  function follow(): void {
    controllers.follow(stage.set?.played ?? playedPiece(bench, played()));
    followPanicControls();
    bench.publish({ sketchMappings: bench.work.sketchMappings ?? null, playedValues: controllers.mapper.values });
  }

  bench.watch(follow);
  function takeUp(live: LivePerformance | LiveSet): void {
    learner.stop();
    controllers.mapper.forget();
    follow();
    // A fader that was left down must not let the performance begin at full level.
    const { level } = controllers.mapper;
    if (level !== live.level) live.act({ kind: 'level', level });
    (live as EventEmitter<{ action: [StageAction] }>).on(
      'action',
      (action) => action.kind === 'level' && controllers.mapper.note(action),
    );
    void live.over.then(() => {
      if (!stage.live && !stage.set) controllers.mapper.forget();
      follow();
    });
  }
  stage.on('begun', (live) => takeUp(live.on('values', () => showSoon())));
  stage.on('setBegun', (set) => takeUp(set.on('start', () => controllers.mapper.forget()).on('change', follow)));
  follow();

  return {
    handlers: {
      async 'control.ports'() {
        const found = await portsFor();
        return {
          names: lastingNames(found.names()),
          outputs: lastingNames(found.outputs()),
          problem: found.problem ?? null,
        };
      },
      'control.midi': (change) => ports.chooseMidi(change),
      'control.osc': (change) => ports.chooseOsc(change),
      'control.choose'(choice) {
        chosen = choice.played;
        follow();
      },
      'control.map': ({ of, mappings, gesture }) => editMappings(bench, of, mappings ?? undefined, gesture),
      'control.learn'({ target, adds }) {
        if (!target) return learner.stop();
        const clip = clipOf(target);
        learner.begin(
          target,
          clip === SKETCH ? 'sketch' : clip !== undefined || target.kind === 'mix' ? 'piece' : played(),
          adds,
        );
      },
      'control.act': ({ action }) => controllers.play([action]),
    },
    async close() {
      learner.stop();
      await ports.close();
      await threaded.close();
      edits.close();
      clearTimeout(showing);
    },
  };
}
