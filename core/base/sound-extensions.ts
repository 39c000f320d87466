/** Of the sound files that can be read: in small letters, without their dots. */
export const SOUND_EXTENSIONS = 'wav wave bwf rf64 w64 amb aif aiff aifc caf flac mp3 ogg oga opus'.split(' ');
