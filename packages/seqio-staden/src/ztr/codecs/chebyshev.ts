// Each word is stored as its difference from a prediction: the value of a Chebyshev curve through the four words before it.
// The encoder's rounding is part of the format, so every step here rounds as it does.
import { packIntegers } from '@seq/core/toolkit';
import { wordsOf } from './words.js';

type Predictor = (words: Int32Array, at: number) => number;

/** The curve is sampled at five nodes. Each lies between two of the four words, and this is the earlier of the two. */
const WORD_BEFORE_NODE = [2, 2, 1, 0, 0];
const ORDERS = [0, 1, 2, 3];

const nodeAngle = (node: number): number => (Math.PI * (node + 0.5)) / 5;

/** The first four Chebyshev coefficients, given each node's place between its two words, and the cosines by order and node. */
function coefficients(
  words: Int32Array,
  at: number,
  places: number[],
  cosines: number[][],
  round: (x: number) => number,
): number[] {
  const samples = WORD_BEFORE_NODE.map((before, node) =>
    round(round(words[at - 4 + before]! * places[4 - node]!) + round(words[at - 3 + before]! * places[node]!)),
  );
  return cosines.map((row) => row.reduce((sum, cosine, node) => round(sum + round(samples[node]! * cosine)), 0));
}

function floatPredictor(): Predictor {
  const single = Math.fround;
  const places = WORD_BEFORE_NODE.map((_, node) => single((single(1.5 * Math.cos(nodeAngle(node))) + 1.5) % 1));
  const cosines = ORDERS.map((order) => places.map((_, node) => single(0.4 * Math.cos(order * nodeAngle(node)))));
  const step = single(10 / 3);
  return (words, at) => {
    const [c0, c1, c2, c3] = coefficients(words, at, places, cosines, single) as [number, number, number, number];
    const inner = single(single(step * c3) + c2);
    return Math.trunc(0.5 + (5 / 3) * single(single(single(step * inner) - c3) + c1) - inner + c0 / 2);
  };
}

function integerPredictor(): Predictor {
  // The places are in 150ths and the cosines in 105ths.
  const places = [139, 57, 75, 93, 11];
  const cosines = ORDERS.map((order) => places.map((_, node) => Math.trunc(42 * Math.cos(order * nodeAngle(node)))));
  const divide = (a: number, b: number): number => ((a | 0) / b) | 0;
  return (words, at) => {
    const full = coefficients(words, at, places, cosines, (value) => value | 0);
    const largest = Math.max(...full.map(Math.abs));
    const shrink = largest > 2 ** 26 ? Math.floor(largest / 2 ** 26) + 1 : 1;
    const [c0, c1, c2, c3] = full.map((value) => divide(value, shrink)) as [number, number, number, number];
    const inner = divide(c3, 3) * 10 + c2;
    return divide(divide(divide(inner, 3) * 10 - c3 + c1, 3) * 5 - inner + divide(c0, 2), 150 * 105) * shrink;
  };
}

export function decodeChebyshev(data: Uint8Array, arithmetic: 'float' | 'integer'): Uint8Array {
  const predict = arithmetic === 'float' ? floatPredictor() : integerPredictor();
  const words = wordsOf(data, 2, 2);
  // io_lib leaves the first word with its bytes swapped.
  if (words.length > 0) words[0] = data[2]! | (data[3]! << 8);
  for (let at = 1; at < words.length; at++)
    words[at] = (words[at]! + (at < 4 ? words[at - 1]! : Math.max(0, predict(words, at)))) & 0xffff;
  return packIntegers(words, 2);
}
