/** For a button that deletes: the second half of a double click would hit whatever has moved into its place. */
export function onSingleClick(act: () => void): (event: MouseEvent) => void {
  return ({ detail }) => {
    if (detail <= 1) act();
  };
}
