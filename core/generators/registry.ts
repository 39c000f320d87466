import { InputError } from '../base/input-error';
import { EVOLUTION } from './evolution/evolution';
import { EXPLORATION } from './exploration/exploration';
import type { GeneratorDefinition } from './generator';
import { GUITAR_PIECE } from './guitar-piece/guitar-piece';
import { HARVESTER } from './harvester/harvester';
import { MORPHGUN } from './morphgun/morphgun';
import { SCAN } from './scan/scan';
import { SOUNDSCAPE } from './soundscape/soundscape';
import { SPRAY } from './spray/spray';

export const GENERATORS: readonly GeneratorDefinition[] = [
  SPRAY,
  MORPHGUN,
  SCAN,
  EXPLORATION,
  HARVESTER,
  GUITAR_PIECE,
  EVOLUTION,
  SOUNDSCAPE,
];

export function findGenerator(name: string): GeneratorDefinition {
  const found = GENERATORS.find((generator) => generator.name === name);
  if (found) return found;
  const names = GENERATORS.map((generator) => generator.name).join(', ');
  throw new InputError(`there is no generator called ${JSON.stringify(name)}. Use one of: ${names}.`);
}
