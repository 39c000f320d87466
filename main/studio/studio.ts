import { InputError } from '../../core/base/input-error';
import { checked, checkedForm } from '../../core/base/stored-document';
import { quoted } from '../../core/base/text/wording';
import {
  COMMANDS,
  requestSchema,
  type CommandName,
  type Given,
  type Result,
  type StudioState,
} from '../../core/protocol/protocol';
import type { PanicLine } from '../engine/live/panic-line';
import { shippedPath } from '../io/files/package-root';
import type { Send } from './broadcast';
import { commandOrder } from './command-order';
import { workToResume } from './document/resume';
import { SavedState } from './saved-state';
import { openServices } from './services';
import { describeFailure, Workbench } from './workbench';

const DEMO = shippedPath('presets', 'demo.spindrift');

export interface Connection {
  /** Takes whatever a window sent. It never throws: a bad message is refused. */
  receive(message: unknown): Promise<void>;
  close(): void;
}

export interface Studio {
  readonly state: StudioState;
  /** For a host that takes a window's commands on another thread. */
  readonly panicLine: PanicLine;
  call<Name extends CommandName>(name: Name, parameters: Given<Name>): Promise<Result<Name>>;
  connect(send: Send): Connection;
  /** Unsaved work stays recoverable. */
  close(): Promise<void>;
}

/** Opens on `input`; without one, on the unsaved work that was last left behind, the last piece, or else the demo. */
export async function openStudio(input?: string): Promise<Studio> {
  const saved = new SavedState();
  const bench = new Workbench(saved.work, saved.routing);
  saved.follow(bench);
  const services = openServices(bench);

  async function run(name: string, parameters: unknown): Promise<unknown> {
    if (!Object.hasOwn(COMMANDS, name)) throw new InputError(`There is no command ${quoted(name)}.`);
    const handler = services.handlers[name as CommandName] as (parameters: unknown) => unknown;
    return bench.complete(() => handler(checkedForm(COMMANDS[name as CommandName].schema, parameters)));
  }

  function connect(send: Send): Connection {
    const inOrder = commandOrder();
    async function receive(message: unknown): Promise<void> {
      let id: number | null = null;
      try {
        const request = checked(requestSchema, message);
        const { command, parameters } = request;
        id = request.id;
        const result = await inOrder(command, parameters, () => run(command, parameters));
        bench.flush();
        send({ kind: 'reply', id, result });
      } catch (error) {
        send({ kind: 'refusal', id, message: describeFailure(error) });
      }
    }
    return { receive, close: bench.join(send) };
  }

  const studio: Studio = {
    get state() {
      return bench.state;
    },
    panicLine: bench.panicLine,
    call: run as Studio['call'],
    connect,
    async close() {
      saved.close();
      await services.close();
    },
  };

  async function resume(): Promise<boolean> {
    const succeeds = (opening: Promise<void>): Promise<boolean> =>
      opening.then(
        () => true,
        (error) => (bench.report(error), false),
      );
    const [left, last] = [workToResume(bench.state), bench.state.recentFiles.at(0)];
    if (left && (await succeeds(studio.call('recovery.open', { id: left.id })))) return true;
    return last !== undefined && succeeds(studio.call('piece.open', { path: last }));
  }

  try {
    if (input !== undefined || !(await resume())) await studio.call('piece.open', { path: input ?? DEMO });
  } catch (error) {
    await studio.close();
    throw error;
  }
  return studio;
}
