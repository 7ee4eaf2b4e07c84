/** SELEX's tags for column annotations, and the Stockholm names that the model knows them by. */
export const COLUMN_TAGS: Readonly<Record<string, string>> = { '#=RF': 'RF', '#=CS': 'SS_cons', '#=MM': 'MM' };
export const ROW_TAGS: Readonly<Record<string, string>> = { '#=SS': 'SS', '#=SA': 'SA' };
/** The tags of a file's header that HMMER knows. */
export const HEADER_TAGS: readonly string[] = ['AC', 'DE', 'AU', 'GA', 'TC', 'NC'];
