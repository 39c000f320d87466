import * as v from 'valibot';
import { soundSchema, tableFields, tableSchema } from '../../base/parameters/schema';
import { checked, choiceOf, expecting, fieldsOf, isRecord, numberIn, stepInto } from '../../base/stored-document';
import { oneOf, quoted, type NumberRange } from '../../base/text/wording';
import { EVENT_RANGES, inTimeOrder } from '../../events/event-ranges';
import { numbersFrom, patternFault, type Vocabulary } from '../kits/patterns/faults';
import { ENDLESS, type Pattern } from '../kits/patterns/pattern';
import { patternSchema } from '../kits/patterns/pattern-schema';
import {
  ACOUSTICS_PARAMETERS,
  PATH_ENDS,
  SCENE_RANGES,
  SILENCE,
  SOURCE_KINDS,
  SOURCE_PARAMETERS,
  WALL_PARAMETERS,
} from './scene';
import type { Atom, Scene, Source, SourceKind, Zone } from './scene';

type Schema<Output> = v.GenericSchema<unknown, Output>;

const MOST = { zones: 200, sources: 5000, atoms: 5000, waypoints: 20_000 };

const within = ({ min, max }: NumberRange): Vocabulary => numbersFrom(min, max);

/** What each of a source's patterns of numbers may hold. Numbers that are drawn are held to the same ranges. */
export const VOCABULARIES = {
  durations: within(SCENE_RANGES.seconds),
  waits: within(SCENE_RANGES.seconds),
  rates: within(EVENT_RANGES.rate),
  gains: within(SCENE_RANGES.amplitude),
  x: within(SCENE_RANGES.coordinate),
  y: within(SCENE_RANGES.coordinate),
  z: within(SCENE_RANGES.coordinate),
  speed: within(SCENE_RANGES.speed),
} as const;

export function orderVocabulary(atoms: readonly Atom[]): Vocabulary {
  const names = atoms.flatMap(({ name }) => name ?? []);
  return (value) => {
    const known =
      typeof value === 'number'
        ? Number.isInteger(value) && value >= 0 && value <= atoms.length
        : value === SILENCE || names.includes(value);
    if (known) return undefined;
    const choices = [...names.slice(0, 8), `a number up to ${atoms.length}`, `${SILENCE} for silence`];
    return `there is no atom ${typeof value === 'number' ? value : quoted(value)}. Use ${oneOf(choices)}.`;
  };
}

export function isAtomName(name: unknown): name is string {
  return typeof name === 'string' && /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && name !== SILENCE && name !== ENDLESS;
}

const number = (range: NumberRange, otherwise: number): Schema<number> => v.optional(numberIn(range), otherwise);
const text = v.optional(v.string());
const id = v.pipe(v.string(), v.nonEmpty());

const coordinate = numberIn(SCENE_RANGES.coordinate);
const vector = v.pipe(
  v.custom<unknown[]>((value) => Array.isArray(value) && value.length === 3, expecting('[x, y, z]')),
  v.tuple([coordinate, coordinate, coordinate]),
);

const box = v.pipe(
  fieldsOf({ min: vector, max: vector }),
  v.check(({ min, max }) => min.every((low, axis) => low <= max[axis]), '"min" is beyond "max". Swap them.'),
);

function path<Point extends { time: number }>(point: Schema<Point>): Schema<Point[]> {
  return v.pipe(
    v.array(point),
    v.nonEmpty(),
    v.maxLength(MOST.waypoints),
    v.check((points) => inTimeOrder(points), 'the waypoints are not in order of time. Put them in order.'),
  );
}

/** A list in which no two items have the same value in one field. */
function distinct<Item>(item: Schema<Item>, field: keyof Item & string, most: number): Schema<Item[]> {
  return v.pipe(
    v.array(item),
    v.maxLength(most),
    v.rawCheck(({ dataset, addIssue }) => {
      if (dataset.issues) return;
      const seen = new Set<unknown>();
      const index = (dataset.value as Item[]).findIndex(
        ({ [field]: value }) => value !== undefined && seen.size === seen.add(value).size,
      );
      if (index < 0) return;
      addIssue({ message: `this ${field} is taken. Use another.`, path: [stepInto([], index), stepInto({}, field)] });
    }),
  );
}

const credit = v.optional(fieldsOf({ title: text, author: text, licence: text, address: text }));

