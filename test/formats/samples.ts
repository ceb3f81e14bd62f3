export const INSTANCE_JSON = `{
  "name": "star",
  "vertices": [{ "id": "Zürich", "x": 0, "y": 1 }],
  "edges": [
    { "source": "Zürich", "target": "hub", "cost": 1.5 },
    { "source": 7, "target": "hub", "cost": 2 }
  ],
  "terminals": ["Zürich", "7"],
  "degreeBounds": [{ "vertex": "hub", "max": 2 }]
}`;

export const STEINLIB = `33D32945 STP File, STP Format Version 1.0
SECTION Comment
Name "Zürich"
END
SECTION Graph
Nodes 4
Edges 2
E 1 2 5
E 2 3 0.5
END
SECTION Terminals
Terminals 2
T 1
T 3
END
SECTION Coordinates
DD 1 80 50
END
EOF
`;

export const EDGE_LIST = `source,target,cost,street
Zürich,Bern,1.5,"Main Street, north"
Bern,Chur,2,Old Road
`;

export const DIMACS = `c Zürich
p sp 4 5
a 1 2 5
a 2 3 7
a 2 1 5
a 3 2 8
a 1 2 5
`;

export const TSPLIB = `NAME : Zürich
TYPE : TSP
DIMENSION: 3
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 3.0e0 4
03 1 1
`;

export const GRAPHML = `<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="edge" attr.name="length" attr.type="string"><default>9</default></key>
  <key id="d1" for="edge" attr.name="geometry" attr.type="string"/>
  <key id="d2" for="node" attr.name="x" attr.type="string"/>
  <key id="d3" for="node" attr.name="y" attr.type="string"/>
  <key id="d4" for="graph" attr.name="crs" attr.type="string"/>
  <graph edgedefault="directed">
    <node id="Zürich"><data key="d2">8.5</data><data key="d3">47.4</data></node>
    <node id="007"><data key="d2">7.4</data><data key="d3">46.9</data></node>
    <edge source="Zürich" target="007">
      <data key="d0">109.306</data><data key="d1">LINESTRING (7.4 46.9, 7.5 47, 8 47.2, 8.5 47.4)</data>
    </edge>
    <edge source="007" target="Zürich"><data key="d0">109.30599999999998</data></edge>
    <edge source="007" target="Zürich"/>
    <data key="d4">epsg:4326</data>
  </graph>
</graphml>
`;

export const NODE_LINK = `{
  "directed": false,
  "graph": { "name": "Zürich" },
  "nodes": [{ "id": 1, "pos": [3, 4] }, { "id": "b" }, { "id": [0, "c"] }],
  "links": [
    { "source": 1, "target": "b", "weight": 1.5, "lanes": 2 },
    { "source": "b", "target": [0, "c"], "weight": "2", "lanes": 1 }
  ]
}`;

export const GEOJSON = `{ "type": "FeatureCollection", "name": "Zürich", "features": [
  { "type": "Feature", "properties": {},
    "geometry": { "type": "LineString", "coordinates": [[0, 0], [0, 1, 50], [0, 1], [0, 2], [0, 3]] } },
  { "type": "Feature", "properties": { "required": 0 },
    "geometry": { "type": "MultiLineString", "coordinates": [[[0, 0], [1, 0]], [[0, 2], [0, 2.5]]] } },
  { "type": "Feature", "properties": null, "geometry": { "type": "Point", "coordinates": [5, 5] } }
] }`;

/** By format. */
export const SAMPLES = {
  JSON: INSTANCE_JSON,
  CSV: EDGE_LIST,
  STEINLIB,
  DIMACS,
  TSPLIB,
  GRAPHML,
  NODE_LINK,
  GEOJSON,
};
