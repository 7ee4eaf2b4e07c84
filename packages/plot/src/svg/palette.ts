/** Okabe and Ito's colours for the colour-blind, with a blue light enough for dark paper. */
export const COLOURS = {
  blue: '#2680cf',
  sky: '#56b4e9',
  green: '#009e73',
  yellow: '#f0e442',
  orange: '#e69f00',
  vermilion: '#d55e00',
  purple: '#cc79a7',
  grey: '#a3abb5',
} as const;

export const LIGHT = { paper: '#ffffff', ink: '#1b1f24' } as const;
export const DARK = { paper: '#14181f', ink: '#e8edf2' } as const;

/** For text on one of the colours, whatever the paper. */
export const INK_ON_COLOUR = '#000000';
