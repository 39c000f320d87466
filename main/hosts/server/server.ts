/** Carries the protocol between a studio and the thread that serves its windows. */
import { MessageChannel } from 'node:worker_threads';
import { forgetPanics, notePanicHandled } from '../../engine/live/panic-line';
import { ThreadPool } from '../../io/threads/thread-pool';
import { messageText } from '../../studio/message-text';
import type { Connection, Studio } from '../../studio/studio';
import type { FromWindow, server, ToWindow } from './server-worker';

export interface StudioServer {
  /** With the token. There is one for each network where it listens on them all. */
  addresses: string[];
  close(): Promise<void>;
}

/** What is not JSON is passed on as it is, to be refused like any other bad message. */
function parsedOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export async function serveStudio(studio: Studio, place: { host: string; port: number }): Promise<StudioServer> {
  const thread = new ThreadPool<typeof server>('server-worker.js');
  const { port1: windows, port2 } = new MessageChannel();
  const connections = new Map<number, Connection>();
  const line = studio.panicLine;

  function connect(window: number): Connection {
    return studio.connect((message) => {
      const passing = message.kind === 'signal' && message.name !== 'notice';
      windows.postMessage({ window, text: messageText(message), passing } satisfies ToWindow);
    });
  }

  windows.on('message', (news: FromWindow) => {
    const connection = connections.get(news.window);
    if (news.kind === 'message') {
      void connection?.receive(parsedOrText(news.text));
      if (news.panics) notePanicHandled(line);
    } else if (news.kind === 'open') connections.set(news.window, connect(news.window));
    else if (connections.delete(news.window)) connection?.close();
  });
  windows.on('close', () => {
    for (const connection of connections.values()) connection.close();
    forgetPanics(line);
  });

  try {
    const given = { host: place.host, port: place.port, studio: port2, line };
    return { addresses: await thread.call('listen', given, { transfer: [port2] }), close: () => thread.close() };
  } catch (error) {
    await thread.close();
    throw error;
  }
}
