import type { Disc } from "../../engine/layout/geometry";
import type { Side } from "../../picture/sides";
import type { Size } from "../../ui/size";
import type { Flow } from "./flow";

/** Where a moment's vertices stand in a panel, in pixels, and how large they are. */
export interface Plan {
  size: Size;
  /** Merged vertices keep the place that they had. */
  discs: Map<number, Disc>;
  fontSize: number;
  /** Whether all vertices say what they mean, as far as there is room. */
  captioned: boolean;
  sides?: Map<number, Side | undefined> | undefined;
  /** In a case that is drawn by itself, its applications. They stand in for the edges. */
  flow?: Flow;
  /** Whether merged vertices leave a dot. */
  hasMergeTree?: boolean;
  /** Says so if only a part is drawn. */
  note?: string | undefined;
}
