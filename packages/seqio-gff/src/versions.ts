// An annotation and its sequences often name one record as AB000001.1 and AB000001.

const ACCESSION = /^[A-Z]{1,6}(_[A-Z]*)?\d{5,}$/;

export const unversioned = (id: string): string => id.replace(/\.\d+$/, '');

/** Two numbers after a dot count as versions only in accessions, since `scaffold.1` and `scaffold.2` are different sequences. */
export function differsByVersion(a: string, b: string): boolean {
  const stem = unversioned(a);
  return a !== b && stem === unversioned(b) && (a === stem || b === stem || ACCESSION.test(stem));
}
