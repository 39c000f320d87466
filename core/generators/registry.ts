import { InputError } from '../input-error';
import { EVOLUTION } from './evolution/evolution';
import type { GeneratorDefinition } from './generator';
import { MORPHGUN } from './morph/morphgun';
import { SCAN } from './scan/scan';
import { SPRAY } from './spray/spray';

export const GENERATORS: readonly GeneratorDefinition[] = [SPRAY, MORPHGUN, SCAN, EVOLUTION];

export function findGenerator(name: string): GeneratorDefinition {
  const found = GENERATORS.find((generator) => generator.name === name);
  if (found) return found;
  const names = GENERATORS.map((generator) => generator.name).join(', ');
  throw new InputError(`there is no generator called ${JSON.stringify(name)}. Use one of: ${names}.`);
}
