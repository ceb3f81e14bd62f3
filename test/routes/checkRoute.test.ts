import { checkRoute } from "../../src/routes/checkRoute.js";
import { graphOf, routeOn } from "./routeOn.js";

const graph = graphOf("a-b b-c c-a c-d:5?");
const walk = (vertices, edges) => ({ vertices: Int32Array.from(vertices), edges: Int32Array.from(edges) });

test.each([
  [walk([0, 1, 2, 0], [0, 2, 1]), {}, /Edge 2 does not join/],
  [walk([0, 1, 2], [0, 1, 2]), {}, /cannot have 3 vertices/],
  [walk([0, 1, 2], [0, 1]), {}, /not closed/],
  [walk([0, 1, 0], [0, 0]), {}, /Edge 1 is required/],
  [walk([0, 1, 2, 3, 2, 0], [0, 1, 3, 3, 2]), { optionalEdges: "IGNORE" }, /Edge 3 is optional/],
  [walk([0, 1, 2, 3, 2, 0], [0, 1, 3, 3, 2]), { maxVisits: 1 }, /"c" has 2 visits/],
  [{}, { start: 3 }, /starts elsewhere/],
  [{}, { end: 3 }, /ends elsewhere/],
  [{}, { kind: "TOUR" }, /"d" is not visited/],
  [{ cost: 2.9 }, {}, /cost 3, not 2.9/],
  [{ lowerBound: 2.9 }, {}, /more than 1 times the lower bound/],
  [{ status: "APPROXIMATE", ratio: 1.5, lowerBound: 1.9 }, {}, /more than 1.5 times/],
])("a route changed by %j for a request changed by %j is refused", async (damage, changes, fault) => {
  const route = await routeOn(graph, { kind: "POSTMAN" });
  expect(checkRoute(graph, { ...route.request, ...changes }, { ...route, ...damage }).join()).toMatch(fault);
});
