import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openLibrary } from '../../../../main/composers/words/open-library';
import { env } from '../../../rigs/command-line';
import { fieldLibrary, layOut, recording } from '../../../rigs/word-library';
import { chunk, uint32 } from '../../io/sound-files/make-sounds';

beforeAll(() => (process.env.SPINDRIFT_HOME = env.SPINDRIFT_HOME));

const text = (id, body) => chunk(id, Buffer.from(body));
const tagged = (...chunks) => recording(0.1, 440, 0.5, ...chunks);

function id3(frames) {
  const body = Buffer.concat(
    Object.entries(frames).map(([id, value]) =>
      Buffer.concat([Buffer.from(id), uint32(value.length + 1).reverse(), Buffer.from(`\0\0\0${value}`)]),
    ),
  );
  return Buffer.concat([Buffer.from([...Buffer.from('ID3'), 3, 0, 0, 0, 0, 0, body.length]), body]);
}

function flacWithComments(...comments) {
  const block = (type, body) => Buffer.concat([Buffer.from([type, 0, 0, body.length]), body]);
  const fields = comments.flatMap((comment) => [uint32(comment.length), Buffer.from(comment)]);
  const body = Buffer.concat([uint32(0), uint32(comments.length), ...fields]);
  return Buffer.concat([Buffer.from('fLaC'), block(0, Buffer.alloc(34, 1)), block(0x84, body)]);
}

test('each kind of tag gives words and credits, and damaged tags lose nothing else', async () => {
  const ixml = `<BWFXML><NOTE>owl & echo</NOTE><TRACK_LIST><TRACK><NAME>Boom</NAME></TRACK></TRACK_LIST>
    <USER><DESIGNER>Test</DESIGNER></USER></BWFXML>\0\0`;
  const { index } = await openLibrary(
    layOut({
      '1.wav': tagged(text('bext', 'sSPEED=025.000-ND\r\nsNOTE=tram\r\n'.padEnd(602, '\0'))),
      '2.wav': tagged(text('iXML', ixml)),
      '3.wav': tagged(chunk('id3 ', id3({ TIT2: 'Frogs', TPE1: 'Wren', TCOP: 'CC0' }))),
      '4.flac': flacWithComments('DESCRIPTION=kettle https://example.org/monkey', 'LICENSE=CC BY'),
      '5 horse.wav': tagged(text('iXML', '<BWFXML><NOTE>'), text('bext', 'stable'.padEnd(602, '\0'))),
    }),
    { threads: 1 },
  );
  const found = (word) => index.find(word).map(({ sound }) => sound.file[0]);
  expect(['tram', 'owl', 'frog', 'kettle', 'horse', 'stable'].flatMap(found).join('')).toBe('123455');
  expect(['speed', 'boom', 'wren', 'monkey'].flatMap(found)).toEqual([]);
  expect(index.sounds.slice(1, 4).map(({ tags }) => tags)).toMatchObject([
    { author: 'Test' },
    { title: 'Frogs', author: 'Wren', licence: 'CC0' },
    { licence: 'CC BY', address: 'https://example.org/monkey' },
  ]);
});

test('only what is asked for is listened to, and only once until it changes', async () => {
  const folder = fieldLibrary();
  async function search() {
    const [work, warnings] = [{ tags: 0, measures: 0 }, []];
    const onProgress = ({ doing, done }) => (work[doing] = done);
    const { index, measure } = await openLibrary(folder, { threads: 1, onProgress, warn: (one) => warnings.push(one) });
    const measured = await measure(index.find('dog').map(({ sound }) => sound));
    return { work, warnings, durations: [...measured.values()].map(({ duration }) => duration) };
  }
  const first = await search();
  expect(first).toEqual({
    work: { tags: 6, measures: 3 },
    warnings: [expect.stringMatching(/dog_broken.wav: this is not a sound/)],
    durations: [0.3, 0.35],
  });
  expect(await search()).toEqual({ ...first, work: { tags: 0, measures: 0 } });
  writeFileSync(join(folder, 'Animals/terrierBark01.wav'), recording(0.5, 300));
  expect(await search()).toMatchObject({ work: { tags: 1, measures: 1 }, durations: [0.5, 0.35] });
  const kept = join(env.SPINDRIFT_HOME, 'annotations');
  for (const name of readdirSync(kept)) writeFileSync(join(kept, name), '{"files": 3');
  expect((await search()).work).toEqual(first.work);
});
