/** Every generator gives the same events, whichever scheduler runs it. */
import { atOnce } from '../../../core/base/steps';
import { listParameters, settingAt, withSetting } from '../../../core/base/parameters/parameters';
import { steered } from '../../../core/events/steer';
import { GENERATORS } from '../../../core/generators/registry';
import { Performer } from '../../../core/performance/performer';
import { clipEvents } from '../../../core/piece/clip-events';
import { pieceEvents } from '../../../core/piece/piece-events';
import { pieceOfClip } from '../../../core/piece/piece-json';
import { pieceSounds } from '../../../core/piece/piece-sounds';
import { PieceSender } from '../../../main/engine/playback/piece-sender';
import { Sequencer } from '../../../main/engine/playback/sequencer';
import { loadInput } from '../../../main/material/pieces/load-input';
import { choosableSounds } from '../../../main/material/sounds/chosen-sounds';
import { openSounds } from '../../../main/material/sounds/open-sounds';
import { drain } from '../generators/playing';

/** A power of two, so that the times of changes are exact in the clip's time and in the performance's. */
const STEP = 1 / 64;
const PLACEMENT = { start: 0.5, offset: 0.75, duration: 9, fadeIn: 0.5, fadeOut: 1, gain: 0.5 };

const PRESETS = {
  spray: 'spiral',
  morphgun: 'dark-to-bright',
  scan: 'scrubbing',
  exploration: 'exploration',
  harvester: 'harvester',
  'guitar-piece': 'guitar-piece',
  evolution: 'evolving-dome',
  soundscape: 'soundwalk',
};

/** Other data of the same shape: a list of numbers is reversed, and any other loses its last member. */
function varied(value) {
  if (Array.isArray(value)) return typeof value[0] === 'number' ? value.map((x) => 1 - x) : value.slice(0, -1);
  const [name] = ['sources', 'scenes'].filter((field) => field in value);
  return { ...value, [name]: value[name].slice(1) };
}

function played(piece, shelf) {
  const sequencer = new Sequencer(48_000);
  atOnce(new PieceSender((change) => sequencer.change(change)).send('a', { piece, shelf }));
  const events = [];
  for (let reached = 0; reached < Infinity;) {
    const batch = sequencer.answer({ kind: 'more', run: 1, player: 'a', from: 0, until: reached + 4800 });
    expect(batch.fault).toBeUndefined();
    events.push(...batch.events);
    reached = batch.reached;
  }
  return events;
}

function performed(piece, sounds, changes = []) {
  const events = new Map();
  let steers = 0;
  const sink = {
    play: (_clip, given) => given.forEach((event) => events.set(event, event)),
    steer: (event, path) => (steers++, events.set(event, steered(events.get(event), path))),
  };
  const faults = [];
  const fault = (message) => faults.push(message);
  const performer = new Performer(piece, { sounds, sink, ahead: 0.5, budget: 10_000, end: Infinity, fault });
  const [{ id: clip, start, offset, generator }] = piece.clips;
  const { lead = 0 } = GENERATORS.find(({ name }) => name === generator);
  for (let now = STEP; !performer.finished; now += STEP) {
    performer.advance(now - lead);
    for (const { time, trigger, ...setting } of changes) {
      if (time - offset + start !== now) continue;
      performer.act(trigger ? { kind: 'trigger', clip, name: trigger } : { kind: 'set', clip, ...setting });
    }
  }
  expect(faults).toEqual([]);
  return { events: [...events.values()], steers };
}

describe.each(GENERATORS)('$name', (definition) => {
  let piece, clip, shelf, rendered;
  beforeAll(async () => {
    const preset = loadInput(PRESETS[definition.name]).clips.find(({ generator }) => generator === definition.name);
    // A scale and intervals, which are data, are of no effect while the selector is off.
    const settings = preset.settings.pitches ? withSetting(preset.settings, 'pitches/on', true) : preset.settings;
    piece = pieceOfClip({ ...preset, ...PLACEMENT, settings });
    [clip] = piece.clips;
    const named = await openSounds(pieceSounds(piece));
    shelf = await openSounds([...pieceSounds(piece), ...choosableSounds(clip, named)]);
    rendered = drain(pieceEvents(piece, shelf));
  });

  test('gives the events of a render in plain playing and in an untouched performance', () => {
    expect(rendered.length).toBeGreaterThan(3);
    expect(played(piece, shelf)).toEqual(rendered);
    expect(performed(piece, shelf).events).toEqual(rendered);
  });

  /** They have an effect, and the same one whether they are known beforehand or come from a performer. */
  function expectTakenAlike(changes) {
    const { events, steers } = performed(piece, shelf, changes);
    expect(events).not.toEqual(rendered);
    expect(drain(clipEvents(clip, shelf, { changes }))).toEqual(events);
    return steers;
  }

  test('takes changes of its gain', () => {
    expectTakenAlike([1, 3].map((time) => ({ time, address: 'gain', value: 0.1 / time })));
  });

  const triggers = Object.keys(definition.triggers ?? {});
  if (triggers.length > 0) {
    test('takes its triggers', () => {
      expectTakenAlike([triggers[0], ...triggers].map((trigger, index) => ({ time: 1 + index, trigger })));
    });
  }

  const data = listParameters(definition.parameters).filter(([, { kind }]) => kind === 'data');
  if (data.length > 0) {
    test('takes new data', () => {
      const changes = data.map(([address]) => ({ time: 1, address, value: varied(settingAt(clip.settings, address)) }));
      expectTakenAlike(changes);
    });
  }

  if (definition.name === 'soundscape') {
    test('steers what is sounding', () => {
      const turns = [2, 2.5, 6].map((time) => ({ time, address: 'listener/yaw', value: 25 * time }));
      expect(expectTakenAlike(turns)).toBeGreaterThan(3);
    });
  }
});
