// The peer in C++: the textbook reduction of a degree-bounded T-join to a perfect matching, solved by LEMON.
//
// Each edge has a port at either end, and is in the join when its two ports are matched. At a vertex with d ports
// and a lowered bound b, d - b blockers each take a port, and the ports left over pair up with each other.
//
// Reads "vertices edges", a line "from to cost" per edge and a line "loweredBound" per vertex, at most its degree.
// Prints the optimum, the milliseconds after reading, and the peak memory in KB.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <vector>

#include "measure.h"

struct Edge {
  int from, to;
  long long cost;
};

static long long cheapestJoin(const std::vector<Edge>& edges, const std::vector<int>& bounds) {
  using lemon::SmartGraph;
  SmartGraph gadgets;
  SmartGraph::EdgeMap<long long> gain(gadgets);
  const auto link = [&](SmartGraph::Node first, SmartGraph::Node second, long long cost) {
    gain.set(gadgets.addEdge(first, second), -cost);
  };

  std::vector<std::vector<SmartGraph::Node>> portsAt(bounds.size());
  const auto newPort = [&](int vertex) { return portsAt[vertex].emplace_back(gadgets.addNode()); };
  for (const Edge& edge : edges) link(newPort(edge.from), newPort(edge.to), edge.cost);

  for (size_t vertex = 0; vertex < bounds.size(); vertex++) {
    const auto& ports = portsAt[vertex];
    for (int blockers = ports.size() - bounds[vertex]; blockers > 0; blockers--) {
      const SmartGraph::Node blocker = gadgets.addNode();
      for (SmartGraph::Node port : ports) link(blocker, port, 0);
    }
    if (bounds[vertex] < 2) continue;
    for (auto port = ports.begin(); port != ports.end(); port++) {
      for (auto earlier = ports.begin(); earlier != port; earlier++) link(*port, *earlier, 0);
    }
  }
  lemon::MaxWeightedPerfectMatching<SmartGraph, SmartGraph::EdgeMap<long long>> solver(gadgets, gain);
  return solver.run() ? -solver.matchingWeight() : -1;
}

int main() {
  size_t vertexCount, edgeCount;
  if (scanf("%zu %zu", &vertexCount, &edgeCount) != 2) return 1;
  std::vector<Edge> edges(edgeCount);
  std::vector<int> bounds(vertexCount);
  for (Edge& edge : edges) if (scanf("%d %d %lld", &edge.from, &edge.to, &edge.cost) != 3) return 1;
  for (int& bound : bounds) if (scanf("%d", &bound) != 1) return 1;

  measure([&] { return cheapestJoin(edges, bounds); });
}
