import * as v from 'valibot';
import { InputError, within } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { parameterAt } from '../../base/parameters/addresses';
import { CURVE_RANGE, type Lane, type Laned } from '../../base/parameters/lanes';
import type { Parameter, ParameterTable, ValueOf } from '../../base/parameters/parameters';
import { parameterSchema, passing, tableSchema } from '../../base/parameters/schema';
import { checked, expecting, fieldsOf, isRecord, numberIn } from '../../base/stored-document';
import { likelyMeant, quoted } from '../../base/text/wording';
import { inTimeOrder } from '../../events/event-ranges';
import { roomOfTrack, type MasterTrack, type Mix, type MixRoom, type Track } from './mix';
import {
  BAND_PARAMETERS,
  BOX_PARAMETERS,
  COMPRESSOR_PARAMETERS,
  MASTER_PARAMETERS,
  MIX_ROOM_PARAMETERS,
  MOST_BANDS,
  TRACK_PARAMETERS,
} from './parameters';
import { masterTable, roomTable, takesLane, trackTable } from './tables';

type Schema<Output> = v.GenericSchema<unknown, Output>;

export const MOST_MIX_ROOMS = 16;
export const LONGEST_ROOM_NAME = 200;
const MOST_LANE_POINTS = 1_000_000;

/** For each parameter, a field that stays out if it was left out. */
export function sparseFields<Table extends Record<string, Parameter>>(
  table: Table,
): { [Name in keyof Table]: v.OptionalSchema<v.GenericSchema<ValueOf<Table[Name]>>, undefined> } {
  const fields = Object.entries(table).map(([name, member]) => [name, v.optional(parameterSchema(member))]);
  return Object.fromEntries(fields);
}

export const laneValueSchema = v.union(
  [v.number(), v.boolean(), v.string()],
  expecting('a number, true, false or a choice'),
);

/** A point's value is checked against its parameter later, by `checkLane`. */
export const laneSchema = v.pipe(
  v.array(
    fieldsOf({
      time: numberIn({ min: 0, max: 2 * LIMITS.seconds }),
      value: laneValueSchema,
      curve: v.optional(numberIn(CURVE_RANGE)),
    }),
  ),
  v.maxLength(MOST_LANE_POINTS),
  v.check((points) => inTimeOrder(points), 'the points are not in order of time. Put them in order.'),
) as v.GenericSchema<Lane>;

export const lanesField = v.optional(
  v.pipe(
    v.custom<Record<string, unknown>>(isRecord, expecting('a group in { }')),
    v.record(
      v.string(),
      v.pipe(
        laneSchema,
        v.check((points) => points.length > 0, 'there are no points. Add some, or remove the lane.'),
      ),
    ),
  ),
);

/** Throws unless the address is one that can be drawn, and every point is in its range. */
export function checkLane(table: ParameterTable, address: string, lane: Lane): void {
  within(`the lane ${quoted(address)}`, () => {
    const parameter = parameterAt(table, address);
    if (!takesLane(parameter)) throw new InputError('this cannot change over time. Remove the lane.');
    const schema = parameterSchema(parameter);
    for (const { time, value } of lane) if (!v.is(schema, value)) within(`at ${time} s`, () => checked(schema, value));
  });
}

export function lanesFitting<Owner extends Laned>(tableOf: (owner: Owner) => ParameterTable): v.RawCheckAction<Owner> {
  return passing((owner) => {
    for (const [address, lane = []] of Object.entries(owner.lanes ?? {})) checkLane(tableOf(owner), address, lane);
  });
}

export const bandSchema = tableSchema(BAND_PARAMETERS);

const eq = v.optional(
  v.pipe(v.array(bandSchema), v.maxLength(MOST_BANDS, `an EQ has at most ${MOST_BANDS} bands. Remove some.`)),
);

export const trackSchema: Schema<Track> = v.pipe(
  fieldsOf({
    name: v.optional(v.string(), ''),
    ...sparseFields(TRACK_PARAMETERS),
    muted: v.optional(v.boolean(), false),
    solo: v.optional(v.boolean(), false),
    room: v.optional(v.string()),
    eq,
    lanes: lanesField,
  }) as Schema<Track>,
  lanesFitting(trackTable),
);

export const roomSchema: Schema<MixRoom> = v.pipe(
  fieldsOf({
    name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(LONGEST_ROOM_NAME)),
    ...sparseFields(MIX_ROOM_PARAMETERS),
    reflections: v.optional(tableSchema(BOX_PARAMETERS)),
    lanes: lanesField,
  }) as Schema<MixRoom>,
  lanesFitting(roomTable),
);

export const roomsSchema = v.pipe(
  v.array(roomSchema),
  v.maxLength(MOST_MIX_ROOMS, `a piece has at most ${MOST_MIX_ROOMS} rooms. Let tracks share them.`),
  passing((rooms) => {
    const twin = rooms.find(({ name }, index) => rooms.findIndex((other) => other.name === name) < index);
    if (twin) throw new InputError(`two rooms are called ${quoted(twin.name)}. Rename one.`);
  }),
);

export const masterSchema: Schema<MasterTrack> = v.pipe(
  fieldsOf({
    ...sparseFields(MASTER_PARAMETERS),
    eq,
    compressor: v.optional(tableSchema(COMPRESSOR_PARAMETERS)),
    lanes: lanesField,
  }) as Schema<MasterTrack>,
  lanesFitting(masterTable),
);

/** What is wrong with a track's room, if anything. */
export function strayRoom(mix: Mix, track: Track): string | undefined {
  if (track.room === undefined || roomOfTrack(mix, track)) return undefined;
  const meant = likelyMeant(track.room, mix.rooms?.map(({ name }) => name) ?? []);
  return `there is no room ${quoted(track.room)}. ${meant ? `Did you mean ${quoted(meant)}?` : 'Add it to "rooms".'}`;
}
