import iconv from "iconv-lite";
import { messagesOf } from "../support/problemsOf.js";
import { readPlainly } from "./readPlainly.js";

const PATH = "from,to\n1,2\n2,3\n3,=x\n";
const line = (coordinates, properties) => ({
  type: "Feature",
  properties,
  geometry: { type: "LineString", coordinates },
});

test.each([
  [",0,1,2\n0,a,b,5\n1,b,c,6", {}],
  ["0,1,2\na,b,5\nb,c,6", { header: true }],
  ['"from" "to" "weight"\n"1" "a" "b" 5\n"2" "b" "c" 6', {}],
  ['From,To,Cost,"Road\nname"\na,b,5,x\nb,c,6,y', {}],
  ["Road network, 2024\na,b,5\nb,c,6", {}],
  ["Road network, north\nStart town,End town,km\na,b,5\nb,c,6", {}],
  ["Edge,Node A,Node B,km\n1,a,b,5\n2,b,c,6", {}],
  ["a b\t5\nb c\t6", {}],
  ["a,b,5,A|B\nb,c,6,C|D", {}],
  ['a b 5 "Main St, north"\nb c 6 "High St, south"', {}],
  ["Dimension: metres\nfrom,to,cost\na,b,5\nb,c,6", {}],
  ['source,target,cost,note\na,b,5,"x\ny"\nb,c,6,z', {}],
  ["km,von,nach\n5,a,b\n6,b,c", {}],
  ["u,v,length\na,b,5\nb,a,5\nb,c,6", { directed: true }],
  ["a b {'weight': np.float64(5.0)}\nb c {'weight': 6}", {}],
  [
    '{"nodes":[],"links":[{"source":"a","target":"b","weight":5,"room":-Infinity},{"source":"b","target":"c","weight":6}]}',
    {},
  ],
])("%j with %j is a path of two edges", (text, options) => {
  expect(readPlainly(text, options).edges).toEqual(["a b 5", "b c 6"]);
});

test.each([
  ["u,v,length\na,b,5\nb,a,5", /listed in both directions.*--directed/],
  ["source,target\n1,2.0\n2,3.0", /"2" and "2.0" are two vertices/],
  ["Start,End,From Stop,To Stop,Distance\n08:00,08:10,a,b,5", /in the columns "Start" and "End"/],
])("%j gets a note", (text, note) => {
  expect(readPlainly(text).notes).toContainEqual(expect.stringMatching(note));
});

test.each([
  ["id,terminal\n1,1\n2,0\n3,yes\n", ["1", "3"]],
  ["id,node\n1,3\n2,'=x\n", ["3", "=x"]],
])("the terminals file %j is read", (terminalsFile, terminals) => {
  expect(readPlainly(PATH, { terminalsFile }).terminals).toEqual(terminals);
});

test.each(["fid,osmid,x,y\n2,1,10,11\n", ",town,x,y\n2,1,10,11\n"])(
  "a row counter in %j is no id",
  (coordinatesFile) => {
    expect(readPlainly(PATH, { coordinatesFile }).coordinates.slice(0, 4)).toEqual([10, 11, NaN, NaN]);
  },
);

test("a street that is drawn both ways is reported, or with `directed` is one edge that is required if either is", () => {
  const points = [
    [0, 0],
    [1, 1],
    [0, 2],
  ];
  const features = [
    line(points, { Required: 0 }),
    line(points.toReversed()),
    line(
      [
        [0, 2],
        [0, 3],
      ],
      { Required: "no" },
    ),
  ];
  const text = JSON.stringify({ type: "FeatureCollection", features });
  expect(readPlainly(text).notes).toContainEqual(expect.stringContaining("--directed"));
  expect(readPlainly(text, { directed: true })).toMatchObject({
    via: [[[1, 1]], []],
    optional: [0, 1],
    mergedArcCount: 1,
  });
});

test.each(["links", "edges"])(
  "node-link JSON with %j may have an instance's terminals and bounds",
  (field) => {
    const parts = { terminals: [1, 2], degreeBounds: [{ vertex: 1, max: 0 }] };
    const text = JSON.stringify({
      nodes: [{ id: 1 }, { id: 2 }],
      [field]: [{ source: 1, target: 2, weight: 4 }],
      ...parts,
    });
    expect(readPlainly(text)).toMatchObject({ edges: ["1 2 4"], terminals: ["1", "2"], bounds: { 1: 0 } });
  },
);

test("an edge between start and end is no header among other pairs, and ids may hold commas between tabs", () => {
  expect(readPlainly("a,b\nb,c\nstart,end\nx,y").edges).toHaveLength(4);
  expect(readPlainly("0,0\t0,1\n0,1\t1,1").ids).toEqual(["0,0", "0,1", "1,1"]);
});

test("a bound may have a decimal comma", () => {
  expect(readPlainly(PATH, { boundsFile: "vertex;max\n2;2,0" }).bounds).toEqual({ 2: 2 });
});

test("tuples in an edge list, and the encoding that XML declares, are read", () => {
  expect(readPlainly("(0, 0) (1, 0) {}").ids).toEqual(["(0, 0)", "(1, 0)"]);
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="Łódź"/></graph></graphml>';
  expect(readPlainly(iconv.encode(xml, "ISO-8859-2"))).toMatchObject({
    ids: ["Łódź"],
    encoding: "ISO-8859-2",
  });
});

test.each([
  ["graph [\n  node [ id 0 ]\n]", /looks like GML/],
  ["*Vertices 2\n*Edges\n1 2", /looks like Pajek/],
])("%j is refused by name", (text, message) => {
  expect(messagesOf(() => readPlainly(text))).toEqual([expect.stringMatching(message)]);
});
