/** Scenes and actions (Garrett 2017, figures 24 and 25). */
import * as v from 'valibot';
import { choiceOf, fieldsOf, numberIn, stepInto } from '../../base/stored-document';
import { quoted } from '../../base/text/wording';
import { BIAS_NAMES, TABLE_NAMES, type Biases } from '../kits/agents/biases';
import { FRACTION, GROUP_SIZE } from '../kits/agents/parameters';
import type { Degree } from '../kits/fuzzy/sets';

export const GUITAR_AGENTS = 10;
/** As many as a program change can name. */
export const MOST_SCENES = 128;
export const MOST_ACTIONS = 128;
export const SCENE_DENSITY = { min: 0, max: GUITAR_AGENTS };
export const ACTION_EVENTS = { min: 0, max: GROUP_SIZE.max, integer: true };
export const WEIGHT = { min: 0, max: 1000 };

export interface Action {
  readonly name: string;
  /** The fewest and the most. With both at 0, the agent rests. */
  readonly events: readonly [number, number];
  readonly biases: Biases;
}

export interface Scene {
  readonly name: string;
  readonly record: boolean;
  readonly chance: Degree;
  readonly density: number;
  readonly duck: Degree;
  /** With no weight among them, agents spray groups without any bias. */
  readonly actions: readonly { readonly action: string; readonly weight: number }[];
}

export interface SceneList {
  readonly scenes: readonly Scene[];
  readonly actions: readonly Action[];
}

const SCENE_DEFAULTS = { name: '', record: true, chance: 0.3, density: 4, duck: 0.2, actions: [] };
export const ACTION_DEFAULTS = { events: [1, 8], biases: {} } as const;

const nameSchema = v.pipe(v.string(), v.maxLength(100));

const actionSchema = fieldsOf({
  name: v.pipe(nameSchema, v.nonEmpty()),
  events: v.optional(v.strictTuple([numberIn(ACTION_EVENTS), numberIn(ACTION_EVENTS)]), [...ACTION_DEFAULTS.events]),
  biases: v.optional(
    fieldsOf(Object.fromEntries(TABLE_NAMES.map((name) => [name, v.optional(choiceOf(BIAS_NAMES))]))),
    {},
  ),
});

const sceneSchema = fieldsOf({
  name: v.optional(nameSchema, SCENE_DEFAULTS.name),
  record: v.optional(v.boolean(), SCENE_DEFAULTS.record),
  chance: v.optional(numberIn(FRACTION), SCENE_DEFAULTS.chance),
  density: v.optional(numberIn(SCENE_DENSITY), SCENE_DEFAULTS.density),
  duck: v.optional(numberIn(FRACTION), SCENE_DEFAULTS.duck),
  actions: v.optional(
    v.pipe(
      v.array(fieldsOf({ action: nameSchema, weight: v.optional(numberIn(WEIGHT), 1) })),
      v.maxLength(MOST_ACTIONS),
    ),
    [],
  ),
});

/** The first name that is given twice or stands for nothing. */
function faultIn({ scenes, actions }: SceneList): { message: string; path: (string | number)[] } | undefined {
  const names = actions.map(({ name }) => name);
  const twice = names.findIndex((name, index) => names.indexOf(name) < index);
  if (twice >= 0) {
    return { message: `two actions are called ${quoted(names[twice])}. Rename one.`, path: ['actions', twice, 'name'] };
  }
  for (const [index, scene] of scenes.entries()) {
    const unknown = scene.actions.findIndex(({ action }) => !names.includes(action));
    if (unknown < 0) continue;
    const message = `there is no action called ${quoted(scene.actions[unknown].action)}. Add it to the score’s actions.`;
    return { message, path: ['scenes', index, 'actions', unknown, 'action'] };
  }
  return undefined;
}

export const scoreSchema: v.GenericSchema<unknown, SceneList> = v.pipe(
  fieldsOf({
    scenes: v.pipe(v.array(sceneSchema), v.nonEmpty(), v.maxLength(MOST_SCENES)),
    actions: v.optional(v.pipe(v.array(actionSchema), v.maxLength(MOST_ACTIONS)), []),
  }),
  v.rawCheck(({ dataset, addIssue }) => {
    const fault = dataset.issues ? undefined : faultIn(dataset.value as SceneList);
    if (!fault) return;
    const [first, ...rest] = fault.path.map((key) => stepInto(dataset.value, key));
    addIssue({ message: fault.message, path: [first, ...rest] });
  }),
);

/** `index` counts from 0. */
export function sceneLabel({ scenes }: SceneList, index: number): string {
  return `${index + 1} ${scenes[index].name}`.trimEnd();
}
