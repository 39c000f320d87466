import { ALLOY } from './alloy/feature';
import { CORPUS } from './corpus/feature';
import { DELIVER } from './deliver/feature';
import { DOCUMENT } from './document/feature';
import { EVENTS } from './events/feature';
import { EXPORT } from './export/feature';
import type { Feature } from './frame/feature';
import { HALL } from './hall/feature';
import { LIBRARY } from './library/feature';
import { MASHUP } from './mashup/feature';
import { MIXER } from './mixer/feature';
import { SHAPE } from './shape/feature';
import { SOUND } from './sound/feature';
import { SPEAKERS } from './speakers/feature';
import { STAGE } from './stage/feature';
import { TIMELINE } from './timeline/feature';
import { VENUE_FILES } from './venue-files/feature';

/** In the order that they appear, and that they are offered dropped files. A venue's file can have any name, so it is last. */
export const FEATURES: Feature[] = [
  DOCUMENT,
  SHAPE,
  TIMELINE,
  EVENTS,
  CORPUS,
  ALLOY,
  LIBRARY,
  SPEAKERS,
  HALL,
  SOUND,
  STAGE,
  MASHUP,
  MIXER,
  DELIVER,
  EXPORT,
  VENUE_FILES,
];
