/** YAML from other programs, within bounds that keep a small file from taking long. */
import type * as Library from 'yaml';
import { InputError } from '../input-error';
import { lineAndColumn } from './json-syntax';

export type YamlLibrary = Pick<typeof Library, 'Lexer' | 'Parser' | 'parseDocument'>;

const DEEPEST_NESTING = 64;
/** A file of 256 loudspeakers has some 12,000. */
const MOST_TOKENS = 50_000;
const MOST_ALIASES = 300;

function badAliases(): InputError {
  return new InputError('its aliases (*name) lead nowhere, or expand too far. Write the values out.');
}

function refuseExcess(text: string, { Lexer, Parser }: YamlLibrary): void {
  const parser = new Parser();
  let [tokens, aliases] = [0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    if (++tokens > MOST_TOKENS) throw new InputError('this YAML is too long for a loudspeaker file. Check the name.');
    if (lexeme.startsWith('*') && ++aliases > MOST_ALIASES) throw badAliases();
    Array.from(parser.next(lexeme));
    if (parser.stack.length <= DEEPEST_NESTING) continue;
    const place = lineAndColumn(text, parser.offset);
    throw new InputError(`it nests more than ${DEEPEST_NESTING} deep at ${place}. Check its brackets and indents.`);
  }
}

export function parseYaml(source: string, library: YamlLibrary): unknown {
  const text = source.replace(/\r\n?/g, '\n');
  refuseExcess(text, library);
  const document = library.parseDocument(text, { prettyErrors: false, uniqueKeys: false, logLevel: 'error' });
  const [fault] = document.errors;
  if (fault) throw new InputError(`not valid YAML at ${lineAndColumn(text, fault.pos[0])}: ${fault.message}.`);
  try {
    return document.toJS({ maxAliasCount: MOST_ALIASES });
  } catch (error) {
    if ((error as Error).name !== 'ReferenceError') throw error;
    throw badAliases();
  }
}
