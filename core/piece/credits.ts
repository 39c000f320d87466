/** Whom a piece owes its sounds to. A generator holds its credits in its settings, and a frozen clip in a list of its own. */
import * as v from 'valibot';
import type { ParameterTable, SettingsOf } from '../base/parameters/parameters';
import { soundSchema } from '../base/parameters/schema';
import { fieldsOf } from '../base/stored-document';
import type { SoundCredit } from '../events/credit';
import { originals } from '../events/derived-sound';
import type { SoundEvent } from '../events/sound-event';
import { soundName } from '../events/sound-name';
import { findGenerator } from '../generators/registry';
import type { Clip } from './piece';

const text = v.optional(v.string());
export const creditsSchema: v.GenericSchema<unknown, SoundCredit[]> = v.array(
  fieldsOf({ sound: soundSchema, title: text, author: text, licence: text, address: text }),
);

export function creditKey({ sound, title, author, licence, address }: SoundCredit): string {
  return JSON.stringify([sound, title, author, licence, address]);
}

export function distinctCredits(credits: readonly SoundCredit[]): SoundCredit[] {
  return [...new Map(credits.map((credit) => [creditKey(credit), credit])).values()];
}

function creditsAmong(credits: readonly SoundCredit[], events: readonly SoundEvent[]): SoundCredit[] {
  const files = new Set([...new Set(events.map(({ sound }) => sound))].flatMap(originals));
  return credits.filter(({ sound }) => files.has(sound));
}

/** Of the sounds that it still names. */
export function clipCredits(clip: Clip): SoundCredit[] {
  if (clip.kind === 'events') return clip.credits ? creditsAmong(clip.credits, clip.events) : [];
  if (clip.kind !== 'generator') return [];
  return distinctCredits(findGenerator(clip.generator).credits?.of(clip.settings as SettingsOf<ParameterTable>) ?? []);
}

/** For a generator clip that has been given other sounds. */
export function uncredited(clip: Clip): Clip {
  if (clip.kind !== 'generator' || clipCredits(clip).length === 0) return clip;
  const settings = findGenerator(clip.generator).credits?.without(clip.settings as SettingsOf<ParameterTable>);
  return settings ? { ...clip, settings } : clip;
}

/** To spread into a frozen clip, which has no such field if it owes nothing. */
export function creditsField(credits: readonly SoundCredit[] = []): { credits?: readonly SoundCredit[] } {
  return credits.length > 0 ? { credits } : {};
}

export const CREDITS_HEADING = 'Sounds used in';

/** Strangers wrote most of it, so none of it may begin a line, steer a terminal or turn the text round. */
function oneLine(words: string): string {
  return words.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
}

/** Plain text, or nothing if no sound of these clips has a credit. */
export function creditsText(title: string, clips: readonly Clip[]): string | undefined {
  const entries = clips.flatMap(clipCredits).map(({ sound, title: name, author, licence, address }) => {
    const facts = Object.entries({ Author: author, Licence: licence, Address: address });
    const lines = facts.flatMap(([label, fact]) => (fact ? `  ${label}: ${oneLine(fact)}` : []));
    return [`"${oneLine(name || soundName(sound))}"`, ...lines].join('\n');
  });
  if (entries.length === 0) return undefined;
  const heading = `${CREDITS_HEADING} "${oneLine(title || 'Untitled')}", where they may have been cut, changed and mixed:`;
  return `${[heading, ...new Set(entries)].join('\n\n')}\n`;
}
