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
