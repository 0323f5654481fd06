import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { pointed, pointsAt } from "../../state/pointing";
import type { AnyPlayer } from "../../state/stepping/any-player";
import { type Truth, type Values, valuesOf } from "../../state/stepping/values";
import type { Size } from "../../ui/size";
import { counted, numeral } from "../../words/english";
import { makesChoices, METHODS } from "../../words/methods";
import { textWidth } from "../../picture/text";
import { Fitted } from "./fitted";

const LETTERS: Record<Truth, string> = { true: "T", false: "F", open: "", clash: "∅" };
/** More variables than this would take a step too long to count. */
const MOST_COMPARED = 50_000;

interface Side extends Values {
  name: string;
  count: number;
  /** Whether its values may rest on choices, and so are not deduced from the formula alone. */
  chooses: boolean;
}

function Table({
  namer,
  variables,
  sides,
  size,
}: {
  namer: AnyPlayer["formula"];
  variables: number[];
  sides: Side[];
  size: Size;
}): JSX.Element {
  const { width, height, rem } = size;
  const line = height / (sides.length + 1);
  const tally = ({ count }: Side): string => `${numeral(count)} of ${numeral(variables.length)}`;
  const full = textWidth(tally({ ...sides[0], count: variables.length } as Side), rem);
  const names = Math.max(...sides.map(({ name }) => textWidth(name, 1.05 * rem)));
  const heading = names + full + rem;
  const cell = Math.max(
    1.7 * rem,
    ...variables.slice(-200).map((one) => textWidth(namer.name(one), 1) * rem + 0.5 * rem),
  );
  const room = Math.floor((width - heading) / cell);

  // Where all do not fit, those come first on which the runs differ, and then those that both have fixed.
  const interest = (variable: number): number => {
    const truths = new Set(sides.map(({ truthOf }) => truthOf(variable)));
    return truths.size > 1 ? 0 : truths.has("open") ? 2 : 1;
  };
  const shown =
    variables.length <= room
      ? variables
      : [0, 1, 2].flatMap((rank) => variables.filter((one) => interest(one) === rank)).slice(0, Math.max(0, room - 1));
  const columns = shown.length + (shown.length < variables.length && shown.length > 0 ? 0.6 : 0);
  const left = Math.max(0, (width - heading - columns * cell) / 2);
  return (
    <g font-size={rem} transform={`translate(${left} 0)`}>
      <text class="aside" y={line / 2}>
        Variables {sides.some(({ chooses }) => chooses) ? "set" : "fixed"}
      </text>
      {sides.map((side, row) => (
        <g key={row} data-fixed={side.count} transform={`translate(0 ${(row + 1.5) * line})`}>
          <text class="method">{side.name}</text>
          <text class="tally" x={heading - 0.7 * rem}>
            {tally(side)}
          </text>
          {columns > shown.length && <text x={heading + (shown.length + 0.35) * cell}>…</text>}
        </g>
      ))}
      {shown.map((variable, column) => (
        <g key={variable} transform={`translate(${heading + (column + 0.5) * cell} 0)`} {...pointsAt({ variable })}>
          <text class={pointed.value.variable === variable ? "heading lit" : "heading"} y={line / 2}>
            {namer.name(variable)}
          </text>
          {sides.map(({ truthOf, fixed }, row) => (
            <g
              key={row}
              class={`value ${truthOf(variable)}${fixed.map(Math.abs).includes(variable) ? " latest" : ""}`}
              transform={`translate(0 ${(row + 1.5) * line})`}
            >
              <rect x={2 - cell / 2} y={1.5 - line / 2} width={cell - 4} height={line - 3} rx={0.3 * rem} />
              <text>{LETTERS[truthOf(variable)]}</text>
            </g>
          ))}
        </g>
      ))}
    </g>
  );
}

/** Which of one formula's variables each run has fixed, helpers aside. */
export function Deductions({ players }: { players: [AnyPlayer, ...AnyPlayer[]] }): JSX.Element | null {
  const { formula } = players[0];
  const own = formula.summary.variables;
  const variables = useMemo(
    () => (own > MOST_COMPARED ? [] : [...formula.instance.variables().subarray(0, own)]),
    [formula],
  );
  if (variables.length === 0) return null;
  const sides = players.map((player): Side => {
    const values = valuesOf(player);
    const count = variables.filter((variable) => ["true", "false"].includes(values.truthOf(variable))).length;
    const method = player.method.value;
    return {
      ...values,
      count,
      name: METHODS[method].name,
      chooses: makesChoices(method),
    };
  });
  const label = sides
    .map(({ name, count, chooses }) => `${name} has ${chooses ? "set" : "fixed"} ${counted(count, "variable")}.`)
    .join(" ");
  const frame = { position: Math.max(...sides.map(({ position }) => position)), beat: 0 };
  return (
    <Fitted name="deductions" label={label} frame={frame}>
      {(size) => <Table namer={formula} variables={variables} sides={sides} size={size} />}
    </Fitted>
  );
}
