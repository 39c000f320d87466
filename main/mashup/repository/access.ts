/**
 * What the person at this computer allows. None of it may come from a piece or go into one: it reaches the network,
 * runs a program and holds a secret.
 */
export interface Access {
  /** Nothing goes online without it. */
  online?: boolean;
  /** Kept in memory only. Without it, the variable SPINDRIFT_FREESOUND_KEY is read. */
  freesoundKey?: string;
  /** The user's own yt-dlp, as a path or a command's name. Naming it turns YouTube on. */
  ytDlp?: string;
  /** An ImageNet classifier in ONNX form, and its labels. Naming it turns the image crawlers on. */
  classifier?: { model: string; labels?: string };
  /** An e-mail or web address at which services can reach the user, as Wikimedia asks. */
  contact?: string;
  /** The address of a ConceptNet server of the user's own. */
  conceptNet?: string;
}
