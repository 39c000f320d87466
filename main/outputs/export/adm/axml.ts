/** The Audio Definition Model's XML (ITU-R BS.2076), with one object for each track. */
import type { Gain, Hertz } from '../../../../core/base/units';
import { TICKS_PER_SECOND, type Block } from './blocks';

export interface Programme {
  title: string;
  tracks: number;
  ticks: number;
  sampleRate: Hertz;
}

/** Integers, since a renderer may take floats for them. At 16 bits, the noise of all the tracks would add up. */
export const BIT_DEPTH = 24;

/** Fitted so that the EBU's renderer gives an energy vector about as long as our panner does for the same spread. */
const EXTENT_CURVE = 1.25;
const OBJECTS = 'typeLabel="0003" typeDefinition="Objects"';
const PCM = 'formatLabel="0001" formatDefinition="PCM"';

function hex(number: number, digits: number): string {
  return number.toString(16).toUpperCase().padStart(digits, '0');
}

type TrackIds = Record<'object' | 'pack' | 'channel' | 'stream' | 'format' | 'uid', string>;

/** Tracks count from 0. Numbers up to 0FFF belong to the common definitions. */
export function trackIds(track: number): TrackIds {
  const own = hex(0x1001 + track, 4);
  return {
    object: `AO_${own}`,
    pack: `AP_0003${own}`,
    channel: `AC_0003${own}`,
    stream: `AS_0003${own}`,
    format: `AT_0003${own}_01`,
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

function trackElements(track: number, { ticks, sampleRate }: Programme): string[] {
  const { object, pack, channel, stream, format, uid } = trackIds(track);
  const name = `Object ${track + 1}`;
  return [
    `<audioObject audioObjectID="${object}" audioObjectName="${name}" start="${clock(0)}" duration="${clock(ticks)}">` +
      `${reference('audioPackFormatID', pack)}${reference('audioTrackUID', uid)}</audioObject>`,
    `<audioPackFormat audioPackFormatID="${pack}" audioPackFormatName="${name}" ${OBJECTS}>` +
      `${reference('audioChannelFormatID', channel)}</audioPackFormat>`,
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
  const elements = tracks.map((track) => trackElements(track, programme));
  const all = (kind: number): string[] => elements.map((ofTrack) => ofTrack[kind]);
  const opening = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<ebuCoreMain xmlns="urn:ebu:metadata-schema:ebuCore_2017" xml:lang="en">',
    '<coreMetadata><format><audioFormatExtended>',
    `<audioProgramme audioProgrammeID="APR_1001" audioProgrammeName="${title}" start="${clock(0)}" ` +
      `end="${clock(programme.ticks)}">${reference('audioContentID', 'ACO_1001')}</audioProgramme>`,
    `<audioContent audioContentID="ACO_1001" audioContentName="${title}">`,
    ...tracks.map((track) => reference('audioObjectID', trackIds(track).object)),
    '</audioContent>',
    ...all(0),
    ...all(1),
  ];
  const endOfTrack = ['</audioChannelFormat>'];
  const before = tracks.map((track) => [
    ...(track === 0 ? opening : endOfTrack),
    `<audioChannelFormat audioChannelFormatID="${trackIds(track).channel}" ` +
      `audioChannelFormatName="Object ${track + 1}" ${OBJECTS}>`,
  ]);
  const closing = [...endOfTrack, ...all(2), ...all(3), ...all(4), '</audioFormatExtended></format></coreMetadata>'];
  return [...before, [...closing, '</ebuCoreMain>']].map((lines) => `${lines.join('\n')}\n`);
}

/**
 * ADM's azimuth is positive to the left. The distance is always 1, since its loss is in the audio, and a renderer
 * would widen a nearer object. The text is ASCII.
 */
export function blockElement(track: number, { number, from, to, place, jumps }: Block, gain: Gain): string {
  const id = `AB_${trackIds(track).channel.slice(3)}_${hex(number, 8)}`;
  const extent = decimal(360 * place.spread ** EXTENT_CURVE);
  return (
    `<audioBlockFormat audioBlockFormatID="${id}" rtime="${clock(from)}" duration="${clock(to - from)}">` +
    `<position coordinate="azimuth">${decimal(-place.azimuth)}</position>` +
    `<position coordinate="elevation">${decimal(place.elevation)}</position>` +
    (place.spread > 0 ? `<width>${extent}</width><height>${extent}</height>` : '') +
    (gain === 1 ? '' : `<gain>${gain}</gain>`) +
    (jumps ? '<jumpPosition>1</jumpPosition>' : '') +
    '</audioBlockFormat>\n'
  );
}
