// Finds where two texts differ: by lines first, and then within the lines that take each other's place.
const playDiff = (() => {
  // Past this many pairs of lines, all that lies between the first difference and the last counts as one.
  const MOST_PAIRS = 1_000_000;

  /** How many items two lists share at the start, and how many more at the end. */
  function sharedEnds(left, right) {
    const most = Math.min(left.length, right.length);
    let start = 0, end = 0;
    while (start < most && left[start] === right[start]) start++;
    while (start + end < most && left.at(-1 - end) === right.at(-1 - end)) end++;
    return [start, end];
  }

  /** The indexes of a longest common subsequence, as pairs. */
  function common(left, right) {
    if (left.length * right.length > MOST_PAIRS) return [];
    const lengths = Array.from({ length: left.length + 1 }, () => new Uint16Array(right.length + 1));
    for (let i = left.length - 1; i >= 0; i--) {
      for (let j = right.length - 1; j >= 0; j--) {
        lengths[i][j] = left[i] === right[j] ? lengths[i + 1][j + 1] + 1 : Math.max(lengths[i + 1][j], lengths[i][j + 1]);
      }
    }
    const pairs = [];
    for (let i = 0, j = 0; i < left.length && j < right.length;) {
      if (left[i] === right[j]) pairs.push([i++, j++]);
      else if (lengths[i + 1][j] >= lengths[i][j + 1]) i++;
      else j++;
    }
    return pairs;
  }

  /** For each text, its pieces in order: those at odd indexes differ from the other's, and may be empty. */
  function compare(leftText, rightText) {
    const lines = [leftText, rightText].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
    const pieces = [[""], [""]];
    const keep = (items) => pieces.forEach((side) => { side[side.length - 1] += items.join(""); });
    const change = (texts) => {
      if (texts[0] === texts[1]) return keep([texts[0]]);
      const characters = texts.map((text) => [...text]);
      const [start, end] = sharedEnds(...characters);
      keep(characters[0].slice(0, start));
      characters.forEach((side, at) => pieces[at].push(side.slice(start, side.length - end).join(""), ""));
      keep(characters[0].slice(characters[0].length - end));
    };
    const [start, end] = sharedEnds(...lines);
    const [left, right] = lines.map((side) => side.slice(start, side.length - end));
    keep(lines[0].slice(0, start));
    let from = [0, 0];
    for (const [i, j] of [...common(left, right), [left.length, right.length]]) {
      const [ours, theirs] = [left.slice(from[0], i), right.slice(from[1], j)];
      if (ours.length === theirs.length && ours.length ** 2 <= MOST_PAIRS) ours.forEach((line, at) => change([line, theirs[at]]));
      else change([ours.join(""), theirs.join("")]);
      keep(left.slice(i, i + 1));
      from = [i + 1, j + 1];
    }
    keep(lines[0].slice(lines[0].length - end));
    return pieces;
  }

  return { compare };
})();
