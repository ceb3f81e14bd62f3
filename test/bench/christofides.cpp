// The peer for tours: LEMON's Christofides. Reads the number of vertices and the cost of each pair, in the order
// 0-1, 0-2, and so on. Prints the tour's cost, the milliseconds after reading, and the peak memory in KB.
#include <lemon/christofides_tsp.h>

#include "measure.h"

int main() {
  int count;
  if (scanf("%d", &count) != 1) return 1;
  using Costs = lemon::FullGraph::EdgeMap<long long>;
  const lemon::FullGraph graph(count);
  Costs costs(graph);
  for (int from = 0; from < count; from++) {
    for (int to = from + 1; to < count; to++) {
      if (scanf("%lld", &costs[graph.edge(graph(from), graph(to))]) != 1) return 1;
    }
  }
  measure([&] { return lemon::ChristofidesTsp<Costs>(graph, costs).run(); });
}
