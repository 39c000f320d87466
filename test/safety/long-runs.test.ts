/**
 * A composer's random days with real studios, set against a model of what must survive them. The seed fixes the steps;
 * where a kill lands is up to the machine. `RUN_STEPS=2000 RUN_SEED=7 npx jest safety/long-runs` goes on for longer.
 */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { isKept } from '../../core/piece/variations';
import { folder } from '../rigs/command-line';
import { eventually } from '../rigs/eventually';
import { serveStudio } from '../rigs/served-studio';

const STEPS = Number(process.env.RUN_STEPS ?? 70);
const SEED = Number(process.env.RUN_SEED ?? 1);
/** Of a file's last versions. Fewer than the studio keeps, since a save that was killed may have taken a place. */
const OWED_VERSIONS = 5;

const [home, pieces] = [join(folder, 'home'), join(folder, 'pieces')];
const files = ['a', 'b'].map((name) => join(pieces, `${name}.spindrift`));
const link = join(folder, 'link.spindrift');

const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed: SEED, numRuns: 40 * STEPS });
let drawn = 0;
const below = (count) => numbers[drawn++ % numbers.length] % count;
const oneOf = (choices) => choices[below(choices.length)];
let serial = 0;
const newTitle = () => `Title ${++serial}`;

const textAt = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);
const titleIn = (text) => /"title": ?"(.*?)"/.exec(text)?.[1];
const textsUnder = (place) =>
  existsSync(place)
    ? readdirSync(place, { recursive: true }).flatMap((name) =>
        name.endsWith('.spindrift') ? textAt(join(place, name)) : [],
      )
    : [];
const pieceText = (title) =>
  JSON.stringify({
    format: 'spindrift-piece',
    version: 2,
    title,
    clips: [{ generator: 'spray', seed: serial, settings: { seconds: 2 } }],
  });

let studio;
let step = 0;
/** Each file's versions in order. One is `owed` once a studio has saved or replaced it, and `foreign` if none wrote it. */
const versions = new Map(files.map((file) => [file, []]));
/** The last step at which the open piece had each title. */
const shownAt = new Map();
/** What must stay beside the pieces for good, and the seeds of the kept variations. */
const [setAside, keptSeeds] = [[], []];

const fileOf = (path) => (path === link ? files[0] : path);
const outline = ({ piece }) => ({ ...piece, clips: piece.clips.map(({ content, ...clip }) => clip) });
const note = () => shownAt.set(studio.state.piece.title, step);

async function call(command, parameters) {
  note();
  await studio.call(command, parameters).finally(note);
}

/** For what the studio may rightly refuse. */
const attempt = (command, parameters) =>
  call(command, parameters).then(
    () => true,
    (error) => expect(error.message).not.toMatch(/Internal error|has gone/),
  );

async function render() {
  const path = join(folder, 'render.wav');
  rmSync(path, { force: true });
  if (!(await attempt('render.file', { path, venue: { layout: 'stereo', bits: '32f' }, from: 0, to: 1.5 })))
    return 'refused';
  await eventually(() => expect(studio.state.rendering.status).not.toBe('running'));
  if (studio.state.rendering.status !== 'done') return studio.state.rendering.problem;
  const bytes = readFileSync(path);
  return createHash('sha256')
    .update(bytes.subarray(bytes.indexOf('data')))
    .digest('hex');
}

async function edit() {
  const { clips } = studio.state.piece;
  const id = oneOf(clips)?.id;
  const [command, parameters] = oneOf([
    ['timeline.addSounds', { sounds: ['palette:wood'], start: below(10) / 10 }],
    ['timeline.addClips', { ids: [id], start: below(10) / 10 }],
    ['timeline.place', { changes: [{ id, start: below(10) / 10, gain: (1 + below(9)) / 10, fadeIn: below(3) / 4 }] }],
    ['timeline.reseed', { ids: [id], seed: below(1000) }],
    ['timeline.split', { ids: [id], time: 0.95 }],
    ['timeline.freeze', { ids: [id] }],
    ['timeline.remove', { ids: clips.length > 1 ? [id] : [] }],
  ]);
  await call('piece.describe', { title: newTitle() });
  await attempt(command, parameters);
}

