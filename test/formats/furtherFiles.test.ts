import { messagesOf, placesOf } from "../support/problemsOf.js";
import { readPlainly } from "./readPlainly.js";

const EDGES = "from,to,km,required\na,b,1,1\nb,c,2,no\n";
const read = (options) => readPlainly(EDGES, { costColumn: "km", ...options });

test.each([
  ["id,X,Y\na,1.5,2\nc,3,4\n", undefined],
  ["a 1.5 2\nc 3 4\n", undefined],
  ["Latitude;Longitude;Node\n2;1,5;a\n4;3;c\n;;b\n9;9;elsewhere\n", true],
])("the coordinates file %j is read", (coordinatesFile, geographic) => {
  const file = read({ coordinatesFile });
  expect(file).toMatchObject({ coordinates: [1.5, 2, NaN, NaN, 3, 4], geographic, optional: [0, 1] });
  expect(file.notes).toContain("Vertices without a position: 1.");
});

test("each further file's problems are at its option, all at once", () => {
  const options = {
    terminalsFile: "a\nz\n",
    boundsFile: "a,many\n",
    coordinatesFile: "id,x,y\na,1,2\na,1,2\n",
  };
  expect(placesOf(() => read(options))).toEqual([
    "UNKNOWN_VERTEX terminalsFile",
    "INVALID_NUMBER boundsFile",
    "DUPLICATE_VERTEX coordinatesFile",
  ]);
});

test("positions are geographic only if they can be", () => {
  expect(read({ coordinatesFile: "a,1,2", geographic: true }).geographic).toBe(true);
  expect(messagesOf(() => read({ coordinatesFile: "a,1,200", geographic: true }))).toEqual([
    expect.stringContaining("1, 200 is not a longitude"),
  ]);
});

test("without a header, a column that counts the rows is no end", () => {
  expect(readPlainly("0,a,b,5\n1,b,c,6\n").edges).toEqual(["a b 5", "b c 6"]);
});
