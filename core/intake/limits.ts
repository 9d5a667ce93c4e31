export interface Limits {
  fileBytes: number;
  /** All files of a case, unpacked. */
  caseBytes: number;
  archiveDepth: number;
  archiveMembers: number;
}

export const LIMITS: Readonly<Limits> = {
  fileBytes: 200_000_000,
  caseBytes: 500_000_000,
  archiveDepth: 3,
  archiveMembers: 10_000,
};

export const MAX_JSON_DEPTH = 200;

/** An object or array counts as three. A real 200 MB log has about half of this. */
export const MAX_JSON_VALUES = 20_000_000;

/** Tiny entries cost far more memory than their bytes: a real 200 MB log holds about 300,000. */
export const MAX_LOG_ENTRIES = 2_000_000;