function writeFromOutside(file, text) {
  const written = below(2) ? file : `${file}.sync`;
  writeFileSync(written, text);
  renameSync(written, file);
  versions.get(file).push({ text, step, foreign: true });
}

/** After a studio may have written the file. `isOwn` is whether the piece that it wrote came from there. */
function noteSave(file, isOwn) {
  const [text, last] = [textAt(file), versions.get(file).at(-1)];
  if (text === last.text) return;
  if (last.text !== undefined) last.owed = true;
  if (isOwn && last.foreign && last.text !== undefined && !shownAt.has(titleIn(last.text))) setAside.push(last.text);
  versions.get(file).push({ text, step, owed: true });
}

async function save(during = async () => {}) {
  const own = fileOf(studio.state.document.path);
  const path = own && below(5) ? undefined : oneOf([...files, link]);
  const [file, { title }, { unsaved }] = [fileOf(path) ?? own, studio.state.piece, studio.state.document];
  await Promise.all([call('piece.save', { path }), during()]);
  if (unsaved && !versions.get(file).some(({ text }) => titleIn(text) === title))
    expect(titleIn(textAt(file))).toBe(title);
  noteSave(file, file === own);
}

async function start() {
  studio = await serveStudio(home);
  const { document, piece, fileChange } = studio.state;
  const last = versions.get(fileOf(document.path))?.at(-1);
  if (last?.text !== undefined && !document.unsaved) expect(piece.title).toBe(titleIn(last.text));
  if (last?.text !== undefined && document.unsaved) {
    expect(fileChange).toBe(null);
    expect(shownAt.get(piece.title)).toBeGreaterThanOrEqual(last.step);
  }
  if (document.path === null && !document.unsaved) await call('piece.new');
  expect(studio.state.variations.filter(isKept).map(({ seed }) => seed)).toEqual(expect.arrayContaining(keptSeeds));
}

/** Ends the studio with an edit unsaved, and finds that edit again. */
async function comeBack(end) {
  await edit();
  const [before, sound] = [outline(studio.state), await render()];
  await end(before.title);
  await start();
  const offered = studio.state.recoverable.find(({ title }) => title === before.title);
  if (studio.state.piece.title !== before.title) await call('recovery.open', { id: offered.id, discard: true });
  expect([outline(studio.state), await render()]).toEqual([before, sound]);
}

