/** A column's name without case, punctuation or a unit in brackets: "Segment_Length (km)" is "segmentlength". */
export function columnKey(name: string): string {
  return name.toLowerCase().replace(/\([^()]*\)|\[[^[\]]*\]|[^\p{L}\p{N}]/gu, "");
}

export function isVertexColumn(name: string): boolean {
  return /^(id|vertex|vertices|vertexid|nodes?|nodeid|terminals?)$/.test(columnKey(name));
}

export const COST_NAMES = ["cost", "weight", "length", "distance", "dist", "segmentlength"];
export const LONGITUDE_NAMES = ["longitude", "lon", "lng", "long"];
export const LATITUDE_NAMES = ["latitude", "lat"];
