import { readFileSync } from 'node:fs';
import { CHANGED_FIELDS } from '../../../core/events/editing/fields';
import { EVENT_FIELDS, FIELD_NAMES } from '../../../core/events/event-fields';
import { EVENT_RANGES } from '../../../core/events/event-ranges';
import { eventsOf } from '../../../core/events/event-stream';
import { COLUMNS } from '../../../core/events/list/columns';
import { parseEventList } from '../../../core/events/list/read-list';
import { columnsInUse, eventListLines } from '../../../core/events/list/write-list';
import { PACKED_FIELDS, PackedEvents } from '../../../core/events/packed-events';
import { soundEvent } from '../../../core/events/sound-event';
import { parsePiece, pieceLines, pieceOfEvents } from '../../../core/piece/piece-json';
import { shippedPath } from '../../../main/io/files/package-root';

/** In range, no default, and different for each field, so that two cannot change places unseen. */
const numberFor = (name) => Math.max(0, EVENT_RANGES[name].min) + (Object.keys(EVENT_RANGES).indexOf(name) + 1) / 64;

const EXAMPLES = {
  number: numberFor,
  index: (name) => EVENT_RANGES[name].max,
  sound: () => 'palette:glass',
  text: () => 'hall, far',
  choice: (_, { options }) => options.at(-1),
  flag: () => true,
  points: (_, { numbers, named }) => [Object.fromEntries([...numbers, ...named].map((one) => [one, numberFor(one)]))],
  filter: () => ({ type: 'bandpass', frequency: 440, q: 3 }),
};

function eventWith(names) {
  const fields = names.map((name) => [name, EXAMPLES[EVENT_FIELDS[name].kind](name, EVENT_FIELDS[name])]);
  return soundEvent({ time: 0, sound: 'palette:wood', ...Object.fromEntries(fields) });
}

const CASES = [...FIELD_NAMES.map((name) => [name, eventWith([name])]), ['every field', eventWith(FIELD_NAMES)]];

test.each(CASES)('%s survives a piece, a list and the packed form', (_, event) => {
  expect(parsePiece([...pieceLines(pieceOfEvents('', [event]))].join('\n')).clips[0].events).toEqual([event]);

  const text = [...eventListLines([event], (sound) => sound, columnsInUse([event]))].join('\n');
  const list = parseEventList([text], (name) => name.replace(/^\.\//, ''));
  expect([...eventsOf(list.events.stream())]).toEqual([event]);

  const packed = new PackedEvents();
  const further = Object.entries(event).filter(([name]) => !PACKED_FIELDS.includes(name));
  const numbers = Float64Array.from(PACKED_FIELDS, (name) => event[name]);
  packed.add(event.sound, numbers, further.length > 0 ? Object.fromEntries(further) : undefined);
  expect([...eventsOf(packed.stream())]).toEqual([event]);
});

test('rules offer the numbers of the table', () => {
  expect(CHANGED_FIELDS.join(' ')).toBe(
    'time rate gain azimuth elevation distance spread offset length duration attack release ' +
      'frequency q send decay end_azimuth end_elevation end_distance end_spread',
  );
});

test("the library's types name every field, and the manual every column", () => {
  const types = readFileSync(shippedPath('dist', 'library.d.ts'), 'utf8');
  expect(FIELD_NAMES.filter((name) => !new RegExp(`^  ${name}\\??:`, 'm').test(types))).toEqual([]);
  const manual = readFileSync(shippedPath('docs', 'event-lists.md'), 'utf8');
  expect(COLUMNS.filter(({ name }) => !manual.includes(`\`${name}\``))).toEqual([]);
});
