const edges = [...["a", "b", "c", "d"].map((leaf) => ["hub", leaf, 0.1]), ["a", "b", 0.5], ["c", "d", 0.7]];

/** Through the hub the four terminals cost 0.4. With the hub bounded at 2 they cost 0.7. */
export const hubFiles = {
  "hub.json": JSON.stringify({
    edges: edges.map(([source, target, cost]) => ({ source, target, cost })),
    terminals: ["a", "b", "c", "d"],
    degreeBounds: [{ vertex: "hub", max: 2 }],
  }),
  "hub.csv": ["from,to,distance,weight", ...edges.map((edge) => `${edge},3`)].join("\n"),
  "star.csv": edges.slice(0, 4).join("\n"),
  "path.gr": "SECTION Graph\nNodes 3\nE 1 2 4\nE 2 3 5\nEND\nSECTION Terminals\nT 1\nT 3\nEND\nEOF\n",
  "terminals.txt": "a\nb\nc\nd\n",
  "bounds.csv": "vertex,max\nhub,3\n",
};
