/** Rules on disk. Their sounds are named relative to the file, as a piece's are. */
import { existsSync, readdirSync } from 'node:fs';
import { InputError, within } from '../../../core/base/input-error';
import { mapOriginals } from '../../../core/events/derived-sound';
import type { RuleSet } from '../../../core/events/editing/rule';
import { parseRules, rulesText } from '../../../core/events/editing/rule-json';
import type { SoundId } from '../../../core/events/sound-event';
import { documentFolder } from '../../io/files/links';
import { shippedPath } from '../../io/files/package-root';
import { writeFileAtomically } from '../../io/files/pending-file';
import { parseTextFile } from '../../io/files/text-file';
import { soundsNamedIn, storedSound } from '../sound-paths';

const EXTENSION = '.json';

export function exampleRules(): string[] {
  const files = readdirSync(shippedPath('presets', 'rules')).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
}

/** The file that is named, or the example of that name where there is no such file. */
export function rulesPath(name: string): string {
  if (!/^[\w-]+$/.test(name) || existsSync(name)) return name;
  const examples = exampleRules();
  if (examples.includes(name)) return shippedPath('presets', 'rules', name + EXTENSION);
  throw new InputError(`${name}: no such file or example. The examples are: ${examples.join(', ')}.`);
}

export function mapRuleSounds({ seed, rules }: RuleSet, replace: (sound: SoundId) => SoundId): RuleSet {
  return { seed, rules: rules.map((rule) => (rule.sound ? { ...rule, sound: replace(rule.sound) } : rule)) };
}

export function loadRules(name: string): RuleSet {
  const path = rulesPath(name);
  const rules = parseTextFile(path, parseRules);
  return within(path, () => mapRuleSounds(rules, soundsNamedIn(path)));
}

export function saveRules(path: string, rules: RuleSet): void {
  if (!path.toLowerCase().endsWith(EXTENSION)) {
    throw new InputError(`${path}: rules are JSON files. Give it a name that ends in ${EXTENSION}.`);
  }
  const stored = (file: SoundId): string => storedSound(file, documentFolder(path));
  writeFileAtomically(path, rulesText(mapRuleSounds(rules, (sound) => mapOriginals(sound, stored))));
}
