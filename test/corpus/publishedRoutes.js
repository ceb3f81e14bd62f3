/** Postman routes. Andrew Brooks published the first three, and rome99's is its edges' total plus its join. */
export const POSTMAN_ROUTES = [
  ["postman/edgelist_seven_bridges.csv", {}, 39],
  ["postman/edgelist_sleeping_giant.csv", {}, 32.12],
  ["postman/edgelist_sleeping_giant.csv", { optionalEdges: "IGNORE" }, 33.25],
  ["dimacs/rome99.gr", {}, 3134771],
];

/** The optimal tours that TSPLIB (Reinelt) lists. */
export const OPTIMAL_TOURS = {
  burma14: 3323,
  gr17: 2085,
  bays29: 2020,
  att48: 10628,
  berlin52: 7542,
  brazil58: 25395,
  si175: 21407,
  a280: 2579,
  gr666: 294358,
  dsj1000: 18660188,
  pr1002: 259045,
  pr2392: 378032,
};
