/** MIDI and OSC: their ports, the mappings, and learning. */
import * as v from 'valibot';
import { OSC_PORTS } from '../../base/live-choices';
import { choiceOf, numberIn, pathSchema } from '../../base/stored-document';
import { actionSchema } from '../../performance/check-action';
import type { Mapping, Target } from '../../piece/mappings/mapping';
import { SURFACE_NAMES, type SurfaceName } from '../../control/midi/surfaces';
import { controllerNumber, mappingsSchema, targetSchema } from '../../piece/mappings/mapping-schema';
import type { PlayedValue } from '../../piece/mappings/travel';
import { command, gestureSchema, query } from '../command';
import { PERFORMED } from './stage';

export type Played = (typeof PERFORMED)[number];

export const CONTROL_COMMANDS = {
  'control.ports': query<{ names: string[]; outputs: string[]; problem: string | null }>()({}),
  /** One of those names, or the path of a raw device. It is remembered, and need not be plugged in. */
  'control.midi': command({
    port: v.nullable(pathSchema),
    controller: v.optional(controllerNumber, 1),
    surface: v.nullish(choiceOf(SURFACE_NAMES)),
    output: v.nullish(pathSchema),
  }),
  /** What is left out stays. Port 0 is any that is free. */
  'control.osc': command({
    on: v.optional(v.boolean()),
    port: v.optional(numberIn(OSC_PORTS)),
    address: v.optional(v.string()),
    /** `IP:PORT`, or empty for nowhere. */
    sendTo: v.optional(v.string()),
  }),
  /** What controllers edit while nothing is performed. */
  'control.choose': command({ played: choiceOf(PERFORMED) }),
  /** Null brings back the defaults. */
  'control.map': command({ of: choiceOf(PERFORMED), mappings: v.nullable(mappingsSchema), gesture: gestureSchema }),
  /** The next control that is moved is mapped to the target. Null calls it off. One that `adds` keeps its other targets. */
  'control.learn': command({ target: v.nullable(targetSchema), adds: v.optional(v.boolean()) }),
  /** As a controller would: on stage during a performance, and otherwise as an edit. */
  'control.act': command({ action: actionSchema }),
};

export interface ControllerChoice {
  port: string | null;
  /** Null leaves it to the port's name. */
  surface: SurfaceName | null;
  output: string | null;
}

export interface ControlState {
  /** Null while it has the defaults. */
  sketchMappings: readonly Mapping[] | null;
  /** By their numbers, less one. One that is off keeps its place, so that the later ones keep their mappings. */
  controllers: (ControllerChoice & { problem: string | null })[];
  /** The first of them. */
  midi: { port: string | null; problem: string | null };
  osc: { on: boolean; port: number; address: string };
  oscSendTo: string;
  learning: Target | null;
  /** The level, and the parameters that a performance has moved from their settings, by `targetKey`. */
  playedValues: Record<string, PlayedValue>;
}

export interface ControlSignals {
  /** The latest message in words, several times a second while any come. */
  heard: { midi?: string; osc?: string };
}

/** What the controllers play of the work. A mashup and a set are no part of it, and leave what was chosen. */
export function playedOf(performing: Played | 'mashup' | 'set' | null, chosen: Played): Played {
  return performing === 'piece' || performing === 'sketch' ? performing : chosen;
}
