import type { CheckedFor } from '../../../core/protocol/command';
import type { CONTROL_COMMANDS, ControlState } from '../../../core/protocol/subjects/control';
import type { Controllers } from '../../control/controllers';
import { InputError } from '../../../core/base/input-error';
import { quoted } from '../../../core/base/text/wording';
import { portOrPath } from '../../control/midi-input';
import { checkOutput } from '../../control/midi-output';
import { CONTROL_SETTINGS } from '../../io/settings/control-settings';
import type { Workbench } from '../workbench';

const OFF = { port: null, surface: null, output: null, problem: null };

type MidiChange = CheckedFor<(typeof CONTROL_COMMANDS)['control.midi']>;
type OscChange = CheckedFor<(typeof CONTROL_COMMANDS)['control.osc']>;

/** The studio's choice of ports, which is remembered. OSC is off at every start. */
export class StudioPorts {
  /** Changes take their turns. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly bench: Workbench,
    private readonly controllers: Controllers,
  ) {
    const { midiPort, midiSurface, midiOutput, laterControllers, oscPort, oscAddress, oscSendTo } =
      CONTROL_SETTINGS.load(this.warn);
    const chosen = [{ port: midiPort, surface: midiSurface, output: midiOutput }, ...laterControllers];
    bench.publish({ osc: { on: false, port: oscPort, address: oscAddress }, oscSendTo });
    this.publish(chosen.map((choice) => ({ ...choice, problem: null })));
    chosen.forEach(({ port, ...choice }, at) => {
      if (port === null) return;
      this.inTurn(() => controllers.openMidi(port, { ...choice, controller: at + 1 })).catch((error) =>
        bench.report(error),
      );
    });
  }

  chooseMidi({ controller, surface = null, ...typed }: MidiChange): Promise<void> {
    return this.inTurn(async () => {
      const [port, output] = [typed.port, typed.output].map((name) => (name ? portOrPath(name) : null));
      const old = this.bench.state.controllers;
      const all = Array.from({ length: Math.max(old.length, controller) }, (_, at) => old[at] ?? OFF);
      all[controller - 1] = port === null ? OFF : { port, surface, output, problem: null };
      const inputs = all.flatMap((choice) => choice.port ?? []);
      if (port !== null && inputs.indexOf(port) !== inputs.lastIndexOf(port))
        throw new InputError(`${quoted(port)} is another of the controllers already.`);
      for (const choice of all) if (choice.output) checkOutput(choice.output, inputs);
      this.controllers.closeMidi(controller);
      this.publish(
        all.slice(
          0,
          1 +
            Math.max(
              0,
              all.findLastIndex((choice) => choice.port !== null),
            ),
        ),
      );
      if (port !== null) await this.controllers.openMidi(port, { controller, surface, output });
      this.remember();
    });
  }

  showProblem(controller: number, problem: string | null): void {
    this.publish(this.bench.state.controllers.map((old, at) => (at === controller - 1 ? { ...old, problem } : old)));
  }

  /** If the port cannot be opened, OSC is left off. */
  chooseOsc(change: OscChange): Promise<void> {
    return this.inTurn(async () => {
      const { bench, controllers } = this;
      const { osc, oscSendTo } = bench.state;
      const { on = osc.on, port = osc.port, address = osc.address, sendTo = oscSendTo } = change;
      await controllers.closeOsc();
      bench.publish({ osc: { on: false, port, address }, oscSendTo: sendTo });
      this.remember();
      if (on)
        bench.publish({
          osc: { on, port: (await controllers.openOsc(port, address, sendTo ? [sendTo] : [])).port, address },
        });
    });
  }

  close(): Promise<void> {
    return this.inTurn(() => this.controllers.close());
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => {});
    return done;
  }

  private publish(controllers: ControlState['controllers']): void {
    const [{ port, problem }] = controllers;
    this.bench.publish({ controllers, midi: { port, problem } });
  }

  private remember(): void {
    const { controllers, osc, oscSendTo } = this.bench.state;
    const [first, ...laterControllers] = controllers;
    CONTROL_SETTINGS.save(
      {
        midiPort: first.port,
        midiSurface: first.surface,
        midiOutput: first.output,
        laterControllers,
        oscSendTo,
        oscPort: osc.port,
        oscAddress: osc.address,
      },
      this.warn,
    );
  }

  private readonly warn = (message: string): void => this.bench.notify('warning', message);
}
