import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { CommandName, Given, Result, StudioMessage } from '../../core/protocol/protocol';

/** A window's connection. It reads only replies, so that large patches do not hold up its own thread. */
export class Remote {
  private readonly waiting = new Map<number, (message: StudioMessage) => void>();
  private lastId = 0;

  private constructor(private readonly socket: WebSocket) {
    socket.on('message', (data: Buffer) => {
      if (!data.toString('latin1', 0, 12).startsWith('{"kind":"re')) return;
      const message = JSON.parse(String(data)) as StudioMessage & { id: number };
      this.waiting.get(message.id)?.(message);
      this.waiting.delete(message.id);
    });
  }

  static async connect(address: string): Promise<Remote> {
    const socket = new WebSocket(`${address.replace('http', 'ws')}studio`, { skipUTF8Validation: true });
    await once(socket, 'open');
    return new Remote(socket);
  }

  call<Name extends CommandName>(command: Name, parameters: Given<Name>): Promise<Result<Name>> {
    const id = ++this.lastId;
    this.socket.send(JSON.stringify({ id, command, parameters }));
    return new Promise((resolve, reject) =>
      this.waiting.set(id, (message) => {
        if (message.kind === 'reply') resolve(message.result as Result<Name>);
        else if (message.kind === 'refusal') reject(new Error(`${command}: ${message.message}`));
      }),
    );
  }

  close(): void {
    this.socket.terminate();
  }
}
