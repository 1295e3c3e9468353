// Times LEMON on one balanced problem in whole numbers:
// lemon simplex|scaling FILE ROWS COLUMNS [ROUTES]. FILE and the output are as
// for peer.py. Building the graph is not timed.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <limits>
#include <string>

using Graph = lemon::SmartDigraph;

struct Problem {
  Graph graph;
  Graph::ArcMap<long long> cost{graph}, capacity{graph};
  Graph::NodeMap<long long> supply{graph};
};

template <typename Method>
int run(const Problem& p) {
  const auto start = std::chrono::steady_clock::now();
  Method method(p.graph);
  if (method.costMap(p.cost).upperMap(p.capacity).supplyMap(p.supply).run() != Method::OPTIMAL) return 1;
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  std::printf("%.9f %lld\n", took.count(), method.totalCost());
  return 0;
}

int main(int argc, char** argv) {
  if (argc != 5 && argc != 6) return 2;
  std::ifstream file(argv[2], std::ios::binary);
  const int rows = std::atoi(argv[3]), columns = std::atoi(argv[4]);
  const long long unlimited = std::numeric_limits<long long>::max();
  auto next = [&] {
    double number;
    file.read(reinterpret_cast<char*>(&number), sizeof number);
    return std::isinf(number) ? unlimited : static_cast<long long>(number);
  };

  Problem p;
  for (int node = 0; node < rows + columns; node++) p.graph.addNode();
  const bool listed = argc == 6;
  const int routes = listed ? std::atoi(argv[5]) : rows * columns;
  for (int k = 0; k < routes; k++) {
    const int from = listed ? next() : k / columns;
    const int to = listed ? next() : rows + k % columns;
    const Graph::Arc arc = p.graph.addArc(p.graph.nodeFromId(from), p.graph.nodeFromId(to));
    p.cost.set(arc, next());
    p.capacity.set(arc, listed ? next() : unlimited);
  }
  for (int node = 0; node < rows + columns; node++) p.supply.set(p.graph.nodeFromId(node), node < rows ? next() : -next());
  if (!file) return 1;

  if (std::string(argv[1]) == "scaling") return run<lemon::CostScaling<Graph, long long>>(p);
  return run<lemon::NetworkSimplex<Graph, long long>>(p);
}
