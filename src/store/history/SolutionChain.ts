import type { EdgeValues } from "../../engine/SolveEvent.js";
import type { Section } from "../packing/packSections.js";
import type { Sections } from "../packing/unpackSections.js";
import { applyChanges, changesBetween, combineChanges, NO_VALUES } from "./edgeValueChanges.js";

// A run's iterations form one chain of solutions, and its rounds another. A link holds the changes since the
// link before, except that a keyframe holds its whole solution. A keyframe is written once the links since
// the last one weigh as much as it would. So keyframes at most double the weight stored, and reading any
// link takes time in proportion to one keyframe.

/** A row costs about as much to store and read as this many edges. */
const ROW_WEIGHT = 64;

export interface Link {
  readonly number: number;
  readonly keyframe: number;
  readonly sections: Record<string, Section | undefined>;
}

export class SolutionChainWriter {
  #previous = NO_VALUES;
  #length = 0;
  #keyframe = 0;
  #weightSinceKeyframe = Infinity;

  get length(): number {
    return this.#length;
  }

  /** `keyframeExtra` counts the further entries that the caller stores if this link is a keyframe. */
  append(solution: EdgeValues, keyframeExtra = 0): Link {
    const number = ++this.#length;
    const keyframeWeight = solution.edges.length + keyframeExtra;
    const changes = number === 1 ? solution : changesBetween(this.#previous, solution);
    this.#previous = solution;
    this.#weightSinceKeyframe += ROW_WEIGHT + changes.edges.length;
    if (this.#weightSinceKeyframe >= keyframeWeight) {
      this.#keyframe = number;
      this.#weightSinceKeyframe = 0;
    }
    const { edges, values } = this.#keyframe === number ? solution : changes;
    const sections = { edges, values: values.every((value) => value === 1) ? undefined : values };
    return { number, keyframe: this.#keyframe, sections };
  }
}

/** Follows links from a keyframe on, and builds only the solutions that are asked for. */
export class SolutionChainReader {
  #solution: EdgeValues;
  #unapplied: EdgeValues[] = [];

  constructor(keyframe: Sections) {
    this.#solution = unpackValues(keyframe);
  }

  advance(link: Sections): void {
    this.#unapplied.push(unpackValues(link));
  }

  solution(): EdgeValues {
    if (this.#unapplied.length > 0) {
      this.#solution = applyChanges(this.#solution, combineChanges(this.#unapplied.splice(0)));
    }
    return this.#solution;
  }
}

function unpackValues(sections: Sections): EdgeValues {
  const edges = sections.integers("edges");
  const values = sections.floats("values");
  return { edges, values: values.length > 0 ? values : new Float64Array(edges.length).fill(1) };
}
