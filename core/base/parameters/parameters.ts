/**
 * Whatever has settings declares its parameters once, as a tree of groups. Settings have the same shape as the tree, and
 * a parameter's address is its path through it, such as `rate/position/add`. Validation, flags, the window's fields,
 * remote control and the reference page are all made from the declaration.
 */
import type { GenericSchema } from 'valibot';

export interface Described {
  label: string;
  help: string;
  /** It acts on what is already sounding, smoothly. Otherwise it shapes new events. */
  sounding?: true;
}

interface MayBeUnset {
  /** It is null until it is given, and its `default` is only where its field starts. */
  optional?: true;
}

export interface NumberParameter extends Described, MayBeUnset {
  kind: 'number';
  /** Empty for a plain number. */
  unit: string;
  min: number;
  max: number;
  /** The part of the range that a slider or a controller covers, where the whole would be too coarse. */
  usual?: readonly [low: number, high: number];
  /** For an arrow key, where the range suggests a poor one. */
  step?: number;
  integer?: boolean;
  /** The only values that it takes. */
  options?: readonly number[];
  /** A linear gain, which is shown in decibels. */
  decibels?: true;
  /** An angle whose lane is not wrapped, so that 720 is two turns. */
  turns?: true;
  default: number;
}

export interface ChoiceParameter<Option extends string = string> extends Described {
  kind: 'choice';
  options: readonly Option[];
  /** What the window calls them. */
  names?: Readonly<Record<string, string>>;
  default: Option;
}

export interface SwitchParameter extends Described {
  kind: 'switch';
  default: boolean;
}

export interface TextParameter extends Described, MayBeUnset {
  kind: 'text';
  longest: number;
  /** Throws an InputError for text that cannot be read. */
  check(text: string): unknown;
  default: string;
}

export interface SoundParameter extends Described {
  kind: 'sound';
  default: string;
}

/** An index, a folder, one sound or `palette:`. */
export interface CorpusParameter extends Described {
  kind: 'corpus';
  default: string;
}

/** The name of a shape, or heights from 0 to 1 that were drawn, evenly spaced from start to end. */
export type Curve = string | readonly number[];

export interface CurveParameter extends Described {
  kind: 'curve';
  shapes: readonly string[];
  default: Curve;
}

/** Structured JSON, such as a scene or a score, which is replaced as a whole and has an editor of its own. */
export interface DataParameter<Value extends object = object> extends Described {
  kind: 'data';
  /** Fills in whatever was left out, and passes a complete value through as it is. */
  schema: GenericSchema<unknown, Value>;
  default: Value;
  /** A copy in which each sound that it names has been replaced. */
  mapSounds?(value: Value, replace: (sound: string) => string): Value;
}

export type Parameter =
  | NumberParameter
  | ChoiceParameter
  | SwitchParameter
  | TextParameter
  | SoundParameter
  | CorpusParameter
  | CurveParameter
  | DataParameter;

export interface ParameterGroup<Members extends ParameterTable = ParameterTable> extends Described {
  kind: 'group';
  members: Members;
}

export interface ParameterTable {
  readonly [name: string]: Parameter | ParameterGroup;
}

export type ParameterValue = number | boolean | string | Curve | object;

export interface Settings {
  readonly [name: string]: ParameterValue | Settings;
}

export type ValueOf<Declared> =
  Declared extends ParameterGroup<infer Members>
    ? SettingsOf<Members>
    : Declared extends ChoiceParameter<infer Option>
      ? Option
      : Declared extends NumberParameter
        ? number
        : Declared extends SwitchParameter
          ? boolean
          : Declared extends TextParameter | SoundParameter | CorpusParameter
            ? string
            : Declared extends DataParameter<infer Value>
              ? Value
              : Curve;

export type SettingsOf<Table extends ParameterTable> = {
  readonly [Name in keyof Table]: ValueOf<Table[Name]> | (Table[Name] extends { optional: true } ? null : never);
};

/** Every clip of a piece asks for its generator's. */
const parameterLists = new WeakMap<ParameterTable, readonly [string, Parameter][]>();

/** Every parameter of a table with its address, in the order declared. */
export function listParameters(table: ParameterTable): readonly [address: string, parameter: Parameter][] {
  const list =
    parameterLists.get(table) ??
    Object.entries(table).flatMap(([name, member]): [string, Parameter][] =>
      member.kind === 'group'
        ? listParameters(member.members).map(([address, parameter]) => [`${name}/${address}`, parameter])
        : [[name, member]],
    );
  parameterLists.set(table, list);
  return list;
}

/** The defaults, except for the members that `given` has. Its other fields are left out. */
export function defaultSettings<Table extends ParameterTable>(
  table: Table,
  given: Partial<SettingsOf<Table>> = {},
): SettingsOf<Table> {
  const entries = Object.entries(table).map(([name, member]) => [
    name,
    given[name] ??
      (member.kind === 'group' ? defaultSettings(member.members) : 'optional' in member ? null : member.default),
  ]);
  return Object.fromEntries(entries) as SettingsOf<Table>;
}

export function settingAt(settings: Settings, address: string): ParameterValue {
  return address.split('/').reduce((group, name) => group[name] as Settings, settings) as unknown as ParameterValue;
}

/** A copy of the settings with one value changed. */
export function withSetting<S extends Settings>(settings: S, address: string, value: ParameterValue): S {
  const [name, ...rest] = address.split('/');
  return { ...settings, [name]: rest.length ? withSetting(settings[name] as Settings, rest.join('/'), value) : value };
}
