/** The part of a JSON result that its proof rests on. Any program may have written it. */
export interface AnswerJson {
  readonly status: string;
  readonly cost?: number;
  readonly edges?: readonly number[];
  /** A power of ten. It matters to the proof only when `costsRounded`. */
  readonly costUnit?: number;
  readonly costsRounded?: boolean;
  readonly certificate?: CertificateJson;
  readonly barrier?: BarrierJson;
}

/** Prices and weights are integers in units of 1 / `scale`. All three are strings, to be of any size. */
export interface CertificateJson {
  readonly scale: string;
  readonly degreePrices: readonly { readonly vertex: string; readonly price: string }[];
  readonly cuts: readonly CutJson[];
}

/** A cut holds its own `vertices` and those of its descendants. */
export interface CutJson {
  /** An index into the list of cuts. */
  readonly parent: number | null;
  readonly vertices: readonly string[];
  readonly weight: string;
}

export interface BarrierJson {
  readonly vertices: readonly string[];
  readonly capacity?: number;
  readonly oddParts?: number;
}
