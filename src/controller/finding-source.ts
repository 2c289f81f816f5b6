import type { Finding } from '../messages/finding.js';
import { pageWide } from '../model/page-wide.js';

// The ranks of sources, in the order in which a field shows their findings.
export const UNREADABLE = 0;
export const VALIDATOR = 1;
export const MARKUP = 2;
export const ASYNC = 3;
export const STORE = 4;
export const SERVER = 5;

/** Something that finds faults. Each source replaces only its own findings. */
export interface FindingSource {
  rank: number;
  /** Its findings show as soon as they exist, without waiting for the field's trigger. */
  isEager?: boolean;
}

export interface SourcedFinding extends Finding {
  source: FindingSource;
}

export const markupSource: FindingSource = { rank: MARKUP };
export const unreadableSource: FindingSource = { rank: UNREADABLE };
export const asyncSource: FindingSource = { rank: ASYNC, isEager: true };
export const serverSource: FindingSource = pageWide('serverSource', { rank: SERVER, isEager: true });
