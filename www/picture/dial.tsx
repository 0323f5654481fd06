// A vertex, centred on the origin: a disc coloured by its count, in a ring of its rows.
import type { JSX } from "preact";
import { polar, svgPoint } from "../engine/layout/geometry";
import { rowNames } from "../engine/rows";
import { classes } from "../ui/classes";
import { fillOf, inkOn } from "./colours";
import { countOf, DETAIL_FROM, dialShape, type Face, type RowLook, segmentPaths } from "./dial-shape";
import "./picture.css";

/** Against a count of one or two digits. */
const THREE_DIGITS_SCALE = 0.72;
const ROW_NAME_OF_RADIUS = 0.19;
const BACKING_PX = 1.5;

interface Props {
  radius: number;
  face: Face;
}

/** A row without a look is left out. */
function Ring({ radius, looks }: { radius: number; looks: (RowLook | undefined)[] }): JSX.Element | null {
  const { hasRing, ringInside } = dialShape(radius, looks.length);
  if (!hasRing) return null;
  const paths = segmentPaths(radius, looks.length);
  const names = radius < DETAIL_FROM.rowNames ? [] : rowNames(Math.log2(looks.length));
  const nameAt = (index: number): string => {
    const turn = (index + 0.5) / looks.length;
    const upright = 360 * turn + (turn > 0.25 && turn < 0.75 ? 180 : 0);
    const middle = polar((radius + ringInside) / 2, 2 * Math.PI * turn);
    return `translate(${svgPoint(middle)}) rotate(${looks.length === 2 ? 0 : upright})`;
  };
  const named = (look: RowLook | undefined, index: number): JSX.Element | undefined =>
    look && (
      <g key={index} class={`segment ${look}`} data-row={names[index]}>
        <path d={paths[index]} />
        <text transform={nameAt(index)} font-size={ROW_NAME_OF_RADIUS * radius}>
          {names[index]}
        </text>
      </g>
    );
  // Without names to go with them, the segments that look alike are one path.
  const joined = (look: RowLook | undefined): JSX.Element | undefined =>
    look && (
      <g key={look} class={`segment little ${look}`}>
        <path d={paths.filter((_, index) => looks[index] === look).join("")} />
      </g>
    );
  return <>{names.length > 0 ? looks.map(named) : [...new Set(looks)].sort().map(joined)}</>;
}

function Centre({ radius, face }: Props): JSX.Element {
  const { disc, countSize } = dialShape(radius, face.length);
  const count = countOf(face);
  const fontSize = count > 99 ? THREE_DIGITS_SCALE * countSize : countSize;
  return (
    <>
      <circle class="disc" r={disc} fill={fillOf(count)} />
      {countSize > 0 && (
        <text class="count" font-size={fontSize} fill={inkOn(count)}>
          {count === 0 ? "∅" : count}
        </text>
      )}
    </>
  );
}

export function Dial({ radius, face }: Props): JSX.Element {
  return (
    <g class={classes("glyph", countOf(face) === 0 && "empty")}>
      <circle class="backing" r={radius + BACKING_PX} />
      <Ring radius={radius} looks={face} />
      <Centre radius={radius} face={face} />
    </g>
  );
}

/** The parts of a dial that a step has changed, as they were before. It lies over the dial, and fades as the step plays. */
export function DialBefore({ radius, face }: Props): JSX.Element {
  return (
    <g class="before">
      <g class="until-held">
        <Ring radius={radius} looks={face.map((look) => (look === "struck" ? "admissible" : undefined))} />
      </g>
      <g class="until-result">
        {countOf(face) === 0 && <circle class="unringed" r={radius + BACKING_PX + 1} />}
        <Centre radius={radius} face={face.map((look) => (look === "struck" ? "admissible" : look))} />
      </g>
    </g>
  );
}

/** A vertex by itself, outside any graph. */
export function LoneDial({ size, radius, face }: Props & { size: string }): JSX.Element {
  const reach = radius + 2 * BACKING_PX;
  return (
    <svg
      class="picture"
      style={`width: ${size}`}
      viewBox={`${-reach} ${-reach} ${2 * reach} ${2 * reach}`}
      aria-hidden="true"
    >
      <Dial radius={radius} face={face} />
    </svg>
  );
}
