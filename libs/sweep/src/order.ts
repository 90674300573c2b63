/** The indices by value, and by tie among equal values. A merge sort on typed arrays spares a comparator's calls. */
export function orderOf(values: Float64Array, ties: Float64Array): Int32Array {
  const { length } = values;
  let [order, merged] = [new Int32Array(length), new Int32Array(length)];
  // The values travel with their indices, so that each pass reads memory in order.
  let [keys, mergedKeys] = [values.slice(), new Float64Array(length)];
  for (let index = 0; index < length; index++) order[index] = index;
  for (let width = 1; width < length; width *= 2) {
    for (let from = 0; from < length; from += 2 * width) {
      const middle = Math.min(from + width, length);
      const end = Math.min(middle + width, length);
      for (let left = from, right = middle, at = from; at < end; at++) {
        const isLeft =
          right === end ||
          (left < middle &&
            (keys[left] < keys[right] ||
              (keys[left] === keys[right] && ties[order[left]] <= ties[order[right]])));
        const next = isLeft ? left++ : right++;
        merged[at] = order[next];
        mergedKeys[at] = keys[next];
      }
    }
    [order, merged, keys, mergedKeys] = [merged, order, mergedKeys, keys];
  }
  return order;
}
