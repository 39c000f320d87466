/** The Audio Definition Model's XML (ITU-R BS.2076), with an object for each track but those of the bed. */
import type { Gain, Hertz } from '../../../../core/base/units';
import type { Direction } from '../../../../core/space/coordinates';
import type { Speaker } from '../../../../core/space/layout';
import { TICKS_PER_SECOND, type Block } from './blocks';

/** What restores the level of audio that is stored lower. */
export interface TrackGains {
  objects: Gain;
  bed: Gain;
}

export interface Programme {
  title: string;
  /** Of objects. The bed's come after them. */
  tracks: number;
  bed: readonly Speaker[];
  gains: TrackGains;
  ticks: number;
  sampleRate: Hertz;
}

/** Integers, since a renderer may take floats for them. At 16 bits, the noise of all the tracks would add up. */
export const BIT_DEPTH = 24;

/** Fitted so that the EBU's renderer gives an energy vector about as long as our panner does for the same spread. */
const EXTENT_CURVE = 1.25;
const OBJECTS = 'typeLabel="0003" typeDefinition="Objects"';
const SPEAKERS = 'typeLabel="0001" typeDefinition="DirectSpeakers"';
const PCM = 'formatLabel="0001" formatDefinition="PCM"';

function hex(number: number, digits: number): string {
  return number.toString(16).toUpperCase().padStart(digits, '0');
}

type TrackIds = Record<'object' | 'pack' | 'channel' | 'stream' | 'format' | 'uid', string>;

