import type { JSX } from "preact";
import { polar } from "../../engine/layout/geometry";
import { classes } from "../../ui/classes";
import { pressable } from "../../ui/pressable";
import {
  borderAngle,
  borderPath,
  clashesOf,
  COAST,
  type Colouring,
  type Country,
  FOUR,
  ISLAND_RADIUS,
  namePlace,
  outlineOf,
} from "./island";

const CLASH = { ofRadius: 0.55, radius: 24, reach: 9 };

export function Cross({ reach }: { reach: number }): JSX.Element {
  return <path class="cross" d={`M${-reach} ${-reach}L${reach} ${reach}M${reach} ${-reach}L${-reach} ${reach}`} />;
}

interface Props {
  countries: Country[];
  colouring: Colouring;
  /** It has made room for the tables. */
  isSmall: boolean;
  onTap: ((country: Country) => void) | undefined;
}

export function IslandMap({ countries, colouring, isSmall, onTap }: Props): JSX.Element {
  return (
    <g class={classes("island", isSmall && "shrunk")}>
      <path class="open-sea" d={COAST} />
      <path class="shallows" d={COAST} />
      {FOUR.map((country) => {
        const colour = colouring[country];
        const isThere = countries.includes(country);
        const { x, y } = namePlace(countries, country);
        const name = `${country}: ${colour ?? "no colour"}`;
        const role = onTap ? pressable(() => onTap(country)) : { role: "img" as const };
        return (
          <g
            key={country}
            class={classes("country", colour, !isThere && "absent")}
            data-region={isThere ? country : undefined}
            data-colour={colour}
            {...(isThere ? { ...role, "aria-label": name } : { "aria-hidden": true })}
          >
            <path d={outlineOf(countries, country)} />
            <g style={`translate: ${x}px ${y}px`}>
              <text class="country-name">{country}</text>
              {!isSmall && colour && (
                <text class="colour-name" y="1.5em">
                  {colour}
                </text>
              )}
            </g>
          </g>
        );
      })}
      {clashesOf(countries, colouring).map((border) => {
        const { x, y } = polar(CLASH.ofRadius * ISLAND_RADIUS, borderAngle(countries, border));
        return (
          <g key={border} class="clash">
            <path d={borderPath(countries, border)} />
            {!isSmall && (
              <g transform={`translate(${x} ${y})`}>
                <circle r={CLASH.radius} />
                <Cross reach={CLASH.reach} />
              </g>
            )}
          </g>
        );
      })}
    </g>
  );
}
