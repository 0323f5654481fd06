// Variables and clauses that light up together with their other occurrences.
import { useComputed } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { type Pointed, pointed, pointsAt } from "../../state/pointing";
import type { Namer } from "../../words/names";

interface VariableProps {
  namer: Namer;
  variable: number;
  around?: Pointed;
  tabIndex?: number | undefined;
}

function KeyedVariable({ namer, variable, around, tabIndex }: VariableProps): JSX.Element {
  const className = useComputed(() => (pointed.value.variable === variable ? "variable lit" : "variable"));
  return (
    <bdi class={className} tabIndex={tabIndex} {...pointsAt({ ...around, variable }, around)}>
      {namer.name(variable)}
    </bdi>
  );
}

/** `useComputed` keeps its first closure, so another variable needs a new component. */
export function Variable(props: VariableProps): JSX.Element {
  return <KeyedVariable key={props.variable} {...props} />;
}

type ListProps<Name extends string> = Omit<VariableProps, "variable"> & Record<Name, Iterable<number>>;

export function Variables({ variables, ...rest }: ListProps<"variables">): JSX.Element {
  return (
    <>
      {Array.from(variables, (variable, index) => (
        <Fragment key={variable}>
          {index > 0 && " "}
          <Variable variable={variable} {...rest} />
        </Fragment>
      ))}
    </>
  );
}

export function Clause({ literals, ...rest }: ListProps<"literals">): JSX.Element {
  return (
    <>
      {Array.from(literals, (literal, index) => (
        <Fragment key={index}>
          {index > 0 && " ∨ "}
          {literal < 0 && "¬"}
          <Variable variable={Math.abs(literal)} {...rest} />
        </Fragment>
      ))}
    </>
  );
}
