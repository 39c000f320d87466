/** The flags that spell out a rule, or name a file of them. */
import { Option, type Command } from 'commander';
import { InputError, within } from '../../../../core/base/input-error';
import { SEED_RANGE } from '../../../../core/base/random/random';
import { rule, type Condition, type Rule, type RuleSet } from '../../../../core/events/editing/rule';
import { LONGEST_LIST } from '../../../../core/events/editing/rule-json';
import { parseChance, parseChanges, parseWhere } from '../../../../core/events/editing/rule-spelling';
import { loadRules } from '../../../material/pieces/rule-files';
import { resolveSound } from '../../../material/sound-paths';
import { numberIn } from './number-option';

export interface RuleOptions {
  where?: string[];
  chance?: string;
  change?: string[];
  replace?: string;
  layer?: string;
  delete?: boolean;
  rules?: string[];
  ruleSeed?: number;
  seed?: number;
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addRuleOptions(command: Command): Command {
  return command
    .option('--where <condition>', 'take only these events, as in "rate < 0.5 and gain > -20 dB"', repeated)
    .option('--chance <curve>', 'take them by a probability, as in 0.3, or "0 to 1" over the group')
    .option('--change <changes>', 'change them, as in "length *= 0.5, rate += 7 st"', repeated)
    .addOption(new Option('--replace <sound>', 'give them this sound').conflicts('layer'))
    .option('--layer <sound>', 'add a copy of each with this sound; --change then changes the copies')
    .addOption(new Option('--delete', 'delete them').conflicts(['change', 'replace', 'layer']))
    .option('--rules <file>', 'first apply the rules of this file, or of an example', repeated)
    .option('--rule-seed <n>', 'the seed for chance and scatter, leaving generators as they are', numberIn(SEED_RANGE));
}

/** All of them must hold. */
function allOf(texts: readonly string[]): Condition[][] {
  return texts.reduce<Condition[][]>((before, text) => {
    const where = within('--where', () => parseWhere(text));
    if (before.length * where.length > LONGEST_LIST)
      throw new InputError('--where: there are too many "or"s. Use fewer.');
    return before.length === 0 ? where : before.flatMap((first) => where.map((second) => [...first, ...second]));
  }, []);
}

function spelledRule(options: RuleOptions, isDryRun: boolean): Rule[] {
  const { where = [], change = [], chance, replace, layer } = options;
  const named = replace ?? layer;
  if (named?.trim() === '') throw new InputError(`--${replace === undefined ? 'layer' : 'replace'}: name a sound.`);
  const spelled = rule({
    where: allOf(where),
    chance: within('--chance', () => parseChance(chance ?? '1')),
    action: options.delete ? 'delete' : replace ? 'replace' : layer ? 'layer' : 'change',
    changes: change.flatMap((text) => within('--change', () => parseChanges(text))),
    ...(named && { sound: resolveSound(named, process.cwd()) }),
  });
  if (spelled.action !== 'change' || change.length > 0) return [spelled];
  const chooses = where.length > 0 || chance !== undefined;
  if (options.rules && !chooses) return [];
  if (isDryRun) return [spelled];
  throw new InputError(
    `say what to do with the events: --change, --replace, --layer${chooses ? ' or --delete' : ', --delete or --rules'}.`,
  );
}

export function chosenRules(options: RuleOptions, isDryRun: boolean): RuleSet {
  const files = (options.rules ?? []).map(loadRules);
  return {
    seed: options.ruleSeed ?? options.seed ?? files[0]?.seed ?? 1,
    rules: [...files.flatMap(({ rules }) => rules), ...spelledRule(options, isDryRun)],
  };
}
