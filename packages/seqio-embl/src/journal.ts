/** The start of a citation of a direct submission. */
export const SUBMITTED = /^(Submitted \([^()]{1,20}\))(?: |$)/;
const TO_INSDC = 'to the INSDC.';

/** A citation in the model's wording, which is GenBank's, as the lines that ENA would write. */
export function journalLines(journal: string): string[] {
  const submitted = SUBMITTED.exec(journal);
  if (submitted) {
    const rest = journal.slice(submitted[0].length);
    const to = /^to [\w/ -]{1,40}\./.exec(rest)?.[0];
    return [`${submitted[1]} ${to ?? TO_INSDC}`, rest.slice(to?.length ?? 0).trim()].filter(Boolean);
  }
  if (journal === 'Unpublished') return ['Unpublished.'];
  return [journal.replace(/ (\w{1,9})(?: (\([^()]{1,20}\)))?, ([\w-]{1,30}) (\(\d{4}\))$/, ' $1$2:$3$4.')];
}

/** The inverse of `journalLines`. Text that it could not give back is kept as it is. */
export function readJournal(text: string): string {
  const journal = SUBMITTED.test(text)
    ? text.replace(`) ${TO_INSDC}`, ')')
    : text
        .replace(/^Unpublished\.$/, 'Unpublished')
        .replace(/ (\w{1,9})(\([^()]{1,20}\))?:([\w-]{1,30})(\(\d{4}\))\.$/, (_, volume, issue, pages, year) =>
          issue ? ` ${volume} ${issue}, ${pages} ${year}` : ` ${volume}, ${pages} ${year}`,
        );
  return journalLines(journal).join(' ') === text ? journal : text;
}
