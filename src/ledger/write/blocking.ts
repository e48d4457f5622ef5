import type { SlipCode } from '../../core/warnings.js';
import { Setting } from '../settings.js';

/** The warnings that the district has made refusals. */
export const blockedSlips = new Setting<SlipCode[]>('blocking');
