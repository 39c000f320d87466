import type { CheckedFor } from '../../../core/protocol/command';
import type { CONTROL_COMMANDS } from '../../../core/protocol/subjects/control';
import type { Controllers } from '../../control/controllers';
import { CONTROL_SETTINGS } from '../../io/settings/control-settings';
import type { Workbench } from '../workbench';

type OscChange = CheckedFor<(typeof CONTROL_COMMANDS)['control.osc']>;

/** The studio's choice of ports, which is remembered. OSC is off at every start. */
export class StudioPorts {
  /** Changes take their turns. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly bench: Workbench,
    private readonly controllers: Controllers,
  ) {
    const { midiPort: port, oscPort, oscAddress } = CONTROL_SETTINGS.load(this.warn);
    bench.publish({ midi: { port, problem: null }, osc: { on: false, port: oscPort, address: oscAddress } });
    if (port !== null) this.inTurn(() => controllers.openMidi(port)).catch((error) => bench.report(error));
  }

  chooseMidi(port: string | null): Promise<void> {
    return this.inTurn(async () => {
      this.controllers.closeMidi();
      this.bench.publish({ midi: { port, problem: null } });
      if (port !== null) await this.controllers.openMidi(port);
      this.remember();
    });
  }

  /** If the port cannot be opened, OSC is left off. */
  chooseOsc(change: OscChange): Promise<void> {
    return this.inTurn(async () => {
      const { bench, controllers } = this;
      const { osc } = bench.state;
      const { on = osc.on, port = osc.port, address = osc.address } = change;
      await controllers.closeOsc();
      bench.publish({ osc: { on: false, port, address } });
      this.remember();
      if (on) bench.publish({ osc: { on, port: (await controllers.openOsc(port, address)).port, address } });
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

  private remember(): void {
    const { midi, osc } = this.bench.state;
    CONTROL_SETTINGS.save({ midiPort: midi.port, oscPort: osc.port, oscAddress: osc.address }, this.warn);
  }

  private readonly warn = (message: string): void => this.bench.notify('warning', message);
}
