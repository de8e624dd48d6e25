// What a bundle calls in place of the built-in ways with lists. See quicker-forms.mjs.

/** As `list.flatMap(make)`, for lists without holes. */
export function $flatMap(list, make) {
  const all = [];
  for (let i = 0, { length } = list; i < length; i++) {
    const made = make(list[i], i, list);
    if (!Array.isArray(made)) all.push(made);
    else for (let k = 0; k < made.length; k++) all.push(made[k]);
  }
  return all;
}

/** Adds `more` to the end of `list`. */
export function $pushed(list, more) {
  for (let k = 0; k < more.length; k++) list.push(more[k]);
  return list;
}
