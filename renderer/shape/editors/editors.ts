import { memo, type ComponentType } from 'react';
import { EVOLUTION } from '../../../core/generators/evolution/evolution';
import { EXPLORATION } from '../../../core/generators/exploration/exploration';
import { GUITAR_PIECE } from '../../../core/generators/guitar-piece/guitar-piece';
import { HARVESTER } from '../../../core/generators/harvester/harvester';
import { MORPHGUN } from '../../../core/generators/morphgun/morphgun';
import { SCAN } from '../../../core/generators/scan/scan';
import { SOUNDSCAPE } from '../../../core/generators/soundscape/soundscape';
import { SPRAY } from '../../../core/generators/spray/spray';
import { ExplorationBody, ExplorationLaunch } from './agents/exploration-editor';
import { GuitarBody, GuitarLaunch } from './agents/guitar-editor';
import { HarvesterBody, HarvesterLaunch } from './agents/harvester-editor';
import { EvolutionBody, EvolutionLaunch } from './evolution/evolution-editor';
import { LocusDimensions } from './launch';
import { MorphBody, MorphLaunch } from './morphgun/morph-editor';
import { PlainForm } from './plain-form';
import { ScanBody, ScanLaunch } from './scan/scan-editor';
import { SoundscapeBody, SoundscapeLaunch } from './soundscape/soundscape-editor';
import { SprayLaunch } from './spray-editor';

export interface Editor {
  /** A strip across the top of the page. */
  Launch?: ComponentType;
  Body: ComponentType;
}

export const PLAIN_EDITOR: Editor = { Body: memo(PlainForm) };

/** By the generator's name. */
export const EDITORS: Partial<Record<string, Editor>> = {
  [SPRAY.name]: { Launch: memo(SprayLaunch), Body: memo(LocusDimensions) },
  [MORPHGUN.name]: { Launch: memo(MorphLaunch), Body: memo(MorphBody) },
  [EVOLUTION.name]: { Launch: memo(EvolutionLaunch), Body: memo(EvolutionBody) },
  [SCAN.name]: { Launch: memo(ScanLaunch), Body: memo(ScanBody) },
  [EXPLORATION.name]: { Launch: memo(ExplorationLaunch), Body: memo(ExplorationBody) },
  [HARVESTER.name]: { Launch: memo(HarvesterLaunch), Body: memo(HarvesterBody) },
  [GUITAR_PIECE.name]: { Launch: memo(GuitarLaunch), Body: memo(GuitarBody) },
  [SOUNDSCAPE.name]: { Launch: memo(SoundscapeLaunch), Body: memo(SoundscapeBody) },
};
