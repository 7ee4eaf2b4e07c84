const MONTHS = 'January February March April May June July August September October November December';

const monthNamed = (start: string): string | undefined =>
  MONTHS.split(' ').find((month) => month.toUpperCase().startsWith(start.toUpperCase()));

/** `January 28, 1999 16:22`, `Thu Apr 17 12:09:52 2003` or `28-JAN-1999 16:22`, as `28-JAN-1999`. */
export function readDate(text: string): string | undefined {
  const words = text.split(/[\s,-]+/, 8);
  const month = words.map((word) => word.length >= 3 && monthNamed(word)).find(Boolean);
  const [day, year] = [words.find((word) => /^\d\d?$/.test(word)), words.find((word) => /^\d{4}$/.test(word))];
  return month && day && year ? `${day.padStart(2, '0')}-${month.slice(0, 3).toUpperCase()}-${year}` : undefined;
}

/** `28-JAN-1999` as GCG words it. */
export function spellDate(date: string): string | undefined {
  const [day, month, year] = readDate(date)?.split('-') ?? [];
  return month && `${monthNamed(month)} ${Number(day)}, ${year}`;
}
