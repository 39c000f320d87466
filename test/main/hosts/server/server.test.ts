import { once } from 'node:events';
import { request } from 'node:http';
import { WebSocket } from 'ws';
import { serveStudio } from '../../../../main/hosts/server/server';
import { eventually } from '../../../rigs/eventually';
import { startStudio } from '../../../rigs/studio';

let server;
let address: URL;
beforeEach(async () => {
  server = await serveStudio(await startStudio('spiral'), { host: '127.0.0.1', port: 0 });
  address = new URL(server.addresses[0]);
});
afterEach(() => server.close());

async function status(path: string, headers = {}) {
  const [response] = await once(request({ host: '127.0.0.1', port: address.port, path, headers }).end(), 'response');
  return response.resume().statusCode;
}

const socketTo = (path: string, options = {}) => new WebSocket(`ws://${address.host}${path}`, options);

test('pages need the token, our own host and no foreign origin', async () => {
  const { pathname } = address;
  expect(pathname).toMatch(/^\/[0-9a-f]{32}\/$/);
  expect(await status(pathname)).toBe(200);
  expect(await status(`${pathname}window.js`, { host: `localhost:${address.port}` })).toBe(200);
  expect(await status(pathname.slice(0, -1))).toBe(302);
  for (const path of ['/', '/window.js', `/${'0'.repeat(32)}/`]) expect(await status(path)).toBe(403);
  expect(await status(pathname, { host: 'studio.example' })).toBe(403);
  expect(await status(pathname, { host: '127.0.0.1.example' })).toBe(403);
  expect(await status(pathname, { origin: 'http://studio.example' })).toBe(403);
  expect(await status(`${pathname}../cli.js`)).toBe(404);
});

test('so does the socket', async () => {
  const path = `${address.pathname}studio`;
  const refused = [
    socketTo('/studio'),
    socketTo(path, { origin: 'null' }),
    socketTo(path, { headers: { host: 'studio.example' } }),
  ];
  for (const [error] of await Promise.all(refused.map((socket) => once(socket, 'error'))))
    expect(error.message).toContain('403');
});

test('bad messages are refused, and the studio carries on', async () => {
  const socket = socketTo(`${address.pathname}studio`, { origin: address.origin });
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(data)));
  await once(socket, 'open');
  for (const text of [
    '{',
    'null',
    '{"id":1,"command":"constructor"}',
    '{"id":2,"command":"piece.describe","parameters":{"titel":"x"}}',
  ])
    socket.send(text);
  socket.send('{"id":3,"command":"piece.describe","parameters":{"title":"x"}}');
  await eventually(() => expect(messages.at(-1)).toEqual({ kind: 'reply', id: 3 }));
  const refusals = messages.filter(({ kind }) => kind === 'refusal');
  expect(refusals.map(({ id }) => id)).toEqual([null, null, 1, 2]);
  expect(refusals[3].message).toContain('Did you mean "title"?');
  expect(messages.at(-2).patches).toContainEqual([['piece', 'title'], 'x']);
});

test('a port that is taken is named', async () => {
  const again = serveStudio(await startStudio('spiral'), { host: '127.0.0.1', port: Number(address.port) });
  await expect(again).rejects.toThrow(/another program is using the port/);
});
