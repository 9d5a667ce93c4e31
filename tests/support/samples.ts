import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Files from outside the project, which may not be copied into it. Tests that need them skip without them. */
const FOLDER = process.env.LOGSIDE_SAMPLES ?? join(import.meta.dirname, '../../../shared/samples');

export const hasSamples = existsSync(join(FOLDER, 'ledger'));
if (!hasSamples) console.warn('Skipping the tests on sample files: set LOGSIDE_SAMPLES to their folder.');

export const readSample = (path) => readFileSync(join(FOLDER, path));
export const sampleJson = (path, fallback) =>
  hasSamples ? JSON.parse(readSample(path).toString()) : fallback;
