interface Pressable {
  role: "button";
  tabindex: number;
  onClick: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** Attributes that make an SVG element behave as a button. */
export function pressable(onClick: () => void): Pressable {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onClick();
  };
  return { role: "button", tabindex: 0, onClick, onKeyDown };
}