const atom: Schema<Atom> = fieldsOf({
  name: v.optional(v.custom<string>(isAtomName, expecting(`one word other than ${SILENCE} and ${ENDLESS}`))),
  sound: soundSchema,
  offset: number(EVENT_RANGES.offset, 0),
  length: v.optional(numberIn(EVENT_RANGES.length)),
  rate: number(EVENT_RANGES.rate, 1),
  gain: number(EVENT_RANGES.gain, 1),
  channel: v.optional(numberIn(EVENT_RANGES.channel)),
  credit,
});

const pattern = (name: keyof typeof VOCABULARIES, otherwise: number): Schema<Pattern> =>
  v.optional(patternSchema(VOCABULARIES[name]), otherwise);

const waypoint = { time: numberIn(SCENE_RANGES.seconds), position: vector };

const PLACEMENTS: Record<SourceKind, v.ObjectEntries> = {
  atmosphere: { zone: v.optional(id) },
  fixed: { position: vector },
  moving: { path: path(fieldsOf(waypoint)), end: v.optional(choiceOf(PATH_ENDS), 'hold') },
  roaming: { x: pattern('x', 0), y: pattern('y', 0), z: pattern('z', 0), speed: pattern('speed', 1) },
  handled: { handle: number(SCENE_RANGES.handle, 1), position: v.optional(vector, [0, 0, 0]) },
  cloud: { box, density: number(SCENE_RANGES.density, 5) },
};

function sourceOfKind(kind: SourceKind): Schema<Source> {
  // The order of the fields is that of a saved scene.
  const { crossfade, fade, muted, ...others } = tableFields(SOURCE_PARAMETERS);
  const fields = fieldsOf({
    id,
    name: v.optional(v.string(), ''),
    kind: v.literal(kind),
    ...PLACEMENTS[kind],
    atoms: v.pipe(distinct(atom, 'name', MOST.atoms), v.nonEmpty()),
    order: v.optional(patternSchema(() => undefined)),
    durations: pattern('durations', 0),
    rates: pattern('rates', 1),
    gains: pattern('gains', 1),
    crossfade,
    fade,
    waits: pattern('waits', 0),
    ...others,
    until: v.optional(numberIn(SCENE_RANGES.time)),
    muted,
    credit,
  }) as Schema<Source>;
  return v.pipe(
    fields,
    v.rawCheck(({ dataset, addIssue }) => {
      if (dataset.issues) return;
      const { order, atoms } = dataset.value as Source;
      const fault = order === undefined ? undefined : patternFault(order, orderVocabulary(atoms));
      if (fault) addIssue({ message: fault.message, path: [stepInto({}, 'order')] });
    }),
  );
}

const SOURCES = new Map<unknown, Schema<Source>>();

const source = v.lazy((input) => {
  const kind = SOURCE_KINDS.find((known) => isRecord(input) && input.kind === known);
  if (!kind) return v.object({ kind: choiceOf(SOURCE_KINDS) });
  if (!SOURCES.has(kind)) SOURCES.set(kind, sourceOfKind(kind));
  return SOURCES.get(kind) as Schema<Source>;
}) as Schema<Source>;

const zone: Schema<Zone> = fieldsOf({
  id,
  name: v.optional(v.string(), ''),
  box,
  acoustics: v.optional(tableSchema(ACOUSTICS_PARAMETERS), {}),
  walls: v.optional(tableSchema(WALL_PARAMETERS), {}),
});

const walk = fieldsOf({
  path: path(fieldsOf({ ...waypoint, yaw: v.optional(numberIn({ min: -360, max: 360 })) })),
  end: v.optional(choiceOf(['hold', 'loop', 'bounce']), 'hold'),
});

export const sceneSchema: Schema<Scene> = v.pipe(
  fieldsOf({
    zones: v.optional(distinct(zone, 'id', MOST.zones), []),
    sources: v.optional(distinct(source, 'id', MOST.sources), []),
    walk: v.optional(walk),
  }),
  v.rawCheck(({ dataset, addIssue }) => {
    if (dataset.issues) return;
    const { zones, sources } = dataset.value as Scene;
    const index = sources.findIndex(
      (one) => one.kind === 'atmosphere' && one.zone !== undefined && !zones.some(({ id }) => id === one.zone),
    );
    if (index < 0) return;
    addIssue({
      message: 'no zone has this id. Give that of a zone, or leave it out.',
      path: [stepInto({}, 'sources'), stepInto([], index), stepInto({}, 'zone')],
    });
  }),
);

/** Each of these fills in whatever was left out, reads patterns that are given as text, and throws an InputError. */
export const sceneOf = (sketched: unknown): Scene => checked(sceneSchema, sketched);
export const sourceOf = (sketched: unknown): Source => checked(source, sketched);
export const zoneOf = (sketched: unknown): Zone => checked(zone, sketched);