/** Tracks count from 0, and those after the objects share the bed's pack. Numbers up to 0FFF belong to the common definitions. */
export function trackIds(track: number, objects = Infinity): TrackIds {
  const [own, first] = [track, Math.min(track, objects)].map((number) => hex(0x1001 + number, 4));
  const type = track < objects ? '0003' : '0001';
  return {
    object: `AO_${first}`,
    pack: `AP_${type}${first}`,
    channel: `AC_${type}${own}`,
    stream: `AS_${type}${own}`,
    format: `AT_${type}${own}_01`,
    uid: `ATU_${hex(track + 1, 8)}`,
  };
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
function attribute(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function clock(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  const fields = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((field) => String(Math.floor(field)));
  return `${fields.map((field) => field.padStart(2, '0')).join(':')}.${String(ticks % TICKS_PER_SECOND).padStart(5, '0')}`;
}

function decimal(value: number): string {
  return String(Number(value.toFixed(4)));
}

function reference(name: string, id: string): string {
  return `<${name}Ref>${id}</${name}Ref>`;
}

/** An object and its pack. */
function objectElements(name: string, type: string, ids: TrackIds[], { ticks }: Programme): string[] {
  const [{ object, pack }] = ids;
  return [
    `<audioObject audioObjectID="${object}" audioObjectName="${name}" start="${clock(0)}" duration="${clock(ticks)}">` +
      `${reference('audioPackFormatID', pack)}${ids.map(({ uid }) => reference('audioTrackUID', uid)).join('')}</audioObject>`,
    `<audioPackFormat audioPackFormatID="${pack}" audioPackFormatName="${name}" ${type}>` +
      `${ids.map(({ channel }) => reference('audioChannelFormatID', channel)).join('')}</audioPackFormat>`,
  ];
}

/** ADM's azimuth is positive to the left. */
function positionElements({ azimuth, elevation }: Direction): string {
  return (
    `<position coordinate="azimuth">${decimal(-azimuth)}</position>` +
    `<position coordinate="elevation">${decimal(elevation)}</position>`
  );
}

function gainElement(gain: Gain): string {
  return gain === 1 ? '' : `<gain>${gain}</gain>`;
}

function speakerElement({ channel }: TrackIds, speaker: Speaker, gain: Gain): string {
  return (
    `<audioChannelFormat audioChannelFormatID="${channel}" audioChannelFormatName="${speaker.label}" ${SPEAKERS}>` +
    `<audioBlockFormat audioBlockFormatID="AB_${channel.slice(3)}_${hex(1, 8)}">` +
    `<speakerLabel>${speaker.label}</speakerLabel>${positionElements(speaker)}${gainElement(gain)}` +
    '</audioBlockFormat></audioChannelFormat>'
  );
}

function trackElements(name: string, ids: TrackIds, { sampleRate }: Programme): string[] {
  const { pack, channel, stream, format, uid } = ids;
  return [
    `<audioStreamFormat audioStreamFormatID="${stream}" audioStreamFormatName="${name}" ${PCM}>` +
      `${reference('audioChannelFormatID', channel)}${reference('audioTrackFormatID', format)}</audioStreamFormat>`,
    `<audioTrackFormat audioTrackFormatID="${format}" audioTrackFormatName="${name}" ${PCM}>` +
      `${reference('audioStreamFormatID', stream)}</audioTrackFormat>`,
    `<audioTrackUID UID="${uid}" sampleRate="${sampleRate}" bitDepth="${BIT_DEPTH}">` +
      `${reference('audioTrackFormatID', format)}${reference('audioPackFormatID', pack)}</audioTrackUID>`,
  ];
}

/** The text that stands before each track's blocks, and last of all the text that ends the document. */
export function textAroundBlocks(programme: Programme): string[] {
  const title = attribute(programme.title.trim() || 'Untitled');
  const tracks = Array.from({ length: programme.tracks }, (_, track) => track);
  const { bed, gains } = programme;
  const bedIds = bed.map((_, index) => trackIds(tracks.length + index, tracks.length));
  const objects = [
    ...tracks.map((track) => objectElements(`Object ${track + 1}`, OBJECTS, [trackIds(track)], programme)),
    ...(bed.length > 0 ? [objectElements('Rooms', SPEAKERS, bedIds, programme)] : []),
  ];
  const streams = [
    ...tracks.map((track) => trackElements(`Object ${track + 1}`, trackIds(track), programme)),
    ...bed.map(({ label }, index) => trackElements(label, bedIds[index], programme)),
  ];
  const byKind = (all: string[][]): string[] => all[0].flatMap((_, kind) => all.map((elements) => elements[kind]));
  const opening = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<ebuCoreMain xmlns="urn:ebu:metadata-schema:ebuCore_2017" xml:lang="en">',
    '<coreMetadata><format><audioFormatExtended>',
    `<audioProgramme audioProgrammeID="APR_1001" audioProgrammeName="${title}" start="${clock(0)}" ` +
      `end="${clock(programme.ticks)}">${reference('audioContentID', 'ACO_1001')}</audioProgramme>`,
    `<audioContent audioContentID="ACO_1001" audioContentName="${title}">`,
    ...objects.map((_, track) => reference('audioObjectID', trackIds(track).object)),
    '</audioContent>',
    ...byKind(objects),
  ];
  const endOfTrack = ['</audioChannelFormat>'];
  const before = tracks.map((track) => [
    ...(track === 0 ? opening : endOfTrack),
    `<audioChannelFormat audioChannelFormatID="${trackIds(track).channel}" ` +
      `audioChannelFormatName="Object ${track + 1}" ${OBJECTS}>`,
  ]);
  const closing = [
    ...endOfTrack,
    ...bed.map((speaker, index) => speakerElement(bedIds[index], speaker, gains.bed)),
    ...byKind(streams),
    '</audioFormatExtended></format></coreMetadata>',
  ];
  return [...before, [...closing, '</ebuCoreMain>']].map((lines) => `${lines.join('\n')}\n`);
}

/** The distance is always 1, since its loss is in the audio, and a renderer would widen a nearer object. The text is ASCII. */
export function blockElement(track: number, { number, from, to, place, jumps }: Block, gain: Gain): string {
  const id = `AB_${trackIds(track).channel.slice(3)}_${hex(number, 8)}`;
  const extent = decimal(360 * place.spread ** EXTENT_CURVE);
  return (
    `<audioBlockFormat audioBlockFormatID="${id}" rtime="${clock(from)}" duration="${clock(to - from)}">` +
    positionElements(place) +
    (place.spread > 0 ? `<width>${extent}</width><height>${extent}</height>` : '') +
    gainElement(gain) +
    (jumps ? '<jumpPosition>1</jumpPosition>' : '') +
    '</audioBlockFormat>\n'
  );
}