const ACTIONS = {
  edit,
  save: () => save(),
  undo: () => call('edit.undo'),
  redo: () => call('edit.redo'),
  async 'edit while saving'() {
    await edit();
    const title = newTitle();
    await save(() => call('piece.describe', { title }));
    expect(studio.state).toMatchObject({ piece: { title }, document: { unsaved: true } });
  },
  async 'undo and redo a run of edits'() {
    await call('piece.describe', { title: newTitle() });
    const [first, firstSound] = [outline(studio.state), await render()];
    for (let edits = 1 + below(5); edits > 0; edits--) await (below(4) ? edit() : edit().then(() => save()));
    await edit();
    const [last, lastSound] = [outline(studio.state), await render()];
    while (studio.state.piece.title !== first.title && studio.state.history.undo) await call('edit.undo');
    expect([outline(studio.state), await render()]).toEqual([first, firstSound]);
    while (studio.state.history.redo) await call('edit.redo');
    expect([outline(studio.state), await render()]).toEqual([last, lastSound]);
  },
  async open() {
    await attempt('piece.open', { path: oneOf([...files, link]), discard: below(2) > 0 });
  },
  'change from outside': () =>
    writeFromOutside(fileOf(studio.state.document.path) ?? oneOf(files), pieceText(newTitle())),
  async 'change from outside, and wait'() {
    const file = fileOf(studio.state.document.path);
    if (!file) return;
    const [{ unsaved }, ours, title] = [studio.state.document, studio.state.piece.title, newTitle()];
    writeFromOutside(file, pieceText(title));
    await eventually(() =>
      expect(studio.state.piece.title === title || studio.state.fileChange === 'changed').toBe(true),
    );
    if (!unsaved) expect(studio.state.piece.title).toBe(title);
    if (studio.state.piece.title === title || below(2)) return;
    await call('piece.reload');
    expect(studio.state).toMatchObject({ piece: { title }, document: { unsaved: false } });
    expect([...textsUnder(pieces), ...textsUnder(join(home, 'earlier-saves'))].map(titleIn)).toContain(ours);
  },
  'damage from outside'() {
    const [file, kind] = [oneOf(files), below(3)];
    if (kind === 0) writeFromOutside(file, pieceText(newTitle()).slice(0, -20));
    else if (!existsSync(file)) return;
    else if (kind === 1) utimesSync(file, new Date(), new Date());
    else {
      rmSync(file);
      versions.get(file).push({ step });
    }
  },
  async 'bring back an earlier save'() {
    const earlier = oneOf(studio.state.earlierSaves);
    if (earlier) await attempt('piece.restore', { id: earlier.id });
  },
  async 'use a second studio'() {
    const file = oneOf(files);
    writeFromOutside(file, pieceText(newTitle()));
    const second = await serveStudio(home, file);
    for (const each of [studio, second]) {
      const seed = 10_000 + ++serial;
      await each.call('clip.setSeed', { id: each.state.sketch.id, seed });
      await each.call('variation.keep', { id: each.state.sketch.id, kept: true });
      keptSeeds.push(seed);
    }
    await second.call('piece.describe', { title: newTitle() });
    await second.call('piece.save');
    versions.get(file).push({ text: textAt(file), step, owed: true, foreign: true });
    await second.end('SIGTERM');
    await eventually(() => expect(textAt(join(home, 'sketches.spindrift'))).toContain(`${keptSeeds.at(-2)}`));
  },
  quit: () => comeBack(() => studio.end('SIGTERM')),
  'kill after a pause': () =>
    comeBack(async (title) => {
      await eventually(() => expect(textsUnder(join(home, 'recovery')).map(titleIn)).toContain(title));
      await studio.end('SIGKILL');
    }),
  async 'kill while saving'() {
    const file = fileOf(studio.state.document.path);
    await edit();
    const { title } = studio.state.piece;
    const saving =
      file &&
      studio.call('piece.save').then(
        () => true,
        () => false,
      );
    await sleep(below(2) ? below(25) : below(200));
    await studio.end('SIGKILL');
    if (await saving) expect(titleIn(textAt(file))).toBe(title);
    if (file) noteSave(file, true);
    await start();
  },
};
const OFTEN = ['edit', 'save', 'save', 'undo', 'change from outside', 'edit while saving', 'open'];

function expectNothingLost() {
  const beside = textsUnder(pieces);
  const anywhere = [...beside, ...textsUnder(join(home, 'earlier-saves'))];
  for (const [file, all] of versions) {
    expect(textAt(file)).toBe(all.at(-1).text);
    for (const { text, owed } of all.slice(-OWED_VERSIONS)) if (owed) expect(anywhere).toContain(text);
  }
  for (const text of setAside) expect(beside).toContain(text);
  expect(studio.notices.filter(({ text }) => /Internal error|cannot be kept/.test(text))).toEqual([]);
}

(process.platform === 'win32' ? test.skip : test)(
  'saved work is never lost, and undo gives back the same render',
  async () => {
    mkdirSync(pieces);
    for (const file of files) writeFromOutside(file, pieceText(newTitle()));
    symlinkSync(files[0], link);
    studio = await serveStudio(home, files[0]);
    expect(await render()).toMatch(/^[0-9a-f]{64}$/);
    const done = [];
    // Dealt as from a pack of cards, so that even a short run takes every kind of step.
    for (let pack = []; step < STEPS; step++) {
      if (pack.length === 0) pack = [...Object.keys(ACTIONS), ...OFTEN, ...OFTEN, ...OFTEN];
      done.push(...pack.splice(below(pack.length), 1));
      try {
        await ACTIONS[done.at(-1)]();
        note();
        // A studio may be tidying its copies just as they are read.
        await eventually(expectNothingLost, 2);
      } catch (error) {
        throw new Error(`Seed ${SEED}, step ${step}, after: ${done.slice(-12).join('; ')}\n${error.stack}`);
      }
    }
  },
  120_000 + 2000 * STEPS,
);
