// Every size query of the page. A style sheet writes `@media $phone`, and the build fills it in. See docs/architecture.md.

const PHONE_WIDTH = "40rem";
const FRAME_WIDTH = "48rem";
const SMALL_TABLET_WIDTH = "57rem";
const TABLET_WIDTH = "62rem";
const SMALL_LAPTOP_WIDTH = "78rem";

/** A phone on its side. */
const SHORT_HEIGHT = "33rem";
/** A laptop or a projector of 720 or 768 lines. */
const LOW_HEIGHT = "50rem";

const SMALL_BOX_WIDTH = "28rem";
const MEDIUM_BOX_WIDTH = "38rem";
const LARGE_BOX_WIDTH = "52rem";

/** Of a query and its opposite, exactly one holds at any size. */
export const BREAKPOINTS = {
  phone: `(width <= ${PHONE_WIDTH})`,
  "above-phone": `(width > ${PHONE_WIDTH})`,
  "up-to-small-tablet": `(width <= ${SMALL_TABLET_WIDTH})`,
  "up-to-tablet": `(width <= ${TABLET_WIDTH})`,
  "above-tablet": `(width > ${TABLET_WIDTH})`,
  "up-to-small-laptop": `(width <= ${SMALL_LAPTOP_WIDTH})`,
  short: `(height <= ${SHORT_HEIGHT})`,
  "above-short": `(height > ${SHORT_HEIGHT})`,
  low: `(height <= ${LOW_HEIGHT})`,
  tall: `(height > ${LOW_HEIGHT})`,

  /** Panels follow each other down a page that scrolls. It is a list, so `and` cannot extend it. */
  narrow: `(width <= ${TABLET_WIDTH}), (height <= ${SHORT_HEIGHT})`,
  /** Panels stand side by side, and fill the window. */
  wide: `(width > ${TABLET_WIDTH}) and (height > ${SHORT_HEIGHT})`,
  /** A frame on a course page has no clause list, so its panels stand side by side sooner. */
  "wide-frame": `(width >= ${FRAME_WIDTH}) and (height > ${SHORT_HEIGHT})`,

  // For `@container`.
  "up-to-small-box": `(width <= ${SMALL_BOX_WIDTH})`,
  "up-to-medium-box": `(width <= ${MEDIUM_BOX_WIDTH})`,
  "above-medium-box": `(width > ${MEDIUM_BOX_WIDTH})`,
  "up-to-large-box": `(width <= ${LARGE_BOX_WIDTH})`,
};
