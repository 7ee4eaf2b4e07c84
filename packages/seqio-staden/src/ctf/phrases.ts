const SIGNS = [1, -1];
const SMALL = [0, 1, -1];

/** 1, -1, 2, -2 and so on. */
const bothSigns = (highest: number): number[] => Array.from({ length: highest }, (_, at) => [at + 1, -at - 1]).flat();

/** The runs of values that packing 3 has a code for, in the order of their codes. Code 0 stands for nothing. */
export function phrases(): number[][] {
  // The last ending comes twice in the table that files were written with.
  const endings = [
    [0, 1],
    [0, -1],
    [1, 1],
    [1, -1],
    [-1, 1],
    [-1, 1],
  ];
  return [
    [],
    ...bothSigns(11).map((value) => [value]),
    ...SMALL.flatMap((second) => bothSigns(5).map((first) => [first, second])),
    ...SIGNS.flatMap((first) => bothSigns(5).map((second) => [first, second])),
    ...SIGNS.flatMap((first) => endings.map((ending) => [first, ...ending])),
    ...SIGNS.flatMap((first) =>
      SIGNS.flatMap((last) => SMALL.flatMap((second) => SMALL.map((third) => [first, second, third, last]))),
    ),
    ...SIGNS.flatMap((first) => SIGNS.map((last) => [first, 0, 0, 0, last])),
  ];
}
