/** Ignores the second half of a double click, which after a deletion hits whatever has moved into the place. */
export function onSingleClick(act: () => void): (event: MouseEvent) => void {
  return ({ detail }) => {
    if (detail <= 1) act();
  };
}
