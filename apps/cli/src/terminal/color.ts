/** Whether standard output should be coloured, by the conventions of NO_COLOR and FORCE_COLOR. */
export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return !NO_COLOR && TERM !== 'dumb' && Boolean(process.stdout.isTTY);
}
